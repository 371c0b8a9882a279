use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(node, impl_std(Drop, Debug))]
struct Node(Option<Box<Node>>, Option<Box<Node>>);

fn main() {}
