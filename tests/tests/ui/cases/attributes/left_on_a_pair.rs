use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    Leaf,
    Node(#[catalan(left)] Box<(Tree, Tree)>),
}

fn main() {}
