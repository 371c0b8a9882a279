use catalan_core::Catalan;
use smallvec::SmallVec;

#[derive(Catalan)]
struct Tree(SmallVec<[Box<Tree>; 2]>);

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{}", sum.is_e());
}
