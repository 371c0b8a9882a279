use catalan_core::Catalan;

type Link = Option<Box<Node>>;

#[derive(Catalan)]
struct Node {
    key: u32,
    left: Link,
    right: Link,
}

fn main() {}
