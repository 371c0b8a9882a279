use std::sync::Arc;

use catalan_core::Catalan;

#[derive(Catalan)]
#[catalan(impl_std)]
struct Node<K: Ord, V> {
    key: K,
    value: V,
    children: [Option<Arc<Self>>; 2],
    height: u8,
}

fn main() {}
