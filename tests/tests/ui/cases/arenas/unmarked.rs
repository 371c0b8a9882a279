use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree {
    nodes: Vec<Node>,
    root: Option<usize>,
    free: Vec<usize>,
}

struct Node {
    left: Option<usize>,
    right: Option<usize>,
}

fn main() {}
