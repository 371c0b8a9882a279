use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(no_ops = true)]
struct Rose(Vec<Rose>);

fn main() {}
