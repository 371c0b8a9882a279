use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std)]
struct Tree<A> {
    #[catalan(skip)]
    label: A,
    children: Vec<Self>,
}

fn main() {}
