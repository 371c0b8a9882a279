//! Inputs aimed at where the engine changes its mind, and a seeded way to run them.

use std::hash::{DefaultHasher, Hash, Hasher};

use catalan_core::{Arithmetic, Nat, strategies::trees};
use num_bigint::BigUint;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};

use crate::model;

/// Runs `property` on `cases` values of `strategy`, the same ones every time for one `name`.
///
/// To search further, set `PROPTEST_RNG_SEED`, or `PROPTEST_CASES`, which scales every count by
/// its ratio to 256.
///
/// # Panics
///
/// With the smallest failing value found.
#[track_caller]
pub fn for_all<S: Strategy>(
    name: &str,
    cases: u32,
    strategy: &S,
    property: impl Fn(S::Value) -> TestCaseResult,
) {
    let defaults = Config::default();
    let mut seed = DefaultHasher::new();
    (name, defaults.rng_seed.to_string()).hash(&mut seed);
    let config = Config {
        cases: (cases * defaults.cases).div_ceil(256),
        rng_seed: RngSeed::Fixed(seed.finish()),
        failure_persistence: None,
        max_shrink_iters: 2000,
        max_shrink_time: 10_000,
        ..defaults
    };
    if let Err(failure) = TestRunner::new(config).run(&strategy, property) {
        panic!("{name}: {failure}");
    }
}

/// A reproducible source of random words, for the operations that take one.
pub fn random_words(seed: u64) -> impl FnMut() -> u64 {
    let mut state = DefaultHasher::new();
    move || {
        state.write_u64(seed);
        state.finish()
    }
}

/// Numbers of up to `max_runs` runs: short ones, ones that end near a word boundary, where the
/// engine also cuts terms, and any others up to `longest_run`.
pub fn runs(max_runs: usize, longest_run: u64) -> BoxedStrategy<BigUint> {
    let head = prop_oneof![
        6 => 0..3_u64,
        2 => 59..68_u64,
        1 => 124..132_u64,
        3 => 0..longest_run,
    ];
    vec(head, 0..=max_runs).prop_map(|heads| model::from_list(&heads)).boxed()
}

/// Numbers of up to `max_words` uniformly random 32-bit words.
pub fn dense(max_words: usize) -> BoxedStrategy<BigUint> {
    vec(any::<u32>(), 0..=max_words).prop_map(BigUint::new).boxed()
}

/// Sums and differences of a few dense terms, with gaps such that about half are past the size
/// at which the engine stops storing every bit.
pub fn sparse() -> BoxedStrategy<BigUint> {
    let gap = prop_oneof![0..3_u64, 60..68_u64, 16_300..17_100_u64, 0..70_000_u64];
    let coefficient = prop_oneof![(1..8_u8).prop_map(BigUint::from), dense(5), runs(4, 70)];
    let append = |above: BigUint, (coefficient, gap, is_negative): (BigUint, u64, bool)| {
        let above = above << (gap + coefficient.bits());
        if is_negative && above > coefficient { above - coefficient } else { above + coefficient }
    };
    (vec((coefficient, gap.clone(), any::<bool>()), 1..5), prop_oneof![Just(0), gap])
        .prop_map(move |(terms, shift)| terms.into_iter().fold(BigUint::ZERO, append) << shift)
        .boxed()
}

/// Dyck words of uniformly random trees of up to `max_size` nodes.
pub fn words(max_size: usize) -> BoxedStrategy<Vec<bool>> {
    trees::<Nat>(0..=max_size).prop_map(|tree| word_of(&tree)).boxed()
}

/// Three giants: unrelated, or alike in one of the ways that make positions hard to tell apart.
pub fn towers(max_size: usize) -> BoxedStrategy<[Nat; 3]> {
    let tree = || trees::<Nat>(0..=max_size);
    prop_oneof![[tree(), tree(), tree()], differing_far_down(max_size), close_runs(max_size)]
        .boxed()
}

/// One tree three times, each with its own twig: at the deepest leaf, or all at one other place.
fn differing_far_down(max_size: usize) -> impl Strategy<Value = [Nat; 3]> {
    let twigs = [words(4), words(4), words(4)];
    (words(max_size), proptest::option::of(any::<Index>()), twigs).prop_map(|(word, at, twigs)| {
        let deepest = model::heights(&word).zip(1..).max().map_or(0, |(_, place)| place);
        let (before, after) = word.split_at(at.map_or(deepest, |at| at.index(word.len() + 1)));
        twigs.map(|twig| number_of(&[before, &twig, after].concat()))
    })
}

/// Numbers whose long runs all have nearly the same giant length, so that their run boundaries
/// fall within a few words of each other's.
fn close_runs(max_size: usize) -> impl Strategy<Value = [Nat; 3]> {
    let offset = prop_oneof![0..4_u64, 60..68_u64, 0..200_u64];
    let heads = || vec((proptest::bool::weighted(0.3), offset.clone()), 1..7);
    (trees::<Nat>(0..=max_size / 2), [heads(), heads(), heads()]).prop_map(|(tree, lists)| {
        // Just below a power of two, the offsets carry into a new bit of the position.
        let giant = (tree + Nat::from(64_u8)).exp2() - Nat::from(66_u8);
        let head = |(is_giant, offset): (bool, u64)| {
            if is_giant { &giant + Nat::from(offset) } else { Nat::from(offset) }
        };
        lists.map(|heads| Nat::from_list(heads.into_iter().map(head)).expect("a short list fits"))
    })
}

pub(crate) fn word_of(number: &Nat) -> Vec<bool> {
    number.to_dyck().expect("a small tree has a word")
}

pub(crate) fn number_of(word: &[bool]) -> Nat {
    Nat::from_dyck(word).expect("the word is balanced")
}
