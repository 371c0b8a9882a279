//! The proptest strategies and rand distributions.

use std::collections::HashMap;
use std::fmt::Debug;

use catalan_core::distributions::{OfBitsize, OfSize};
use catalan_core::strategies::{numbers, trees};
use catalan_core::{Arithmetic, ErrorKind, Nat};
use catalan_instances::{M, N};
use catalan_tests::strategies::for_all;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestError, TestRng, TestRunner};
use rand::distr::{Distribution, Uniform, uniform};

use crate::{exp2, n, refusal, tower};

fn rng() -> TestRng {
    TestRng::deterministic_rng(RngAlgorithm::default())
}

fn run<S: Strategy>(strategy: &S, holds: impl Fn(&S::Value) -> bool) -> TestError<S::Value> {
    let config =
        Config { failure_persistence: None, max_shrink_iters: 100_000, ..Config::default() };
    let outcome = TestRunner::new_with_rng(config, rng()).run(strategy, |value| {
        prop_assert!(holds(&value));
        Ok(())
    });
    outcome.expect_err("the property is false")
}

fn counterexample<T: Debug>(strategy: &impl Strategy<Value = T>, holds: impl Fn(&T) -> bool) -> T {
    match run(strategy, holds) {
        TestError::Fail(_, value) => value,
        TestError::Abort(reason) => panic!("{reason}"),
    }
}

#[test]
fn trees_shrink_to_the_smallest_that_fails() {
    let is_shallow = |tree: &M| tree.depths().unwrap().max_multiway < 4;
    assert_eq!(counterexample(&trees(0..300), is_shallow), M::best_case(4));
    let is_narrow = |tree: &M| tree.to_list().unwrap().len() < 5;
    assert_eq!(counterexample(&trees(0..300), is_narrow), M::worst_case(5));
}

#[test]
fn trees_stay_within_their_sizes() {
    for_all("sizes", 50, &trees::<M>(20..=22), |tree| {
        prop_assert!((n(20)..=n(22)).contains(&tree.catsize()));
        Ok(())
    });
    assert_eq!(counterexample(&trees::<M>(20..90), |_| false).catsize(), n(20));
}

#[test]
fn a_family_too_small_aborts_with_the_reason() {
    let outcome = run(&trees::<N>(200), |_| true);
    assert!(matches!(outcome, TestError::Abort(reason) if reason.message().contains("too large")));
}

#[test]
fn numbers_fit_their_bits_and_shrink() {
    for bits in [0, 1, 64, 1000, u64::MAX] {
        for_all("bits", 50, &numbers::<Nat>(bits), |number| {
            prop_assert!(number.bitsize() <= n(bits));
            Ok(())
        });
    }
    assert_eq!(counterexample(&numbers::<Nat>(1000), |number| number.popcount() < n(1)), n(1));
    assert!(counterexample(&any::<Nat>(), |number| number.bitsize() < exp2(64)).catsize() < n(12));
}

/// The values drawn, which must each have come up about equally often.
fn support(distribution: impl Distribution<Nat>) -> Vec<Nat> {
    let mut counts: HashMap<Nat, usize> = HashMap::new();
    for value in distribution.sample_iter(rng()).take(8000) {
        *counts.entry(value).or_default() += 1;
    }
    let fair = 8000 / counts.len();
    assert!(counts.values().all(|count| count.abs_diff(fair) < 5 * fair.isqrt()), "{counts:?}");
    let mut values: Vec<_> = counts.into_keys().collect();
    values.sort();
    values
}

#[test]
fn distributions_are_uniform_on_the_right_values() {
    assert_eq!(support(OfSize::new(3).unwrap()), [4, 5, 6, 7, 15].map(n));
    assert_eq!(support(OfBitsize::new(3).unwrap()), [4, 5, 6, 7].map(n));
    assert_eq!(support(OfBitsize::new(0).unwrap()), [n(0)]);
    assert_eq!(support(Uniform::new_inclusive(n(7), n(7)).unwrap()), [n(7)]);
    let low = tower(9) - n(2);
    let values = [0, 1, 2, 3, 4].map(|offset| &low + n(offset));
    assert_eq!(support(Uniform::new(&low, &low + n(5)).unwrap()), values);

    let thirds = Uniform::new(n(0), exp2(200) * n(3)).unwrap().map(|value| value >> n(200));
    assert_eq!(support(thirds), [0, 1, 2].map(n));
}

#[test]
fn distributions_refuse_what_they_cannot_draw() {
    assert_eq!(refusal(OfSize::new(usize::MAX)), ErrorKind::TooLarge);
    assert_eq!(refusal(OfBitsize::new(u64::MAX)), ErrorKind::TooLarge);
    assert_eq!(Uniform::new(n(3), n(3)).err(), Some(uniform::Error::EmptyRange));
    assert_eq!(Uniform::new_inclusive(n(4), n(3)).err(), Some(uniform::Error::EmptyRange));
    assert_eq!(Uniform::new(n(0), tower(6)).err(), Some(uniform::Error::NonFinite));
}
