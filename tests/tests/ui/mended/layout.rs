use std::marker::PhantomData;

use catalan_core::Catalan;

use super::computes;

// Mends: bare_node
#[test]
fn bare_node() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node {
        left: Option<Box<Node>>,
        right: Option<Box<Node>>,
    }
    #[derive(Catalan)]
    struct Root(Option<Box<Node>>);
    computes::<Root>();
}

// Mends: bare_node_behind_alias
#[test]
fn bare_node_behind_alias() {
    type Link = Option<Box<Node>>;
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node {
        #[catalan(skip)]
        key: u32,
        left: Link,
        right: Link,
    }
    #[derive(Catalan)]
    struct Root(Link);
    computes::<Root>();
}

// Mends: bools_without_dyck dyck_on_two_variants
#[test]
fn bools_without_dyck() {
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word(Vec<bool>);
    computes::<Word>();
}

// Mends: string_without_dyck
#[test]
fn string_without_dyck() {
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word(String);
    computes::<Word>();
}

// Mends: integers_without_offsets
#[test]
fn integers_without_offsets() {
    #[derive(Catalan)]
    #[catalan(offsets)]
    struct Offsets(Vec<u32>);
    computes::<Offsets>();
}

// Mends: node_without_children
#[test]
fn node_without_children() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node {
        left: Option<Box<Self>>,
        right: Option<Box<Self>>,
    }
    #[derive(Catalan)]
    struct Tree(Option<Box<Node>>);
    computes::<Tree>();
}

// Mends: only_phantom
#[test]
fn only_phantom() {
    #[derive(Catalan)]
    struct Tree<A>(PhantomData<A>, Vec<Self>);
    computes::<Tree<u8>>();
}

// Mends: packed transparent_around_itself unit_struct
#[test]
fn packed() {
    #[derive(Catalan)]
    #[repr(C)]
    struct Tree(Vec<Self>);
    computes::<Tree>();
}

// Mends: step_with_data step_with_three_variants
#[test]
fn step_with_data() {
    #[derive(Catalan)]
    #[catalan(step)]
    enum Step {
        Up,
        Down,
    }
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word(Vec<Step>);
    computes::<Word>();
}

// Mends: union
#[test]
fn a_union() {
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(Box<Tree>, Box<Tree>),
    }
    computes::<Tree>();
}
