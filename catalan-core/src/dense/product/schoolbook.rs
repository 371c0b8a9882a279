//! Short products, a row at a time.

use crate::dense::int::limbs::Limbs;
use crate::dense::int::slices;

/// From this length a square is quicker with each cross product taken once.
const SHORTEST_SQUARE: usize = 8;

/// All the limbs of a product, whose first operand is no shorter than its second.
#[inline]
pub(super) fn multiply(long: &[u64], short: &[u64]) -> Limbs {
    let mut limbs = Limbs::zeroed(long.len() + short.len());
    if short.len() >= SHORTEST_SQUARE && std::ptr::eq(long, short) {
        square(&mut limbs, long);
    } else {
        rows(&mut limbs, long, short);
    }
    limbs
}

#[inline]
fn rows(target: &mut [u64], long: &[u64], short: &[u64]) {
    for (row, &factor) in short.iter().enumerate() {
        target[row + long.len()] = slices::add_multiple(&mut target[row..], long, factor);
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
