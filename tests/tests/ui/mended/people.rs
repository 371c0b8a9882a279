use std::cell::RefCell;
use std::rc::{Rc, Weak};
use std::sync::Arc;

use catalan_core::Catalan;

use super::computes;

// Mends: puzzle_node
#[test]
fn puzzle_node() {
    #[derive(Debug, PartialEq, Eq, Catalan)]
    #[catalan(node)]
    struct Node {
        #[catalan(skip)]
        val: i32,
        left: Option<Rc<RefCell<Node>>>,
        right: Option<Rc<RefCell<Node>>>,
    }
    #[derive(Catalan)]
    struct Root(Option<Rc<RefCell<Node>>>);
    computes::<Root>();
}

// Mends: book_node
#[test]
fn book_node() {
    #[derive(Catalan)]
    struct Node {
        #[catalan(skip)]
        value: i32,
        #[catalan(skip)]
        up: RefCell<Weak<Node>>,
        kids: RefCell<Vec<Rc<Node>>>,
    }
    computes::<Node>();
}

// Mends: node_with_a_parent
#[test]
fn node_with_a_parent() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node {
        #[catalan(skip)]
        up: Option<Weak<Node>>,
        left: Option<Rc<Node>>,
        right: Option<Rc<Node>>,
    }
    #[derive(Catalan)]
    struct Root(Option<Rc<Node>>);
    computes::<Root>();
}

// Mends: generic_search_node
#[test]
fn generic_search_node() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node<K: Ord, V> {
        #[catalan(skip)]
        key: K,
        #[catalan(skip)]
        value: V,
        children: [Option<Arc<Self>>; 2],
        #[catalan(skip)]
        height: u8,
    }
    #[derive(Catalan)]
    #[catalan(impl_std)]
    struct Root<K: Ord, V>(Option<Arc<Node<K, V>>>)
    where
        K: Default + Clone,
        V: Default + Clone;
    computes::<Root<u8, char>>();
}

// Mends: root_with_a_length
#[test]
fn root_with_a_length() {
    #[derive(Catalan)]
    struct Tree {
        #[catalan(skip)]
        len: usize,
        root: Option<Box<Node>>,
    }
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node(Option<Box<Node>>, Option<Box<Node>>);
    computes::<Tree>();
}

// Mends: labels_in_both_variants
#[test]
fn labels_in_both_variants() {
    #[derive(Catalan)]
    #[catalan(impl_std)]
    enum Tree<A: Default + Clone> {
        Leaf(#[catalan(skip)] A),
        Node {
            #[catalan(skip)]
            operator: Option<fn(u8) -> u8>,
            left: Box<Self>,
            right: Box<Self>,
        },
    }
    computes::<Tree<u8>>();
}

// Mends: rose_marked_as_a_node
#[test]
fn rose_marked_as_a_node() {
    #[derive(Catalan)]
    struct Node {
        #[catalan(skip)]
        name: String,
        children: Vec<Node>,
    }
    computes::<Node>();
}
