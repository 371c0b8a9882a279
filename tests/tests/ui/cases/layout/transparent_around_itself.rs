use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(transparent)]
struct Tree(Box<Self>);

fn main() {}
