//! Trees whose nodes name their children by index.

use catalan_core::{Arithmetic, Catalan, ErrorKind, Nat};
use catalan_tests::shapes::{BinaryArena, BinaryArenaNode, RoseArena, RoseArenaNode};

use crate::hash_of;

fn binary(root: u8, nodes: &[(Option<u8>, Option<u8>)]) -> BinaryArena<u8> {
    let nodes = nodes.iter().map(|&(left, right)| BinaryArenaNode { left, right }).collect();
    BinaryArena { nodes, root: Some(root) }
}

fn rose(root: usize, nodes: &[&[usize]]) -> RoseArena {
    let node = |children: &&[usize]| RoseArenaNode { name: 'x', children: children.to_vec() };
    RoseArena { nodes: nodes.iter().map(node).collect(), root: Some(root) }
}

#[test]
fn a_result_is_in_preorder() {
    // 4 is c(1, 1), and its runs are 1 and 0.
    let four = BinaryArena::<u8>::from(4);
    assert_eq!(four.root, Some(0));
    assert_eq!(four.nodes, binary(0, &[(Some(1), Some(2)), (None, None), (None, None)]).nodes);
    let four = RoseArena::from(4);
    let children: Vec<_> = four.nodes.iter().map(|node| &node.children[..]).collect();
    assert_eq!((four.root, &children[..]), (Some(0), &[&[1, 3][..], &[2], &[], &[]][..]));
}

#[test]
fn zero() {
    let zero = BinaryArena::<u8>::e();
    assert!(zero.root.is_none() && zero.nodes.is_empty());
    assert_eq!((RoseArena::e().root, RoseArena::e().nodes.len()), (Some(0), 1));
    let rootless = RoseArena { root: None, nodes: Vec::new() };
    assert!(rootless.is_e() && rootless == RoseArena::e());
    assert_eq!(hash_of(&rootless), hash_of(&RoseArena::e()));
}

#[test]
fn order_and_unreachable_nodes_do_not_matter() {
    let scattered =
        binary(3, &[(Some(0), Some(99)), (None, None), (None, None), (Some(2), Some(1))]);
    assert_eq!(scattered, BinaryArena::from(4));
    assert_eq!(hash_of(&scattered), hash_of(&BinaryArena::<u8>::from(4)));
    assert_eq!(scattered.clone().nodes, scattered.nodes);
    assert_eq!(rose(2, &[&[7], &[], &[1]]), RoseArena::one());
    assert_eq!(rose(0, &[&[]]).clone().nodes[0].name, 'x');
}

#[test]
fn a_node_with_two_parents_counts_twice() {
    let four = binary(0, &[(Some(1), Some(1)), (None, None)]);
    assert!(four == BinaryArena::from(4) && hash_of(&four) == hash_of(&BinaryArena::<u8>::from(4)));
    let five = rose(0, &[&[1, 1, 1], &[]]);
    assert!(five == RoseArena::from(5) && hash_of(&five) == hash_of(&RoseArena::from(5)));

    let levels: Vec<_> = (0..100u8).map(|k| (k.checked_sub(1), k.checked_sub(1))).collect();
    let full = binary(99, &levels);
    assert_eq!(full.catsize(), Nat::from((1u128 << 100) - 1));
    assert!(full == full.clone() && hash_of(&full) != hash_of(&four));
    assert_eq!(full.checked_pred().unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn bad_indices_and_cycles_are_errors() {
    let faults = [
        (binary(1, &[(None, None)]).validate(), "the root index 1 is outside an arena of length 1"),
        (
            binary(0, &[(Some(1), None), (None, Some(2))]).validate(),
            "the child index 2 is outside an arena of length 2 at position 1",
        ),
        (
            binary(0, &[(None, Some(1)), (Some(1), None)]).validate(),
            "the arena has a cycle through the node at position 1",
        ),
        (rose(0, &[]).validate(), "the root index 0 is outside an arena of length 0"),
        (
            rose(0, &[&[5]]).validate(),
            "the child index 5 is outside an arena of length 1 at position 0",
        ),
        (rose(0, &[&[1], &[0]]).validate(), "the arena has a cycle through the node at position 0"),
    ];
    for (outcome, message) in faults {
        let error = outcome.unwrap_err();
        assert_eq!((error.kind(), &*error.to_string()), (ErrorKind::Invalid, message));
    }
}

#[test]
fn indices_too_narrow_for_the_result_are_an_error() {
    let largest = BinaryArena::<u8>::best_case(256);
    assert_eq!(largest.to_nat(), Nat::best_case(256));
    let error = BinaryArena::<u8>::checked_best_case(257).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooLarge);
    assert_eq!(error.to_string(), "an arena of 257 nodes is too large for indices of u8");
}

#[test]
fn other_ways_to_hold_the_indices() {
    macro_rules! check {
        ($root:ty, $($field:tt)+) => {{
            #[derive(Catalan)]
            #[catalan(arena, no_ops)]
            struct Tree($root, Box<[Node]>);

            #[derive(Catalan)]
            #[catalan(node)]
            struct Node($($field)+);

            let number = Nat::from(2020u16);
            assert_eq!(Tree::from_nat(&number).duplicate().to_nat(), number);
        }};
    }
    check!(Option<u8>, [Option<u128>; 2]);
    check!(
        Option<u64>,
        (Option<u16>, Option<u16>),
        #[catalan(parity)]
        bool
    );
    check!(usize, Vec<Option<u8>>);
    check!(Option<usize>, #[catalan(list)] smallvec::SmallVec<[u32; 2]>);
}
