use catalan_core::Catalan;

struct Label;

#[derive(Catalan)]
#[catalan(impl_std)]
struct Tree {
    #[catalan(skip)]
    label: Label,
    children: Vec<Tree>,
}

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{:?}", sum.clone());
}
