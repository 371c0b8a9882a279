use catalan_core::Catalan;

#[derive(Catalan)]
struct Rose(#[catalan(left)] Vec<Rose>);

fn main() {}
