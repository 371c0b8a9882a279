use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(dyck, offsets)]
struct Word(Vec<bool>);

fn main() {}
