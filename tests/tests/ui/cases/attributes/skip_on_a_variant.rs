use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    #[catalan(skip)]
    Leaf(String),
    Node(Box<Tree>, Box<Tree>),
}

fn main() {}
