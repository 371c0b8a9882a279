//! Advice that rules ask for as they run: what to open next, and how precise to be.

use std::cmp::Reverse;

use super::work::DEEPEST;
use crate::context::{effort, watch};
use crate::error::Error;
use crate::giant::trusted::kinds::binomial::is_binomial;
use crate::giant::trusted::{Atom, Factor, Giant, LONGEST_LOGARITHM, Move, Ratio, Term, bits};

/// A step into an opaque factor takes about as long as merging this many terms of a `Nat`.
const OPENING_EFFORT: u64 = 1 << 10;

/// The precision that is tried even where no part of a value is as long.
const FREE_PRECISION: u64 = 1 << 10;

/// Towers and arrows could otherwise be unfolded for ever.
pub(crate) fn pay_for_opening() -> Result<(), Error> {
    effort::pay(OPENING_EFFORT)?;
    watch::tick("the comparison")
}

/// The moves worth trying, in order. The deepest factor, or else that of the latest kind, is the
/// likeliest to hold the others.
pub(crate) fn moves(ratio: &Ratio) -> Vec<Move> {
    let (atoms, all) = (ratio.opaque(), 0..ratio.opaque().len());
    // Once a binomial is worked out, it no longer cancels against factorials.
    let has_factorial = atoms.iter().any(|(atom, _)| atom.factorial_count().is_some());
    let may_cancel = |&index: &usize| has_factorial && is_binomial(&atoms[index].0);
    let mut moves: Vec<Move> = all.clone().filter(may_cancel).map(Move::Open).collect();
    moves.extend(all.clone().map(Move::WorkOut));
    for index in all.clone() {
        let is_kin =
            |&rival: &usize| rival != index && atoms[index].0.is_of_a_kind_with(&atoms[rival].0);
        moves.extend(all.clone().filter(is_kin).map(|rival| Move::Through(index, rival)));
    }
    if ratio.rests().len() < DEEPEST as usize {
        let mut deepest_first: Vec<usize> = all.rev().collect();
        deepest_first.sort_by_key(|&index| {
            let atom = &atoms[index].0;
            Reverse((atom.parts().iter().map(Giant::depth).max(), atom.key().0))
        });
        moves.extend(deepest_first.into_iter().map(Move::Open));
    }
    moves
}

/// The `first` precision, and then so many times more each time, up to the `last`.
pub(crate) fn precisions(first: u64, factor: u64, last: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(first), move |&now| (now < last).then(|| (factor * now).min(last)))
}

/// The length of a value if it could be written in a logarithm, or else that of its coefficients.
fn length(value: &Giant) -> u64 {
    match value.held() {
        Some(number) if number.is_within(LONGEST_LOGARITHM) => bits(number),
        Some(number) => number.widest_coefficient(),
        None => value
            .stored_size()
            .and_then(|size| size.bits_within(LONGEST_LOGARITHM))
            .unwrap_or_else(|| {
                value.stored_terms().iter().map(|term| term.coefficient.bits()).fold(0, u64::max)
            }),
    }
}

/// Numbers of n bits tie to about 2n bits at best, unless they are equal.
fn precision_for(lengths: impl Iterator<Item = u64>) -> u64 {
    FREE_PRECISION + 2 * lengths.fold(0, u64::max).min(LONGEST_LOGARITHM / 2)
}

pub(crate) fn precision_for_ratio(ratio: &Ratio) -> u64 {
    // No precision makes up for a rest under a giant power.
    if ratio.rests().iter().any(|(_, exponent)| !exponent.is_within(LONGEST_LOGARITHM)) {
        return FREE_PRECISION;
    }
    precision_for(
        ratio.exponents().map(length).chain(ratio.numbers().iter().map(|(base, _)| bits(base))),
    )
}

pub(crate) fn precision_for_sum(terms: &[Term]) -> u64 {
    let factors = || terms.iter().flat_map(|term| term.product.factors());
    let bases = factors().filter_map(|factor| match &factor.atom {
        Atom::Number(base) => Some(bits(base)),
        Atom::Opaque(_) => None,
    });
    let parts = factors().flat_map(Factor::parts).map(length);
    precision_for(terms.iter().map(|term| term.coefficient.bits()).chain(bases).chain(parts))
}
