use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(arena)]
struct Tree(Vec<Node>);

#[derive(Catalan)]
#[catalan(node)]
struct Node(Vec<usize>);

fn main() {}
