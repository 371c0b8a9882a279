use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(step)]
enum Step {
    Up,
    Level,
    Down,
}

#[derive(Catalan)]
#[catalan(dyck)]
struct Path(Vec<Step>);

fn main() {}
