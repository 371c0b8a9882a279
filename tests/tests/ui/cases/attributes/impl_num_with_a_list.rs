use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_num(Sum))]
struct Rose(Vec<Rose>);

fn main() {}
