use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree<'a> {
    Leaf,
    Node(Box<Self>, &'a Self),
}

fn main() {}
