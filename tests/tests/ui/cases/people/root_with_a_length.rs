use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree {
    len: usize,
    root: Option<Box<Node>>,
}

#[derive(Catalan)]
#[catalan(node)]
struct Node(Option<Box<Node>>, Option<Box<Node>>);

fn main() {}
