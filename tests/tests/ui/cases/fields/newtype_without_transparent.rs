use catalan_core::Catalan;

#[derive(Catalan)]
struct Amount(catalan_core::Nat);

fn main() {}
