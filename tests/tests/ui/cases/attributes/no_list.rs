use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan]
struct Rose(Vec<Rose>);

fn main() {}
