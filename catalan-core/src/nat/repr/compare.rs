//! Order and distance, read from the top without arithmetic on giants.

use std::cmp::Ordering;
use std::ptr;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::assemble::expand;
use super::coefficient::Coefficient;
use super::density::extent;
use super::value::{Nat, Repr, Sparse, Term, is_negative};
use crate::context::effort;
use crate::context::memory::Meter;
use crate::dense::Int;

/// Numbers are near when they differ by less than this, which is more than any coefficient's length.
const NEAR: i128 = 1 << 60;

/// A comparison that took fewer steps is cheaper to make again than to remember.
const WORTH_REMEMBERING: u64 = 16;

/// Once the remembered pairs keep this many terms alive, starting afresh is better than growing.
const MAX_HELD_TERMS: usize = 1 << 23;

/// Where one number lies from another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    FarBelow,
    Near(i64),
    FarAbove,
}

impl Gap {
    const EQUAL: Self = Self::Near(0);

    #[inline]
    fn of(difference: i128) -> Self {
        match i64::try_from(difference) {
            Ok(near) if difference.abs() < NEAR => Self::Near(near),
            _ => Self::far(difference > 0),
        }
    }

    #[inline]
    fn far(above: bool) -> Self {
        if above { Self::FarAbove } else { Self::FarBelow }
    }

    #[inline]
    pub fn ordering(self) -> Ordering {
        match self {
            Self::FarBelow => Ordering::Less,
            Self::Near(difference) => difference.cmp(&0),
            Self::FarAbove => Ordering::Greater,
        }
    }

    fn reversed(self) -> Self {
        match self {
            Self::FarBelow => Self::FarAbove,
            Self::Near(difference) => Self::Near(-difference),
            Self::FarAbove => Self::FarBelow,
        }
    }
}

/// The working memory of one operation: comparisons already made, so that shared positions are
/// compared once. It goes when the operation ends; threads have no table in common.
#[derive(Default)]
pub(crate) struct Memo {
    /// Keyed by address.
    remembered: FxHashMap<[usize; 2], Gap>,
    /// The remembered pairs, held so that their addresses cannot be reused.
    held: Vec<[Nat; 2]>,
    held_terms: usize,
    /// How many terms have been copied to move positions by a word, for callers that ration work.
    pub(crate) copied: u64,
    pub(crate) meter: Meter,
}

/// A comparison of two sparse numbers, and how many of their top terms have been found equal.
#[derive(Clone, Copy)]
struct Walk<'a> {
    numbers: [&'a Nat; 2],
    nodes: [&'a Sparse; 2],
    equal: usize,
    /// The pairs of terms looked at so far, with those of its positions that are not remembered.
    steps: u64,
}

impl<'a> Walk<'a> {
    fn key(&self) -> [usize; 2] {
        self.nodes.map(|node| ptr::from_ref(node).addr())
    }

    fn rest(&self) -> [&'a [Term]; 2] {
        self.nodes.map(|node| &node.terms[..node.terms.len() - self.equal])
    }
}

impl Memo {
    #[inline]
    pub fn compare(&mut self, a: &Nat, b: &Nat) -> Ordering {
        match (&a.0, &b.0) {
            (Repr::Word(a), Repr::Word(b)) => a.cmp(b),
            (Repr::Dense(a), Repr::Dense(b)) => a.cmp_magnitude(b),
            _ => self.gap(a, b).ordering(),
        }
    }

    #[inline]
    pub fn equal(&mut self, a: &Nat, b: &Nat) -> bool {
        match (&a.0, &b.0) {
            (Repr::Word(a), Repr::Word(b)) => a == b,
            (Repr::Dense(a), Repr::Dense(b)) => a == b,
            (Repr::Sparse(x), Repr::Sparse(y)) => {
                x.digest == y.digest && self.gap(a, b) == Gap::EQUAL
            }
            _ => false,
        }
    }

    /// Where `a` lies from `b`.
    #[inline]
    pub(crate) fn gap(&mut self, a: &Nat, b: &Nat) -> Gap {
        match self.look(a, b) {
            Ok(gap) => gap,
            Err(walk) => self.walk(walk),
        }
    }

    /// How far `above` lies over `below`, if they are near. They must be in that order.
    #[inline]
    pub(crate) fn distance(&mut self, above: &Nat, below: &Nat) -> Option<u64> {
        match self.gap(above, below) {
            Gap::Near(distance) => Some(distance.unsigned_abs()),
            _ => None,
        }
    }

    /// The gap if it can be had at a glance, or else the walk that will find it.
    #[inline]
    fn look<'a>(&self, a: &'a Nat, b: &'a Nat) -> Result<Gap, Walk<'a>> {
        match (&a.0, &b.0) {
            (Repr::Word(a), Repr::Word(b)) => Ok(Gap::of(i128::from(*a) - i128::from(*b))),
            (Repr::Sparse(_), Repr::Word(_)) => Ok(Gap::FarAbove),
            (Repr::Word(_), Repr::Sparse(_)) => Ok(Gap::FarBelow),
            (Repr::Sparse(x), Repr::Sparse(y)) => {
                let walk = Walk { numbers: [a, b], nodes: [x, y], equal: 0, steps: 0 };
                let are_towers = x.is_tower && y.is_tower;
                if Arc::ptr_eq(x, y) || (are_towers && x.height() == y.height()) {
                    Ok(Gap::EQUAL)
                } else if are_towers || x.height().abs_diff(y.height()) >= 2 {
                    Ok(Gap::far(x.height() > y.height()))
                } else {
                    self.remembered.get(&walk.key()).copied().ok_or(walk)
                }
            }
            (Repr::Dense(x), Repr::Dense(y)) if std::ptr::eq(&raw const **x, &raw const **y) => {
                Ok(Gap::EQUAL)
            }
            (Repr::Dense(a), _) => Ok(dense_gap(a, b)),
            (_, Repr::Dense(b)) => Ok(dense_gap(b, a).reversed()),
        }
    }

    fn walk(&mut self, mut current: Walk<'_>) -> Gap {
        if self.held_terms > MAX_HELD_TERMS {
            self.held_terms = 0;
            self.remembered.clear();
            self.held.clear();
        }
        let mut suspended = Vec::new();
        let mut answered = None;
        loop {
            let [left, right] = current.rest();
            current.steps += 1;
            let gap = if let (Some(x), Some(y)) = (left.last(), right.last()) {
                match answered.take().map_or_else(|| self.look(&x.position, &y.position), Ok) {
                    Err(inner) => {
                        suspended.push(std::mem::replace(&mut current, inner));
                        continue;
                    }
                    Ok(Gap::EQUAL) if x.coefficient == y.coefficient => {
                        current.equal += 1;
                        continue;
                    }
                    Ok(positions) => near_gap(left, right).unwrap_or_else(|| {
                        Gap::far(exceeds(&x.coefficient, &y.coefficient, positions))
                    }),
                }
            } else {
                near_gap(left, right).unwrap_or_else(|| {
                    Gap::far(is_negative(right) || !(left.is_empty() || is_negative(left)))
                })
            };
            effort::note(current.equal as u64 / 2);
            if current.steps >= WORTH_REMEMBERING {
                self.remembered.insert(current.key(), gap);
                self.held.push(current.numbers.map(Nat::clone));
                self.held_terms += current.nodes.iter().map(|node| node.terms.len()).sum::<usize>();
                current.steps = 0;
            }
            match suspended.pop() {
                Some(mut outer) => {
                    outer.steps += current.steps;
                    (current, answered) = (outer, Some(gap));
                }
                None => return gap,
            }
        }
    }
}

fn dense_gap(a: &Int, b: &Nat) -> Gap {
    let expanded;
    let b = match &b.0 {
        Repr::Word(word) => &Int::from(*word),
        Repr::Dense(int) => int,
        Repr::Sparse(sparse) => match extent(&sparse.terms) {
            Some(extent) if extent.abs_diff(a.bits()) <= 2 => {
                expanded = expand(&sparse.terms);
                &expanded
            }
            extent => return Gap::far(extent.is_some_and(|extent| extent < a.bits())),
        },
    };
    if let (Some(a), Some(b)) = (a.to_i128(), b.to_i128()) {
        return Gap::of(a - b);
    }
    if a.bits().abs_diff(b.bits()) > 1 {
        return Gap::far(a.bits() > b.bits());
    }
    gap_of_difference(&(a - b))
}

fn gap_of_difference(difference: &Int) -> Gap {
    difference
        .to_i128()
        .filter(|_| difference.bits() < 64)
        .map_or(Gap::far(!difference.is_negative()), Gap::of)
}

/// The gap between two sums of terms that reach down to the units with no real break. Those are the
/// only ones that can be near while their top terms differ, since a break would absorb the carry.
fn near_gap(left: &[Term], right: &[Term]) -> Option<Gap> {
    let is_unbroken = |terms: &[Term]| {
        let covered = || terms.iter().map(|term| term.coefficient.bits() + 128).sum::<u64>();
        extent(terms).is_some_and(|extent| extent <= covered())
    };
    (is_unbroken(left) && is_unbroken(right))
        .then(|| gap_of_difference(&(expand(left) - &expand(right))))
}

/// Whether the term with coefficient `x` is the greater of two unequal ones.
fn exceeds(x: &Coefficient, y: &Coefficient, positions: Gap) -> bool {
    if x.is_negative() != y.is_negative() {
        return y.is_negative();
    }
    let shift = match positions {
        Gap::Near(shift) => shift,
        far => return (far == Gap::FarAbove) != x.is_negative(),
    };
    let (up, down) = (shift.max(0).unsigned_abs(), shift.min(0).unsigned_abs());
    match ((x.bits() + up).cmp(&(y.bits() + down)), x, y) {
        (Ordering::Equal, Coefficient::Small(x), Coefficient::Small(y)) => {
            i128::from(*x) << up > i128::from(*y) << down
        }
        (Ordering::Equal, ..) => &*x.to_int() << up > &*y.to_int() << down,
        (lengths, ..) => lengths.is_gt() != x.is_negative(),
    }
}

impl Nat {
    /// Whether this is plainly less than `2^^height - 1`, from its form alone.
    pub(crate) fn is_below_tower(&self, height: u64) -> bool {
        match &self.0 {
            Repr::Word(_) => height >= 5,
            Repr::Dense(_) => height >= 6,
            // Each step to a top position takes off one level, and one more covers the coefficients.
            Repr::Sparse(sparse) => height >= sparse.height() + 7,
        }
    }
}

/// Kept out of line, so that comparing ordinary numbers sets up no working memory.
#[inline(never)]
fn compare_unlike(a: &Nat, b: &Nat) -> Ordering {
    Memo::default().compare(a, b)
}

impl PartialEq for Nat {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Word(a), Repr::Word(b)) => a == b,
            (Repr::Word(_), _) | (_, Repr::Word(_)) => false,
            _ => Memo::default().equal(self, other),
        }
    }
}

impl Eq for Nat {}

impl PartialOrd for Nat {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Nat {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Repr::Word(a), Repr::Word(b)) => a.cmp(b),
            (Repr::Dense(a), Repr::Dense(b)) => a.cmp_magnitude(b),
            _ => compare_unlike(self, other),
        }
    }
}
