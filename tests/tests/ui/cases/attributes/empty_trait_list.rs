use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std())]
struct Rose(Vec<Rose>);

fn main() {}
