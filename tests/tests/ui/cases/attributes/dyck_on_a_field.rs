use catalan_core::Catalan;

#[derive(Catalan)]
struct Word(#[catalan(dyck)] Vec<bool>);

fn main() {}
