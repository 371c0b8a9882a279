use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    Leaf(#[catalan(parity)] bool),
    Node(Box<Tree>, Box<Tree>),
}

fn main() {}
