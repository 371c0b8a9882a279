use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std)]
struct Tree(Option<Box<Tree>>);

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{:?}", sum.clone());
}
