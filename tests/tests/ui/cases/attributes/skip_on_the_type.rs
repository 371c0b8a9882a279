use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(skip)]
struct Rose(Vec<Rose>);

fn main() {}
