use catalan_core::Catalan;

#[derive(Catalan)]
struct Word(String);

fn main() {}
