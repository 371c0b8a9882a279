use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(node)]
struct Node;

fn main() {}
