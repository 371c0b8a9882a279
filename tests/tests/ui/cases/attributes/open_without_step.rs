use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    #[catalan(open)]
    Leaf,
    Node(Box<Tree>, Box<Tree>),
}

fn main() {}
