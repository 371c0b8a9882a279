use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(dyck)]
#[catalan(dyck)]
struct Word(Vec<bool>);

fn main() {}
