use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(arena)]
struct Tree {
    nodes: Vec<Node>,
    root: Option<usize>,
}

#[derive(Catalan)]
#[catalan(node)]
struct Node(Option<i32>, Option<i32>);

fn main() {
    let sum = Tree::from(2) + Tree::c(Tree::e(), Tree::e());
    println!("{}", sum.is_e());
}
