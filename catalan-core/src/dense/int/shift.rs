//! Shifts. One to the right rounds towards minus infinity.

use std::ops::{Shl, Shr};

use super::limbs::Limbs;
use super::{Int, slices};
use crate::dense::word;

impl Shl<u64> for &Int {
    type Output = Int;

    #[inline(always)]
    fn shl(self, count: u64) -> Int {
        let source = self.magnitude();
        let first = match *source {
            [] => return Int::default(),
            [word] if count <= 64 => {
                return Int::from(u128::from(word) << count).negated_if(self.negative);
            }
            [first, ..] => first,
        };
        let (skipped, shift) = (word::index(count / 64), count % 64);
        let mut limbs = Vec::with_capacity(skipped + source.len() + 1);
        limbs.extend(std::iter::repeat_n(0, skipped));
        if shift == 0 {
            limbs.extend_from_slice(source);
        } else {
            limbs.push(first << shift);
            append_shifted(&mut limbs, source, 64 - shift);
        }
        Int { negative: self.negative, limbs: Limbs::Heap(limbs) }
    }
}

impl Shr<u64> for &Int {
    type Output = Int;

    #[inline(always)]
    fn shr(self, count: u64) -> Int {
        if self.negative { self.negative_shr(count) } else { shifted_down(self.magnitude(), count) }
    }
}

#[inline(always)]
fn shifted_down(limbs: &[u64], count: u64) -> Int {
    let kept = usize::try_from(count / 64).ok().and_then(|skipped| limbs.get(skipped..));
    let (kept, shift) = (kept.unwrap_or_default(), count % 64);
    match *kept {
        [] => Int::default(),
        [low] => (low >> shift).into(),
        [low, high] => (slices::join(low, high) >> shift).into(),
        _ => {
            let mut limbs = Vec::with_capacity(kept.len());
            append_shifted(&mut limbs, kept, shift);
            Int { negative: false, limbs: Limbs::Heap(limbs) }
        }
    }
}

/// Shifts one or more limbs down by less than one, and leaves off a high zero.
#[inline(always)]
fn append_shifted(target: &mut Vec<u64>, source: &[u64], shift: u64) {
    if shift == 0 {
        return target.extend_from_slice(source);
    }
    target.extend(source.array_windows().map(|&[low, high]| low >> shift | high << (64 - shift)));
    let top = source[source.len() - 1] >> shift;
    if top != 0 {
        target.push(top);
    }
}

impl Shl<u64> for Int {
    type Output = Int;

    #[inline]
    fn shl(self, count: u64) -> Int {
        if count == 0 { self } else { &self << count }
    }
}

impl Shr<u64> for Int {
    type Output = Int;

    #[inline]
    fn shr(self, count: u64) -> Int {
        if count == 0 { self } else { &self >> count }
    }
}

impl Int {
    /// Becomes `source >> count`, in its own memory if that is of about the right size.
    #[inline(always)]
    pub fn assign_shr(&mut self, source: &Self, count: u64) {
        let kept = source.limbs.get(usize::try_from(count / 64).unwrap_or(usize::MAX)..);
        match kept {
            Some(kept @ [_, _, ..]) if !source.negative => {
                self.overwrite(kept.len(), |limbs| append_shifted(limbs, kept, count % 64));
            }
            _ => *self = source >> count,
        }
    }

    fn negative_shr(&self, count: u64) -> Self {
        let is_inexact = self.trailing_zeros() < count;
        -(shifted_down(self.magnitude(), count) + &u64::from(is_inexact).into())
    }

    /// The value modulo `2^count`, never negative.
    pub fn low_bits(&self, count: u64) -> Self {
        if !self.negative && count >= self.bits() {
            return self.clone();
        }
        let length = word::index(count.div_ceil(64));
        let mut limbs = self.twos_complement(length);
        if let Some(top) = limbs.last_mut() {
            *top &= u64::MAX >> (count.wrapping_neg() % 64);
        }
        Self::new(false, limbs)
    }
}
