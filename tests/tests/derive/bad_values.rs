//! Values that were built directly and are not members of their family.

use std::sync::Arc;

use catalan_core::{Arithmetic, Catalan, ErrorKind};
use catalan_tests::shapes::{AtomicWithParity, Depths, Offsets, Text, Word};

use crate::{hash_of, panic_message};

/// Every kind of operation must refuse `bad()` in the words of `validate`.
fn assert_refused<T: Catalan>(position: usize, bad: impl Fn() -> T) {
    let error = bad().validate().unwrap_err();
    assert_eq!((error.kind(), error.position()), (ErrorKind::Invalid, Some(position)));

    assert_eq!(bad().checked_add(&T::one()).err().unwrap(), error);
    assert_eq!(bad().checked_pred().err().unwrap(), error);
    assert_eq!(bad().log2().err().unwrap(), error);
    let panics = [
        panic_message(|| bad().succ()),
        panic_message(|| bad().double()),
        panic_message(|| bad().half()),
        panic_message(|| bad().exp2()),
        panic_message(|| bad().is_odd()),
        panic_message(|| bad().is_one()),
        panic_message(|| bad().trailing_zeros()),
        panic_message(|| bad().c_inv()),
        panic_message(|| T::c(bad(), T::e())),
        panic_message(|| T::c(T::e(), bad())),
    ];
    assert_eq!(panics, [(); 10].map(|()| error.to_string()));
    assert!(!bad().is_e());
}

#[test]
fn unbalanced_words() {
    // Between the two steps that `c` adds, this one would be balanced.
    assert_refused(0, || Word(vec![false, true]));
    assert_refused(2, || Word(vec![true, false, false]));
    assert_refused(4, || Text("(()))(".to_owned()));
    assert_eq!(Word(vec![true]).validate().unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn text_that_is_not_parentheses() {
    assert_refused(2, || Text("((é))".to_owned()));
}

#[test]
fn wrong_offsets() {
    assert_refused(0, || Offsets(vec![0u8, 1]));
    assert_refused(1, || Offsets(vec![2u8, 2, 0, 0]));
    assert_refused(2, || Offsets(vec![1, 0, u128::MAX, 0]));
}

#[test]
fn non_members_of_a_custom_family() {
    assert_refused(1, || Depths(vec![0, 2]));
}

#[test]
fn offsets_that_overflow_their_type() {
    let tallest = Offsets::<u8>::best_case(255);
    assert_eq!(tallest.0[0], 255);
    assert_eq!(Offsets::<u8>::checked_best_case(256).unwrap_err().kind(), ErrorKind::TooLarge);
    let message = "the offset 256 is too large for u8";
    assert_eq!(panic_message(|| Offsets::c(tallest.clone(), Offsets::e())), message);
    assert_eq!(panic_message(|| tallest.clone().succ().exp2()), message);
    // Only the nesting is limited, not the length.
    assert_eq!(Offsets::<u8>::worst_case(1000).0.len(), 2000);
}

#[test]
fn a_wrong_cached_parity() {
    let leaf = || Arc::new(AtomicWithParity::Leaf);
    let one_marked_even = || AtomicWithParity::Node(leaf(), leaf(), false);
    let error = one_marked_even().validate().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Invalid);
    assert_eq!(panic_message(|| one_marked_even().succ()), error.to_string());
    assert_eq!(
        AtomicWithParity::c(one_marked_even(), AtomicWithParity::e()).validate(),
        Err(error)
    );
}

#[test]
fn a_bad_word_can_still_be_inspected() {
    let bad = Word(vec![false]);
    let error = bad.validate().unwrap_err();
    assert_eq!(format!("{bad:?}"), format!("Word(<invalid: {error}>)"));
    assert_eq!(bad.clone().0, [false]);
    assert!(bad == bad.clone() && bad != Word(vec![true]));
    assert_eq!(hash_of(&bad), hash_of(&bad.clone()));
}

#[test]
fn a_failed_assignment_keeps_the_old_value() {
    let mut word = Word::from(3);
    assert_eq!(panic_message(|| word -= Word::from(4)), "the difference would be below zero");
    assert_eq!(word, Word::from(3));
}

/// A family whose bijection gives way on anything larger than two.
#[derive(Debug, PartialEq, Catalan)]
#[catalan(with = Self)]
struct Fragile(Vec<bool>);

impl Fragile {
    fn to_dyck(&self) -> Result<Vec<bool>, catalan_core::Error> {
        catalan_core::Nat::from_dyck(&self.0)?.to_dyck()
    }

    fn from_dyck(steps: &[bool]) -> Self {
        assert!(steps.len() <= 4, "gave way at {} steps", steps.len());
        Self(steps.to_vec())
    }
}

#[test]
fn a_panic_in_a_bijection_leaves_everything_else_usable() {
    let (mut two, three) = (Fragile::from(2), Fragile::from(3));
    let message = crate::panic_message(|| {
        let stop = |_: &_| std::ops::ControlFlow::Break(());
        let tight = catalan_core::Limits::default().with_max_bits(1000);
        tight.scope(|| catalan_core::watch(stop, || two *= &three));
    });
    assert_eq!(message, "gave way at 6 steps");
    assert_eq!(three - two, Fragile::from(1));
    assert_eq!(catalan_core::Limits::current(), catalan_core::Limits::default());
    assert_eq!(catalan_core::Nat::from(521u32).lucas_lehmer(), Ok(true));
}
