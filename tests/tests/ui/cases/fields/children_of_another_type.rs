use catalan_core::Catalan;

struct Other;

#[derive(Catalan)]
#[catalan(impl_std)]
struct Tree(Vec<Other>);

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{:?}", sum.clone());
}
