use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(node, impl_std(Drop))]
struct Node<K> {
    #[catalan(skip)]
    key: K,
    children: [Option<Box<Self>>; 2],
}

fn main() {}
