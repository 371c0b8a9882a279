//! Short products, a row at a time.

use crate::dense::int::limbs::Limbs;
use crate::dense::int::{Int, slices};

/// From this length a square is quicker with each cross product taken once.
const SHORTEST_SQUARE: usize = 8;

/// For a first operand that is no shorter than the second.
#[inline]
pub(super) fn multiply(long: &[u64], short: &[u64]) -> Int {
    match (long, short) {
        (_, []) => Int::default(),
        (&[a], &[b]) => (u128::from(a) * u128::from(b)).into(),
        _ => {
            let mut limbs = Vec::with_capacity(long.len() + short.len());
            append(&mut limbs, long, short);
            Int::new(false, Limbs::Heap(limbs))
        }
    }
}

/// Puts all the limbs of a product in an empty vector.
#[inline]
pub(super) fn append(target: &mut Vec<u64>, long: &[u64], short: &[u64]) {
    if short.len() >= SHORTEST_SQUARE && std::ptr::eq(long, short) {
        target.resize(2 * long.len(), 0);
        square(target, long);
    } else if let [first, rest @ ..] = short {
        rows(target, long, *first, rest);
    }
}

#[inline]
fn rows(target: &mut Vec<u64>, long: &[u64], first: u64, rest: &[u64]) {
    let mut carry = 0;
    target.extend(long.iter().map(|limb| {
        let low;
        (low, carry) = limb.carrying_mul(first, carry);
        low
    }));
    target.push(carry);
    for (row, &factor) in rest.iter().enumerate() {
        let carry = slices::add_multiple(&mut target[row + 1..], long, factor);
        target.push(carry);
    }
}

fn square(target: &mut [u64], limbs: &[u64]) {
    for (row, &factor) in limbs.iter().enumerate() {
        let carry = slices::add_multiple(&mut target[2 * row + 1..], &limbs[row + 1..], factor);
        target[row + limbs.len()] = carry;
    }
    // Double the cross products, and add the diagonal.
    let (mut spill, mut carry) = (0, false);
    for (pair, &limb) in target.as_chunks_mut().0.iter_mut().zip(limbs) {
        let [low, high] = *pair;
        let doubled = slices::join(low, high) << 1 | u128::from(spill);
        let sum;
        (sum, carry) = doubled.carrying_add(u128::from(limb) * u128::from(limb), carry);
        (*pair, spill) = (slices::split(sum), high >> 63);
    }
}
