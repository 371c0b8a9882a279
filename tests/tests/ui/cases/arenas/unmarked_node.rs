use catalan_core::Catalan;

#[derive(Catalan)]
struct Node<K> {
    key: K,
    parent: Option<u32>,
    left: Option<u32>,
    right: Option<u32>,
}

fn main() {}
