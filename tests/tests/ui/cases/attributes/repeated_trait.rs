use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std(Drop, Drop))]
struct Rose(Vec<Rose>);

fn main() {}
