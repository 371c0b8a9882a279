use catalan_core::Catalan;

use super::computes;

// Mends: one_child three_children three_children_in_a_tuple no_empty_variant no_variants
// only_a_node_variant three_variants two_empty_variants optional_children_beside_a_leaf
// plain_enum
#[test]
fn one_child() {
    #[derive(Catalan)]
    enum Tree {
        Leaf,
        Node(Box<Tree>, Box<Tree>),
    }
    computes::<Tree>();
}

// Mends: one_child_in_option labelled_chain trie optional_list ternary_node plain_struct
#[test]
fn one_child_in_option() {
    #[derive(Catalan)]
    struct Tree(Vec<Self>);
    computes::<Tree>();
}

// Mends: list_beside_an_empty_variant
#[test]
fn list_beside_an_empty_variant() {
    #[derive(Catalan)]
    enum Tree {
        Node(Vec<Tree>),
    }
    computes::<Tree>();
}
