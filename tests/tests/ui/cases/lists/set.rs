use catalan_core::Catalan;

#[derive(Catalan)]
struct Tree(#[catalan(list)] std::collections::BTreeSet<Tree>);

fn main() {}
