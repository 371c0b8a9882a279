use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree<K> {
    Leaf,
    Node(K, Box<(Self, Self)>),
}

fn main() {}
