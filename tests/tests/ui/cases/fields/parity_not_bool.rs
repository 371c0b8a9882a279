use catalan_core::Catalan;

#[derive(Catalan)]
enum Tree {
    Leaf,
    Node(Box<Tree>, Box<Tree>, #[catalan(parity)] u8),
}

fn main() {}
