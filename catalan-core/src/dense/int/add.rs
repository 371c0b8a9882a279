//! Sums and differences.

use std::ops::{Add, Sub};

use super::limbs::Limbs;
use super::{Int, slices};

impl Int {
    /// The sum with a number of magnitude `b` and the sign `negative`.
    #[inline]
    fn sum(&self, b: &[u64], negative: bool) -> Self {
        let a = self.magnitude();
        if self.negative == negative {
            let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
            let mut limbs = Limbs::collect(long.iter().copied(), 0);
            slices::add(&mut limbs, short);
            return Self::new(negative, limbs);
        }
        let (large, small, negative) =
            if slices::compare(a, b).is_ge() { (a, b, self.negative) } else { (b, a, negative) };
        let mut limbs = Limbs::from(large);
        slices::subtract(&mut limbs, small);
        Self::new(negative, limbs)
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

    #[inline]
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
