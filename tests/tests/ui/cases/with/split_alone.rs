use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(split)]
struct Word(Vec<bool>);

fn main() {}
