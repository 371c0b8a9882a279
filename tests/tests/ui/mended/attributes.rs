use catalan_core::Catalan;

use super::computes;

// Mends: dyck_and_offsets dyck_on_a_field repeated unknown
#[test]
fn dyck_and_offsets() {
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word(Vec<bool>);
    computes::<Word>();
}

// Mends: empty_trait_list no_list
#[test]
fn empty_trait_list() {
    #[derive(Catalan)]
    #[catalan(impl_std)]
    struct Rose(Vec<Rose>);
    computes::<Rose>();
}

// Mends: impl_std_on_a_node
#[test]
fn impl_std_on_a_node() {
    #[derive(Catalan)]
    #[catalan(node, impl_std(Drop))]
    struct Node(Option<Box<Node>>, Option<Box<Node>>);
    #[derive(Catalan)]
    #[catalan(impl_std(Debug))]
    struct Tree(Option<Box<Node>>);
    computes::<Tree>();
}

// Mends: finish_on_a_node finish_with_another_signature
#[test]
fn finish_on_a_node() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node(Option<Box<Node>>, Option<Box<Node>>);
    #[derive(Catalan)]
    #[catalan(finish = number)]
    struct Tree(Option<Box<Node>>);
    fn number(_: &mut Tree) {}
    computes::<Tree>();
}

// Mends: impl_num_and_no_ops impl_num_with_a_list
#[test]
fn impl_num_and_no_ops() {
    #[derive(Catalan)]
    #[catalan(impl_num(keep_inference))]
    struct Rose(Vec<Rose>);
    computes::<Rose>();
}

// Mends: left_and_right repeated_left
#[test]
fn left_and_right() {
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(#[catalan(left)] Box<Tree>, Box<Tree>),
    }
    computes::<Tree>();
}

// Mends: left_on_a_list parity_on_a_rose skip_on_the_type
#[test]
fn left_on_a_list() {
    #[derive(Catalan)]
    struct Rose(Vec<Rose>);
    computes::<Rose>();
}

// Mends: left_on_a_pair open_without_step
#[test]
fn left_on_a_pair() {
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(Box<(Tree, Tree)>),
    }
    computes::<Tree>();
}

// Mends: parity_on_the_leaf
#[test]
fn parity_on_the_leaf() {
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(Box<Tree>, Box<Tree>, #[catalan(parity)] bool),
    }
    computes::<Tree>();
}

// Mends: repeated_open
#[test]
fn repeated_open() {
    #[derive(Catalan)]
    #[catalan(step)]
    enum Step {
        Up,
        #[catalan(open)]
        Down,
    }
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word(Vec<Step>);
    computes::<Word>();
}

// Mends: repeated_trait unknown_trait
#[test]
fn repeated_trait() {
    #[derive(Catalan)]
    #[catalan(impl_std(Drop, Clone, Debug))]
    struct Rose(Vec<Rose>);
    computes::<Rose>();
}

// Mends: skip_on_a_variant
#[test]
fn skip_on_a_variant() {
    #[derive(Catalan)]
    enum Tree {
        Leaf(#[catalan(skip)] String),
        Node(Box<Tree>, Box<Tree>),
    }
    computes::<Tree>();
}

// Mends: unknown_on_field
#[test]
fn unknown_on_field() {
    #[derive(Catalan)]
    struct Tree {
        #[catalan(skip)]
        name: String,
        children: Vec<Tree>,
    }
    computes::<Tree>();
}

// Mends: value_on_a_flag
#[test]
fn value_on_a_flag() {
    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Rose(Vec<Rose>);
    computes::<Rose>();
}
