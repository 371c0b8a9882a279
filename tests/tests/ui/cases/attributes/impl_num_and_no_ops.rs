use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(no_ops, impl_num)]
struct Rose(Vec<Rose>);

fn main() {}
