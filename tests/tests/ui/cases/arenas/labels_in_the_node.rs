use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(arena)]
struct Tree {
    nodes: Vec<Node>,
    root: Option<usize>,
}

#[derive(Catalan)]
#[catalan(node)]
struct Node {
    depth: usize,
    parent: Option<usize>,
    children: Vec<usize>,
}

fn main() {}
