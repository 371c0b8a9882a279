use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {}

fn main() {}
