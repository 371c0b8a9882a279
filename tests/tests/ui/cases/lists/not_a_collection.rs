use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree(#[catalan(list)] Stack<Tree>);

struct Stack<T>(Vec<T>);

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{}", sum.is_e());
}
