#![expect(clippy::linkedlist, reason = "people declare them")]

use std::cell::RefCell;
use std::collections::LinkedList;
use std::rc::Rc;

use catalan_core::{Catalan, Nat};

use super::computes;

// Mends: unmarked
#[test]
fn unmarked() {
    #[derive(Catalan)]
    struct Tree(#[catalan(list)] smallvec::SmallVec<[Box<Tree>; 2]>);
    computes::<Tree>();
}

// Mends: unmarked_beside_a_label
#[test]
fn unmarked_beside_a_label() {
    #[derive(Catalan)]
    struct Tree {
        #[catalan(skip)]
        name: String,
        #[catalan(list)]
        children: LinkedList<Tree>,
    }
    computes::<Tree>();
}

// Mends: not_a_collection set
#[test]
fn not_a_collection() {
    #[derive(Catalan)]
    struct Tree(#[catalan(list)] Vec<Tree>);
    computes::<Tree>();
}

// Mends: of_another_type
#[test]
fn of_another_type() {
    #[derive(Catalan)]
    #[catalan(dyck)]
    struct Word(#[catalan(list)] LinkedList<bool>);
    computes::<Word>();
}

// Mends: in_a_cell
#[test]
fn in_a_cell() {
    #[derive(Catalan)]
    #[catalan(transparent)]
    struct Tree(RefCell<Children>);
    #[derive(Catalan)]
    struct Children(#[catalan(list)] LinkedList<Rc<Tree>>);
    computes::<Tree>();
}

// Mends: transparent
#[test]
fn transparent() {
    #[derive(Catalan)]
    #[catalan(transparent)]
    struct Amount(Nat);
    computes::<Amount>();
}
