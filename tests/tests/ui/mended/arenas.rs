use catalan_core::Catalan;

use super::computes;

// Mends: unmarked signed_indices root_that_cannot_be_empty
#[test]
fn unmarked() {
    #[derive(Catalan)]
    #[catalan(arena)]
    struct Tree {
        nodes: Vec<Node>,
        root: Option<usize>,
        #[catalan(skip)]
        free: Vec<usize>,
    }
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node {
        left: Option<usize>,
        right: Option<usize>,
    }
    computes::<Tree>();
}

// Mends: unmarked_node
#[test]
fn unmarked_node() {
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node<K> {
        #[catalan(skip)]
        key: K,
        #[catalan(skip)]
        parent: Option<u32>,
        left: Option<u32>,
        right: Option<u32>,
    }
    #[derive(Catalan)]
    #[catalan(arena)]
    struct Tree<K> {
        nodes: Vec<Node<K>>,
        root: Option<u32>,
    }
    computes::<Tree<u8>>();
}

// Mends: without_a_root parity_beside_a_list
#[test]
fn without_a_root() {
    #[derive(Catalan)]
    #[catalan(arena)]
    struct Tree {
        nodes: Vec<Node>,
        root: Option<usize>,
    }
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node(Vec<usize>);
    computes::<Tree>();
}

// Mends: labels_in_the_node
#[test]
fn labels_in_the_node() {
    #[derive(Catalan)]
    #[catalan(arena)]
    struct Tree {
        nodes: Vec<Node>,
        root: Option<usize>,
    }
    #[derive(Catalan)]
    #[catalan(node)]
    struct Node {
        #[catalan(skip)]
        depth: usize,
        #[catalan(skip)]
        parent: Option<usize>,
        children: Vec<usize>,
    }
    computes::<Tree>();
}

// Mends: label_beside_a_list
#[test]
fn label_beside_a_list() {
    #[derive(Catalan)]
    #[catalan(arena)]
    struct Outline(Vec<Heading>, Option<u32>);
    #[derive(Catalan)]
    #[catalan(node)]
    struct Heading(#[catalan(skip)] char, Vec<u32>);
    computes::<Outline>();
}
