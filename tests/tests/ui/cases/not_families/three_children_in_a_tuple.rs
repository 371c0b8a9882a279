use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std)]
enum Tree {
    Leaf,
    Node(Box<(Tree, Tree, Tree)>),
}

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{:?}", sum.clone());
}
