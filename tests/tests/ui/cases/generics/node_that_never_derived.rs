use catalan_core::Catalan;

struct Node<K> {
    key: K,
    left: Option<Box<Node<K>>>,
    right: Option<Box<Node<K>>>,
}

#[derive(Catalan)]
struct Tree<K: Ord> {
    root: Option<Box<Node<K>>>,
}

fn main() {
    let sum = Tree::<u8>::from(2) + Tree::<u8>::c(Tree::<u8>::e(), Tree::<u8>::e());
    println!("{}", sum.is_e());
}
