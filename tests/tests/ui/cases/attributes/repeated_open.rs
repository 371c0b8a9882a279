use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(step)]
enum Step {
    #[catalan(open)]
    Up,
    #[catalan(open)]
    Down,
}

fn main() {}
