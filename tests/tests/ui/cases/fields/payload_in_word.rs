use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(dyck)]
struct Word {
    steps: Vec<bool>,
    height: usize,
}

fn main() {}
