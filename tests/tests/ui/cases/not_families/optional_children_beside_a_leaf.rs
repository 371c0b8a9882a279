use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    Leaf,
    Node(Option<Box<Tree>>, Option<Box<Tree>>),
}

fn main() {}
