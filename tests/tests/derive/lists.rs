//! Collections from other crates.

#![expect(clippy::linkedlist, reason = "people declare them")]

use std::cell::RefCell;
use std::collections::LinkedList;
use std::rc::Rc;

use catalan_core::{Arithmetic, Catalan, ErrorKind, Limits, Nat};
use smallvec::SmallVec;
use thin_vec::ThinVec;

#[derive(Catalan)]
#[catalan(impl_std, no_ops)]
struct Small<A: Default + Clone> {
    #[catalan(skip)]
    label: A,
    #[catalan(list)]
    children: SmallVec<[Box<Self>; 2]>,
}

#[derive(Clone, Catalan)]
#[catalan(no_ops)]
struct Persistent(#[catalan(list)] im::Vector<Self>);

fn check<T: Catalan>() {
    let mut counter = T::e();
    for number in 1..=70u8 {
        let (head, tail) = counter.succ().c_inv().unwrap();
        counter = T::c(head.duplicate(), tail);
        assert_eq!(counter.to_nat(), Nat::from(number));
        assert_eq!(T::from_nat(&number.into()).to_dyck(), counter.to_dyck());
    }
}

#[test]
fn they_hold_children() {
    #[derive(Catalan)]
    #[catalan(no_ops)]
    struct Thin(#[catalan(list)] ThinVec<Rc<RefCell<Self>>>);

    check::<Small<u8>>();
    check::<Thin>();
    check::<Persistent>();
    assert_eq!(Small::<u8>::worst_case(5).children.len(), 5);
}

#[test]
fn they_hold_steps_offsets_and_nodes() {
    #[derive(Catalan)]
    #[catalan(dyck, no_ops)]
    struct Word(#[catalan(list)] SmallVec<[bool; 16]>);

    #[derive(Catalan)]
    #[catalan(offsets, no_ops)]
    struct Offsets(#[catalan(list)] LinkedList<u8>);

    #[derive(Catalan)]
    #[catalan(arena, no_ops)]
    struct Arena(#[catalan(list)] LinkedList<Node>, Option<u8>);

    #[derive(Catalan)]
    #[catalan(node)]
    struct Node(Option<u8>, Option<u8>);

    check::<Word>();
    check::<Offsets>();
    check::<Arena>();
}

#[test]
fn a_copy_keeps_its_labels() {
    let mut tree = Small::<char>::one();
    (tree.label, tree.children[0].label) = ('a', 'b');
    let copy = tree.clone();
    assert_eq!((copy.label, copy.children[0].label), ('a', 'b'));
}

#[test]
fn a_persistent_vector_is_not_changed_under_its_other_owners() {
    let tree = Persistent::from_nat(&Nat::from(1u16 << 10));
    assert_eq!(tree.clone().double().to_nat(), Nat::from(1u16 << 11));
    assert_eq!(tree.to_nat(), Nat::from(1u16 << 10));
}

#[test]
fn sharing_inside_a_collection_meets_the_limits() {
    let twice = |tree: Persistent, _| Persistent(im::vector![tree.clone(), tree]);
    let full = (0..100).fold(Persistent::e(), twice);
    let refused = Limits::default().with_max_bits(1 << 16).scope(|| full.try_to_nat());
    assert_eq!(refused.unwrap_err().kind(), ErrorKind::TooLarge);
}
