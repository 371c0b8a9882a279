//! The generated operators and the traits of `impl_std`.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use catalan_core::{Arithmetic, Catalan, ErrorKind, Limits, Nat, watch};
use catalan_instances::T;
use catalan_tests::shapes::{Boxed, Offsets, Rose, Word};

use crate::{hash_of, panic_message, tall};

#[test]
fn every_form_of_every_operator() {
    macro_rules! check {
        ($($operator:tt $assign:tt),*) => {$({
            let (left, right) = (Boxed::from(1234), Boxed::from(11));
            let (mut by_value, mut by_reference) = (left.clone(), left.clone());
            by_value $assign right.clone();
            by_reference $assign &right;
            let results = [
                &left $operator &right,
                &left $operator right.clone(),
                left.clone() $operator &right,
                left $operator right,
                by_value,
                by_reference,
            ];
            assert_eq!(results, [1234 $operator 11; 6].map(Boxed::from), stringify!($operator));
        })*};
    }
    check!(+ +=, - -=, * *=, / /=, % %=, << <<=, >> >>=, & &=, | |=, ^ ^=);
}

#[test]
fn operators_panic_with_the_cause() {
    assert_eq!(panic_message(|| Rose::from(1) / Rose::e()), "division by zero");
}

#[test]
fn order_is_numeric() {
    let sorted: BTreeSet<Rose> = (0..100).rev().map(Rose::from).collect();
    assert!(sorted.into_iter().eq((0..100).map(Rose::from)));
}

#[test]
fn text_is_that_of_the_number() {
    assert_eq!(format!("{0} {0:?} {0:>6}", Word::from(2020)), "2020 Word(2020)   2020");
    assert_eq!(Rose::best_case(100).to_string(), Nat::best_case(100).to_string());
    assert_eq!("2^^100 - 1".parse(), Ok(Rose::best_case(100)));
    assert_eq!("twelve".parse::<Rose>().unwrap_err().kind(), ErrorKind::Parse);
    assert_eq!("2^^300".parse::<Offsets<u8>>().unwrap_err().kind(), ErrorKind::TooLarge);
    assert!(Boxed::default().is_e());
}

#[test]
fn limits_and_cancellation_do_not_reach_them() {
    fn run<T: Catalan + Clone + Eq + std::hash::Hash + std::fmt::Debug>() {
        let [first, second] = [(); 2].map(|()| T::from_dyck(&tall(5000)).unwrap());
        let expected = (hash_of(&first), format!("{first:?}"));
        let tiny = Limits::default().with_max_bits(0).with_max_terms(0);
        let observe = || {
            assert!(first.clone() == second);
            (hash_of(&second), format!("{second:?}"))
        };
        assert_eq!(tiny.scope(|| watch(|_| ControlFlow::Break(()), observe)), expected);
    }
    run::<Boxed>();
    run::<T>();
    run::<Word>();
    run::<catalan_tests::shapes::Nested>();
}

#[test]
fn a_tree_too_large_for_the_engine_is_printed_by_its_nodes() {
    // The k-th run ends at the sum of k distinct towers, so the number has about 8000^2 / 2 terms.
    let mut tower = T::best_case(10);
    let mut tree = T::e();
    for _ in 0..8000 {
        tower = T::c(tower, T::e());
        tree = T::c(tower.clone(), tree);
    }
    assert_eq!(tree.try_to_nat().unwrap_err().kind(), ErrorKind::TooLarge);
    let text = tree.to_string();
    assert!(text.starts_with("let a0 = 0; let a1 = (a0 + 1) * 2^(a0 + 1) - 1; "));
    assert!(text.len() < 100 * 16_000);
}

#[test]
fn only_the_traits_picked_are_generated() {
    #[derive(Debug, PartialEq, Eq, Catalan)]
    #[catalan(no_ops, impl_std(PartialOrd, Ord))]
    struct Picked(Vec<Picked>);

    impl From<u64> for Picked {
        fn from(number: u64) -> Self {
            Self::from_nat(&number.into())
        }
    }

    assert!(Picked::from(3) < Picked::from(4));
    // Without a `Drop`, the field can be moved out.
    let Picked(children) = Picked::from(1);
    assert_eq!(format!("{children:?}"), "[Picked([])]");
}
