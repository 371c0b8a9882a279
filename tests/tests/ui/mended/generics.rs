use catalan_core::Catalan;

use super::computes;

// Mends: node_that_never_derived
#[test]
fn node_that_never_derived() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node<K> {
        #[catalan(skip)]
        key: K,
        left: Option<Box<Node<K>>>,
        right: Option<Box<Node<K>>>,
    }
    #[derive(Catalan)]
    struct Tree<K: Ord> {
        root: Option<Box<Node<K>>>,
    }
    computes::<Tree<u8>>();
}

// Mends: label_without_default argument_without_default
#[test]
fn label_without_default() {
    #[derive(Clone, Default)]
    struct Key;
    #[derive(Clone, Default)]
    struct Label<K>(K);
    #[derive(Catalan)]
    struct Tree<K> {
        #[catalan(skip)]
        label: Label<K>,
        children: Vec<Self>,
    }
    computes::<Tree<Key>>();
}

// Mends: node_drop_needs_bounds
#[test]
fn node_drop_needs_bounds() {
    #[derive(Catalan)]
    #[catalan(node, impl_std(Drop))]
    struct Node<K: Default + Clone> {
        #[catalan(skip)]
        key: K,
        children: [Option<Box<Self>>; 2],
    }
    #[derive(Catalan)]
    struct Tree(Option<Box<Node<u8>>>);
    computes::<Tree>();
}

// Mends: key_beside_a_pair
#[test]
fn key_beside_a_pair() {
    #[derive(Catalan)]
    enum Tree<K> {
        Leaf,
        Node(#[catalan(skip)] K, Box<(Self, Self)>),
    }
    computes::<Tree<u8>>();
}
