use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    Leaf,
    Node(#[catalan(left, right)] Box<Tree>, Box<Tree>),
}

fn main() {}
