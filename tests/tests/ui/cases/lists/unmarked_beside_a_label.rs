use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree {
    name: String,
    children: std::collections::LinkedList<Tree>,
}

fn main() {}
