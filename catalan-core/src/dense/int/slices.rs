//! Linear passes over limbs, the lowest first.

#![expect(clippy::cast_possible_truncation, reason = "a double word is split in two")]

use std::cmp::Ordering;

/// Carries stay in the processor's flag for this many limbs at a time.
const UNROLLED: usize = 8;

#[inline]
pub fn trimmed(mut limbs: &[u64]) -> &[u64] {
    while let [lower @ .., 0] = limbs {
        limbs = lower;
    }
    limbs
}

/// For limbs with no high zeros.
#[inline]
pub fn bits(limbs: &[u64]) -> u64 {
    limbs.last().map_or(0, |top| limbs.len() as u64 * 64 - u64::from(top.leading_zeros()))
}

/// For limbs with no high zeros.
#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The 64 bits from `place` up.
#[inline]
pub fn window(limbs: &[u64], place: u64) -> u64 {
    let limb = |index| usize::try_from(index).ok().and_then(|i| limbs.get(i)).map_or(0, |&l| l);
    (join(limb(place / 64), limb(place / 64 + 1)) >> (place % 64)) as u64
}

#[inline]
pub fn join(low: u64, high: u64) -> u128 {
    u128::from(high) << 64 | u128::from(low)
}

#[inline]
pub fn split(double: u128) -> [u64; 2] {
    [double as u64, (double >> 64) as u64]
}

#[inline]
fn step<const SUBTRACT: bool>(a: u64, b: u64, carry: &mut bool) -> u64 {
    let limb;
    (limb, *carry) = if SUBTRACT { a.borrowing_sub(b, *carry) } else { a.carrying_add(b, *carry) };
    limb
}

#[inline(always)]
fn steps<const SUBTRACT: bool>(
    mut a: [u64; UNROLLED],
    b: [u64; UNROLLED],
    carry: &mut bool,
) -> [u64; UNROLLED] {
    for index in 0..UNROLLED {
        a[index] = step::<SUBTRACT>(a[index], b[index], carry);
    }
    a
}

/// The sum, or the difference if that is not negative.
#[inline(always)]
pub fn combined<const SUBTRACT: bool>(long: &[u64], short: &[u64]) -> Vec<u64> {
    let mut limbs = Vec::with_capacity(long.len() + 1);
    limbs.extend_from_slice(long);
    if accumulate::<SUBTRACT>(&mut limbs, short) {
        limbs.push(1);
    }
    limbs
}

/// Adds or subtracts a number no longer than `target`. Returns the carry or borrow.
#[inline]
pub fn accumulate<const SUBTRACT: bool>(target: &mut [u64], source: &[u64]) -> bool {
    let (low, high) = target.split_at_mut(source.len());
    let ((groups, rest), (others, other_rest)) =
        (low.as_chunks_mut::<UNROLLED>(), source.as_chunks::<UNROLLED>());
    let mut carry = false;
    for (group, other) in groups.iter_mut().zip(others) {
        *group = steps::<SUBTRACT>(*group, *other, &mut carry);
    }
    for (limb, &other) in rest.iter_mut().zip(other_rest) {
        *limb = step::<SUBTRACT>(*limb, other, &mut carry);
    }
    carry && ripple::<SUBTRACT>(high)
}

#[inline]
pub fn add(target: &mut [u64], source: &[u64]) -> bool {
    accumulate::<false>(target, source)
}

#[inline]
pub fn subtract(target: &mut [u64], source: &[u64]) -> bool {
    accumulate::<true>(target, source)
}

/// Adds or subtracts one. Returns the carry or borrow.
#[inline]
pub fn ripple<const SUBTRACT: bool>(limbs: &mut [u64]) -> bool {
    limbs.iter_mut().all(|limb| {
        let mut carry = true;
        *limb = step::<SUBTRACT>(*limb, 0, &mut carry);
        carry
    })
}

/// Whether a number in two's complement is negative.
#[inline]
pub fn has_sign(limbs: &[u64]) -> bool {
    limbs.last().is_some_and(|top| top >> 63 == 1)
}

/// Adds a number in two's complement, no longer than `target`. Returns the carry: -1, 0 or 1.
pub fn add_signed(target: &mut [u64], source: &[u64]) -> i64 {
    let carry = add(target, source);
    i64::from(carry) - i64::from(has_sign(source) && ripple::<true>(&mut target[source.len()..]))
}

/// In two's complement.
pub fn negate(limbs: &mut [u64]) {
    for limb in &mut *limbs {
        *limb = !*limb;
    }
    ripple::<false>(limbs);
}

/// Multiplies by `factor` and adds `carry`. Returns the limb above.
#[inline]
pub fn scale(limbs: &mut [u64], factor: u64, mut carry: u64) -> u64 {
    for limb in limbs {
        (*limb, carry) = limb.carrying_mul(factor, carry);
    }
    carry
}

/// Adds `source * factor` to as many limbs. Returns the carry.
#[inline]
pub fn add_multiple(target: &mut [u64], source: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (limb, &other) in target.iter_mut().zip(source) {
        // The carry comes in last, so that one limb waits least for the one before.
        let (low, high) = other.carrying_mul(factor, *limb);
        let overflow;
        (*limb, overflow) = low.overflowing_add(carry);
        carry = high + u64::from(overflow);
    }
    carry
}
