//! From terms to a dense integer.

use super::coefficient::Coefficient;
use super::value::Term;
use crate::dense::{Int, word};

/// A coefficient and how far it is shifted.
pub(crate) type Placed<'a> = (&'a Coefficient, u64);

pub(crate) fn placed(terms: &[Term]) -> impl Iterator<Item = Placed<'_>> + Clone {
    terms.iter().map(|term| {
        (&term.coefficient, term.position.to_u64().expect("only short numbers are expanded"))
    })
}

/// The sum of terms whose extent the caller has found affordable.
pub(crate) fn expand(terms: &[Term]) -> Int {
    assemble(placed(terms))
}

/// The sum, if it can be had without leaving an `i128`.
#[inline]
pub(crate) fn small_sum<'a>(mut parts: impl Iterator<Item = Placed<'a>>) -> Option<i128> {
    parts.try_fold(0i128, |sum, (coefficient, offset)| match coefficient {
        Coefficient::Small(small) if offset.saturating_add(coefficient.bits()) < 127 => {
            sum.checked_add(i128::from(*small) << offset)
        }
        _ => None,
    })
}

/// The sum of shifted coefficients, which may overlap, in time linear in them and in the result.
pub(crate) fn assemble<'a>(parts: impl Iterator<Item = Placed<'a>> + Clone) -> Int {
    if let Some(sum) = small_sum(parts.clone()) {
        return sum.into();
    }
    let top = parts.clone().map(|(coefficient, offset)| offset + coefficient.bits()).max();
    let mut limbs = vec![0u64; word::index(top.unwrap_or(0) / 64 + 4)];
    // Carries out of each part wait for one last sweep; rippling each could be quadratic.
    let mut carries = Vec::new();
    for (coefficient, offset) in parts {
        let start = word::index(offset / 64);
        let (target, shift) = (&mut limbs[start..], offset % 64);
        let (length, carry) = match coefficient {
            Coefficient::Small(small) => {
                add_shifted(target, [small.unsigned_abs()].into_iter(), shift, *small < 0)
            }
            Coefficient::Large(large) => {
                add_shifted(target, large.limbs(), shift, large.is_negative())
            }
        };
        if carry != 0 {
            carries.push((start + length, carry));
        }
    }
    carries.sort_unstable();
    let (mut index, mut carry) = (0, 0);
    for (stop, extra) in carries.into_iter().chain([(limbs.len(), 0)]) {
        carry = ripple(&mut limbs[index..stop], carry) + extra;
        index = stop;
    }
    from_twos_complement(limbs, carry < 0)
}

/// Adds or subtracts a shifted magnitude in place. Returns the limbs touched and the carry out.
#[expect(clippy::cast_possible_truncation, reason = "sums are split into limb and carry")]
fn add_shifted(
    target: &mut [u64],
    magnitude: impl ExactSizeIterator<Item = u64>,
    shift: u64,
    subtract: bool,
) -> (usize, i64) {
    let length = magnitude.len();
    // Subtracting is adding the complement and one.
    let flip = if subtract { u64::MAX } else { 0 };
    let (mut spill, mut carry) = (0, subtract);
    for (slot, limb) in target.iter_mut().zip(magnitude) {
        let shifted = u128::from(limb) << (shift % 64);
        (*slot, carry) = slot.carrying_add((shifted as u64 | spill) ^ flip, carry);
        spill = (shifted >> 64) as u64;
    }
    (target[length], carry) = target[length].carrying_add(spill ^ flip, carry);
    (length + 1, i64::from(carry) - i64::from(subtract))
}

/// Adds a signed carry into `limbs` and returns what is left of it.
fn ripple(mut limbs: &mut [u64], mut carry: i64) -> i64 {
    while carry != 0 {
        if carry == -1 {
            let zeros = limbs.iter().position(|&limb| limb != 0).unwrap_or(limbs.len());
            let (run, rest) = limbs.split_at_mut(zeros);
            run.fill(u64::MAX);
            limbs = rest;
        }
        let Some((limb, rest)) = limbs.split_first_mut() else { break };
        let overflowed;
        (*limb, overflowed) = limb.overflowing_add_signed(carry);
        carry = if overflowed { carry.signum() } else { 0 };
        limbs = rest;
    }
    carry
}

pub(crate) fn from_twos_complement(mut limbs: Vec<u64>, negative: bool) -> Int {
    if !negative {
        return Int::from_limbs(&limbs);
    }
    let mut carry = true;
    for limb in &mut limbs {
        (*limb, carry) = (!*limb).overflowing_add(carry.into());
    }
    -Int::from_limbs(&limbs)
}
