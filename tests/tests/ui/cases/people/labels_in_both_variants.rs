use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std)]
enum Tree<A> {
    Leaf(A),
    Node { operator: fn(u8) -> u8, left: Box<Self>, right: Box<Self> },
}

fn main() {}
