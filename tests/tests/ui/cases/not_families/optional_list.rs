use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree(Option<Vec<Tree>>);

fn main() {}
