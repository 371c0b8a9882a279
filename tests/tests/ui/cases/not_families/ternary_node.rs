use catalan_core::Catalan;

#[derive(Catalan)]
struct Node {
    key: char,
    low: Option<Box<Node>>,
    equal: Option<Box<Node>>,
    high: Option<Box<Node>>,
}

fn main() {}
