use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(step)]
enum Step {
    Up(u8),
    Down,
}

fn main() {}
