//! Long division a limb at a time (Knuth's algorithm D), for short divisors or short quotients.

use crate::dense::int::limbs::Limbs;
use crate::dense::int::{Int, slices};

/// A word that is not zero, with the inverse that turns division by it into two products, after
/// Möller and Granlund.
#[derive(Clone, Copy)]
pub(in crate::dense) struct WordDivisor {
    /// The word, shifted until its highest bit is set.
    normal: u64,
    shift: u32,
    inverse: u64,
}

impl WordDivisor {
    #[inline]
    pub fn new(word: u64) -> Self {
        let (shift, normal) = (word.leading_zeros(), word << word.leading_zeros());
        let [inverse, _] = slices::split(slices::join(u64::MAX, !normal) / u128::from(normal));
        Self { normal, shift, inverse }
    }

    /// The quotient and remainder by the shifted word, which must exceed `high`.
    #[inline]
    fn step(self, low: u64, high: u64) -> (u64, u64) {
        let estimate = u128::from(high) * u128::from(self.inverse) + slices::join(low, high);
        let [fraction, quotient] = slices::split(estimate);
        let quotient = quotient.wrapping_add(1);
        let rest = low.wrapping_sub(quotient.wrapping_mul(self.normal));
        let is_over = rest > fraction;
        let quotient = quotient.wrapping_sub(is_over.into());
        let rest = std::hint::select_unpredictable(is_over, rest.wrapping_add(self.normal), rest);
        if rest >= self.normal {
            std::hint::cold_path();
            return (quotient + 1, rest - self.normal);
        }
        (quotient, rest)
    }

    /// Divides in place, and returns the remainder.
    #[inline]
    pub fn divide(self, limbs: &mut [u64]) -> u64 {
        let mut rest = 0;
        for limb in limbs.iter_mut().rev() {
            let [low, high] = slices::split(u128::from(*limb) << (self.shift % 64));
            (*limb, rest) = self.step(low, rest | high);
        }
        rest >> self.shift
    }
}

/// For magnitudes, of which the dividend is no shorter.
pub(super) fn div_rem(dividend: &Int, divisor: &Int) -> (Int, Int) {
    let (a, d) = (dividend.magnitude(), divisor.magnitude());
    let [.., second, top] = *d else {
        let mut quotient = Limbs::from(a);
        let rest = WordDivisor::new(d[0]).divide(&mut quotient);
        return (Int::new(false, quotient), rest.into());
    };
    // Only the limbs that estimate a digit are shifted, which saves copying the operands.
    let shift = top.leading_zeros() % 64;
    let lift = |low, high| slices::split(slices::join(low, high) << shift)[1];
    let below = |limbs: &[u64], depth| limbs.len().checked_sub(depth).map_or(0, |i| limbs[i]);
    let (leading, next) = (WordDivisor::new(lift(second, top)), lift(below(d, 3), second));
    let mut rest = Vec::with_capacity(a.len() + 1);
    rest.extend_from_slice(a);
    rest.push(0);
    let mut quotient = Limbs::zeroed(a.len() - d.len() + 1);
    for (place, digit) in quotient.iter_mut().enumerate().rev() {
        let part = &mut rest[place..=place + d.len()];
        let [r0, r1, r2, r3] = [4, 3, 2, 1].map(|depth| below(part, depth));
        *digit = estimate([lift(r0, r1), lift(r1, r2), lift(r2, r3)], leading, next);
        if subtract_multiple(part, d, *digit) > r3 {
            // The estimate is at most one too large, and seldom is.
            *digit -= 1;
            slices::add(&mut part[..d.len()], d);
        }
        part[d.len()] = 0;
    }
    (Int::new(false, quotient), Int::from_limbs(&rest[..d.len()]))
}

/// The quotient of three limbs by two, capped to a limb.
#[inline]
fn estimate([low, middle, high]: [u64; 3], leading: WordDivisor, next: u64) -> u64 {
    let (mut digit, mut rest) = if high < leading.normal {
        let (digit, rest) = leading.step(middle, high);
        (digit, Some(rest))
    } else {
        (u64::MAX, middle.checked_add(leading.normal))
    };
    while let Some(short) = rest
        && u128::from(digit) * u128::from(next) > slices::join(low, short)
    {
        (digit, rest) = (digit - 1, short.checked_add(leading.normal));
    }
    digit
}

/// Subtracts `source * factor` from as many limbs. Returns the borrow.
#[inline]
fn subtract_multiple(target: &mut [u64], source: &[u64], factor: u64) -> u64 {
    let mut borrow = 0;
    for (limb, &other) in target.iter_mut().zip(source) {
        // Subtracting is adding to the complement.
        let (low, high) = other.carrying_mul(factor, !*limb);
        let (sum, overflow) = low.overflowing_add(borrow);
        (*limb, borrow) = (!sum, high + u64::from(overflow));
    }
    borrow
}
