use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(node, finish = number)]
struct Node(Option<Box<Node>>, Option<Box<Node>>);

fn main() {}
