use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(with = bijection)]
struct Word(Vec<bool>);

fn main() {}
