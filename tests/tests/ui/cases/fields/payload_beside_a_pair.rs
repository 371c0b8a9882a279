use catalan_core::Catalan;

struct Label;

#[derive(Catalan)]
enum Tree {
    Leaf,
    Node(Label, Box<(Tree, Tree)>),
}

fn main() {}
