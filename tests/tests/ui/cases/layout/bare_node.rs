use catalan_core::Catalan;

#[derive(Catalan)]
struct Node {
    left: Option<Box<Node>>,
    right: Option<Box<Node>>,
}

#[derive(Catalan)]
#[catalan(impl_std)]
struct Tree(Option<Box<Node>>);

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{:?}", sum.clone());
}
