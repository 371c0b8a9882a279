use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(arena)]
struct Tree {
    nodes: Vec<Node>,
    root: usize,
}

#[derive(Catalan)]
#[catalan(node)]
struct Node(Option<usize>, Option<usize>);

fn main() {}
