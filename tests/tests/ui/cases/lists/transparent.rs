use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(transparent)]
struct Amount(#[catalan(list)] catalan_core::Nat);

fn main() {}
