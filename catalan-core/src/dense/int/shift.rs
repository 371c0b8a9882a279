//! Shifts. One to the right rounds towards minus infinity.

use std::ops::{Shl, Shr};

use super::limbs::Limbs;
use super::{Int, slices};
use crate::dense::word;

impl Shl<u64> for &Int {
    type Output = Int;

    #[inline]
    fn shl(self, count: u64) -> Int {
        let source = self.magnitude();
        let [first, .., last] = *source else {
            return source.first().map_or_else(Int::default, |&word| {
                let mut limbs = Limbs::zeroed(word::index(count / 64) + 2);
                let top = limbs.last_chunk_mut().expect("there are two");
                *top = slices::split(u128::from(word) << (count % 64));
                Int::new(self.negative, limbs)
            });
        };
        let (skipped, shift) = (word::index(count / 64), count % 64);
        let spill = |limb: u64| limb >> 1 >> (63 - shift);
        let mut limbs = Limbs::zeroed(skipped + source.len() + 1);
        let target = &mut limbs[skipped..];
        (target[0], target[source.len()]) = (first << shift, spill(last));
        for (limb, (&low, &high)) in target[1..].iter_mut().zip(source.iter().zip(&source[1..])) {
            *limb = high << shift | spill(low);
        }
        Int::new(self.negative, limbs)
    }
}

impl Shr<u64> for &Int {
    type Output = Int;

    #[inline]
    fn shr(self, count: u64) -> Int {
        let mut limbs = shifted_down(self.magnitude(), count);
        if self.negative && self.trailing_zeros() < count && slices::ripple::<false>(&mut limbs) {
            limbs.push(1);
        }
        Int::new(self.negative, limbs)
    }
}

#[inline]
fn shifted_down(limbs: &[u64], count: u64) -> Limbs {
    let kept = usize::try_from(count / 64).ok().and_then(|skipped| limbs.get(skipped..));
    let Some(kept @ [.., top]) = kept else { return Limbs::default() };
    let shift = count % 64;
    let lower =
        kept.iter().zip(&kept[1..]).map(|(low, high)| low >> shift | high << 1 << (63 - shift));
    Limbs::collect(lower, top >> shift)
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
