use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(with)]
struct Word(Vec<bool>);

fn main() {}
