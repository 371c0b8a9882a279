//! Values a million nodes deep, on a 2 MiB stack.
//!
//! These use `assert!` where `assert_eq!` would print megabytes.

#![cfg(test)]

use std::cell::RefCell;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::successors;
use std::panic::resume_unwind;
use std::rc::{Rc, Weak};
use std::thread;

use catalan_core::{Arithmetic, Catalan, Nat};
use catalan_tests::for_each_shape;
use catalan_tests::shapes::{
    Boxed, Counted, Habitual, Puzzle, PuzzleNode, Rose, SearchTree, Word, hash_of, tall, wide,
};

const MILLION: usize = 1_000_000;

/// Runs `work` on a 2 MiB stack, whatever the test harness was told to use.
fn on_small_stack(work: fn()) {
    let thread = thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap();
    thread.join().unwrap_or_else(|panic| resume_unwind(panic));
}

/// All the code that differs between shapes. Anything else converts, as `to_dyck` does, and is the
/// same from there on.
fn check_shape<T: Catalan + Clone + Eq + Hash>() {
    for (value, word) in
        [(T::best_case(MILLION), tall(MILLION)), (T::worst_case(MILLION), wide(MILLION))]
    {
        assert!(value.to_dyck().unwrap() == word);
        // On the best case, both of these carry through every level.
        let same = value.clone().pred().succ();
        assert!(same == value && hash_of(&same) != hash_of(&T::e()));
    }
}

macro_rules! test {
    ($name:ident, $shape:ty, $sharing:ident) => {
        #[test]
        fn $name() {
            on_small_stack(check_shape::<$shape>);
            #[cfg(feature = "thorough")]
            on_small_stack(check_arithmetic::<$shape>);
        }
    };
}

for_each_shape!(test);

fn check_arithmetic<T: Catalan + Ord + Debug + Display>() {
    let (best, worst) = (T::best_case(MILLION), T::worst_case(MILLION));
    assert!(best > worst);
    assert!(best.checked_sub(&best).unwrap().is_e() && worst.checked_sub(&worst).unwrap().is_e());
    assert_eq!(best.succ().to_string(), "2^^1000000");
    // The worst case is 0b1010...10, a million bits long.
    assert_eq!(format!("{worst:?}").matches(|c: char| c.is_ascii_digit()).count(), 301_030);
}

#[test]
fn arithmetic_on_a_binary_tree() {
    on_small_stack(check_arithmetic::<Boxed>);
}

#[test]
fn arithmetic_on_a_shared_tree() {
    on_small_stack(check_arithmetic::<catalan_instances::T>);
}

#[test]
fn arithmetic_on_a_rose_tree() {
    on_small_stack(check_arithmetic::<Rose>);
}

#[test]
fn arithmetic_on_a_word() {
    on_small_stack(check_arithmetic::<Word>);
}

#[test]
fn arithmetic_on_nat() {
    on_small_stack(check_arithmetic::<Nat>);
}

#[test]
fn the_library_does_not_lean_on_the_compilers_drop() {
    on_small_stack(|| {
        assert!(Habitual::best_case(MILLION).log2().is_err());
        let mut value = Habitual::best_case(MILLION);
        value &= Habitual::e();
        assert!((value * Habitual::best_case(MILLION)).is_e());
    });
}

#[test]
fn a_node_with_impl_std_drops_by_itself() {
    on_small_stack(|| {
        for mut tree in [SearchTree::<u8>::best_case(MILLION), SearchTree::worst_case(MILLION)] {
            tree.root = None;
            assert!(tree.is_e());
        }
    });
}

#[test]
fn a_cycle_far_down() {
    on_small_stack(|| {
        let tree = Puzzle::best_case(MILLION);
        let below = |node: &Rc<RefCell<PuzzleNode>>| node.borrow().left.clone();
        let last = successors(tree.0.clone(), below).last().unwrap();
        last.borrow_mut().right.clone_from(&tree.0);
        assert!(tree.validate().is_err());
        last.borrow_mut().right = None;
    });
}

#[test]
fn siblings_that_are_one_node() {
    on_small_stack(|| {
        let leaf = Rc::new(Counted::Leaf);
        let grow = |child: Rc<Counted>, _| Rc::new(Counted::Node(child.clone(), child));
        drop((0..MILLION).fold(leaf.clone(), grow));
        assert_eq!(Rc::strong_count(&leaf), 1);
    });
}

#[test]
fn nodes_with_weak_pointers() {
    on_small_stack(|| {
        let tree = Counted::best_case(MILLION);
        let mut watchers: Vec<Weak<Counted>> = Vec::new();
        let mut node = &tree;
        while let Counted::Node(head, _) = node {
            watchers.push(Rc::downgrade(head));
            node = head;
        }
        drop(tree);
        assert!(watchers.iter().all(|watcher| watcher.strong_count() == 0));
    });
}
