use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    Leaf,
    Node(Vec<Tree>),
}

fn main() {}
