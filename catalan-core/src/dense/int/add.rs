//! Sums and differences.

use std::ops::{Add, Sub};

use super::limbs::Limbs;
use super::{Int, slices};

/// A number below 2^126, to which another can be added.
#[inline(always)]
fn short(magnitude: &[u64], negative: bool) -> Option<i128> {
    let value = match *magnitude {
        [] => 0,
        [low] => low.into(),
        [low, high] if high < 1 << 62 => slices::join(low, high).cast_signed(),
        _ => return None,
    };
    Some(if negative { -value } else { value })
}

impl Int {
    /// The sum with a number of magnitude `b` and the sign `negative`.
    #[inline(always)]
    fn sum(&self, b: &[u64], negative: bool) -> Self {
        let a = self.magnitude();
        if let (Some(a), Some(b)) = (short(a, self.negative), short(b, negative)) {
            return (a + b).into();
        }
        let (limbs, negative) = if self.negative == negative {
            let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
            (slices::combined::<false>(long, short), negative)
        } else if slices::compare(a, b).is_ge() {
            (slices::combined::<true>(a, b), self.negative)
        } else {
            (slices::combined::<true>(b, a), negative)
        };
        Self::new(negative, Limbs::Heap(limbs))
    }

    /// The same in place, where there is room.
    fn into_sum(mut self, other: &[u64], negative: bool) -> Self {
        if self.limbs.len() < other.len() {
            return self.sum(other, negative);
        }
        if self.negative == negative {
            if slices::add(&mut self.limbs, other) {
                self.limbs.push(1);
            }
            return self;
        }
        let is_smaller = slices::subtract(&mut self.limbs, other);
        if is_smaller {
            slices::negate(&mut self.limbs);
        }
        Self::new(self.negative != is_smaller, self.limbs)
    }

    pub(in crate::dense) fn less(self, magnitude: &[u64]) -> Self {
        self.into_sum(slices::trimmed(magnitude), true)
    }
}

impl Add for &Int {
    type Output = Int;

    #[inline(always)]
    fn add(self, other: &Int) -> Int {
        self.sum(other.magnitude(), other.negative)
    }
}

impl Sub for &Int {
    type Output = Int;

    #[inline]
    fn sub(self, other: &Int) -> Int {
        self.sum(other.magnitude(), !other.negative)
    }
}

impl Add<&Int> for Int {
    type Output = Int;

    #[inline]
    fn add(self, other: &Int) -> Int {
        self.into_sum(other.magnitude(), other.negative)
    }
}

impl Sub<&Int> for Int {
    type Output = Int;

    #[inline]
    fn sub(self, other: &Int) -> Int {
        self.into_sum(other.magnitude(), !other.negative)
    }
}
