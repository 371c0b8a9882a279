use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(with = Self, impl_std(Drop))]
struct Word(Vec<bool>);

fn main() {}
