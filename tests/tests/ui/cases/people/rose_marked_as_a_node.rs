use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(node)]
struct Node {
    name: String,
    children: Vec<Node>,
}

fn main() {}
