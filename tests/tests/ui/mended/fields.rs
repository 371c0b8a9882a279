use std::marker::PhantomData;

use catalan_core::{Catalan, Nat};

use super::computes;

// Mends: alias_of_bools dyck_over_bytes
#[test]
fn alias_of_bools() {
    type Steps = Vec<bool>;
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word(Steps);
    computes::<Word>();
}

// Mends: borrowed_child child_of_another_type
#[test]
fn borrowed_child() {
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(Box<Tree>, Box<Tree>),
    }
    computes::<Tree>();
}

// Mends: child_with_other_arguments
#[test]
fn child_with_other_arguments() {
    #[derive(Catalan)]
    enum Tree<A> {
        Leaf(PhantomData<A>),
        Node(Box<Tree<A>>, Box<Tree<A>>),
    }
    computes::<Tree<u8>>();
}

// Mends: children_of_another_type
#[test]
fn children_of_another_type() {
    #[derive(Catalan)]
    struct Rose(Vec<Rose>);
    computes::<Rose>();
}

// Mends: drop_needs_bounds
#[test]
fn drop_needs_bounds() {
    #[derive(Catalan)]
    #[catalan(impl_std)]
    struct Tree<A: Default + Clone> {
        #[catalan(skip)]
        label: A,
        children: Vec<Self>,
    }
    computes::<Tree<u8>>();
}

// Mends: newtype_without_transparent transparent_around_an_integer
#[test]
fn newtype_without_transparent() {
    #[derive(Catalan)]
    #[catalan(transparent)]
    struct Amount(Nat);
    computes::<Amount>();
}

// Mends: node_that_never_derived
#[test]
fn node_that_never_derived() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node(Option<Box<Node>>, Option<Box<Node>>);
    #[derive(Catalan)]
    struct Tree(Option<Box<Node>>);
    computes::<Tree>();
}

// Mends: parity_not_bool
#[test]
fn parity_not_bool() {
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(Box<Tree>, Box<Tree>, #[catalan(parity)] bool),
    }
    computes::<Tree>();
}

// Mends: payload_beside_a_pair
#[test]
fn payload_beside_a_pair() {
    #[derive(Default)]
    struct Label;
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(#[catalan(skip)] Label, Box<(Tree, Tree)>),
    }
    computes::<Tree>();
}

// Mends: payload_in_leaf payload_in_node
#[test]
fn payload_in_leaf() {
    #[derive(Catalan)]
    enum Tree {
        Leaf(#[catalan(skip)] String),
        Node(Box<Tree>, #[catalan(skip)] i32, Box<Tree>),
    }
    computes::<Tree>();
}

// Mends: payload_in_rose
#[test]
fn payload_in_rose() {
    #[derive(Catalan)]
    struct Tree {
        #[catalan(skip)]
        name: String,
        children: Vec<Tree>,
    }
    computes::<Tree>();
}

// Mends: payload_in_word
#[test]
fn payload_in_word() {
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word {
        steps: Vec<bool>,
        #[catalan(skip)]
        height: usize,
    }
    computes::<Word>();
}

// Mends: signed_offsets
#[test]
fn signed_offsets() {
    #[derive(Catalan)]
    #[catalan(offsets)]
    struct Offsets(Vec<u32>);
    computes::<Offsets>();
}

// Mends: skipped_without_default
#[test]
fn skipped_without_default() {
    struct Label;
    #[derive(Catalan)]
    struct Tree {
        #[catalan(skip)]
        label: Option<Label>,
        children: Vec<Tree>,
    }
    computes::<Tree>();
}
