use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(transparent)]
struct Tree(Vec<Self>);

fn main() {}
