//! Division by a reciprocal, a block of the quotient at a time.

use super::reciprocal::Reciprocal;
use super::{is_short, long_power_of_two, short_div_rem};
use crate::context::{memory, watch};
use crate::dense::int::limbs::{Limbs, try_zeroed};
use crate::dense::int::{Int, slices};
use crate::dense::product::{Multiplier, REPORTED};
use crate::dense::transform::{MOST_FOR_THREE, spectrum_bytes};
use crate::dense::word;
use crate::error::Error;

/// The estimate of a block has this many bits after the point, and is off by under 8 of the last.
const GUARD: u64 = 40;

/// A positive number, made ready to divide by.
pub(crate) struct Divisor {
    value: Multiplier,
    /// The reciprocal and the limbs in a block, unless long division is quicker.
    blocks: Option<(Multiplier, usize)>,
}

impl Divisor {
    /// For about `uses` quotients of about `quotient_bits` each. Any dividend gets the right answer.
    pub fn new(value: &Int, quotient_bits: u64, uses: u64) -> Result<Self, Error> {
        let value = Int::from_limbs(value.magnitude());
        let (length, wanted) = (value.magnitude().len(), quotient_bits / 64 + 1);
        if is_short(word::index(wanted), length, uses) || long_power_of_two(&value).is_some() {
            return Ok(Self { value: Multiplier::new(value, 0)?, blocks: None });
        }
        // Longer blocks need a longer reciprocal, but fewer passes over the divisor.
        let count = (7 * wanted / (length as u64).saturating_mul(uses.max(1))).isqrt();
        let block = word::index(wanted.div_ceil(count.max(wanted.div_ceil(4 * length as u64))));
        // Halving a block costs nothing if that saves a prime, and it saves much memory.
        let saves = (MOST_FOR_THREE..2 * MOST_FOR_THREE - 2).contains(&block) && uses < 3;
        let block = if saves { block.div_ceil(2) } else { block };
        // The two that are kept, one for each product in turn, and a few copies of the numbers.
        let [first, second] = [2 * block, length].map(|limbs| spectrum_bytes(limbs as u64));
        let bytes = first + second + first.max(second) + 32 * (length as u64 + wanted);
        memory::reserve("the division", bytes)?;
        let reciprocal = Reciprocal::new(&value, 64 * block as u64 + GUARD)?.value;
        let bound = word::index((value.bits() + 1).div_ceil(64));
        Ok(Self {
            blocks: Some((Multiplier::new(reciprocal, block + 1)?, block)),
            value: Multiplier::bounded(value, block + 1, bound)?,
        })
    }

    /// The least non-negative residue of any number.
    pub fn modulo(&self, number: &Int) -> Result<Int, Error> {
        let (_, rest) = self.divide(number, true)?;
        Ok(if number.is_negative() && !rest.is_zero() { self.value.value() - &rest } else { rest })
    }

    /// The quotient of a number that is not negative.
    pub fn quotient(&self, dividend: &Int) -> Result<Int, Error> {
        Ok(self.divide(dividend, false)?.0)
    }

    /// Divides the magnitude. Without `needs_remainder`, what is returned in its place means nothing.
    pub(in crate::dense) fn divide(
        &self,
        dividend: &Int,
        needs_remainder: bool,
    ) -> Result<(Int, Int), Error> {
        let (divisor, limbs) = (self.value.value(), dividend.magnitude());
        let blocks = self.blocks.as_ref().filter(|_| dividend.cmp_magnitude(divisor).is_ge());
        let Some((reciprocal, block)) = blocks else {
            return short_div_rem(dividend, divisor, needs_remainder);
        };
        let length = word::index((dividend.bits() - divisor.bits()) / 64 + 1);
        let mut quotient = try_zeroed(length)?;
        let mut rest = Int::from_limbs(&limbs[length..]);
        for (index, digits) in quotient.chunks_mut(*block).enumerate().rev() {
            let place = index * block;
            if limbs.len() > REPORTED {
                watch::poll("division", (length - place - digits.len()) as u64, length as u64)?;
            }
            let part = [&limbs[place..][..digits.len()], rest.magnitude()].concat();
            let part = Int::new(false, Limbs::Heap(part));
            let leading = &part >> (divisor.bits() - GUARD);
            let scaled = reciprocal.times(leading.magnitude())?;
            let point = 64 * *block as u64 + 2 * GUARD;
            let mut estimate = &scaled >> point;
            let fraction = slices::window(scaled.magnitude(), point - 64) >> 32;
            drop((leading, scaled));
            // The last remainder is needed only to settle an estimate that is almost whole.
            if needs_remainder || index > 0 || fraction == 0 || fraction == u64::from(u32::MAX) {
                rest = -self.value.excess(estimate.magnitude(), part.magnitude())?;
                if rest.is_negative() {
                    (estimate, rest) = (estimate - &Int::one(), rest + divisor);
                } else if rest >= *divisor {
                    (estimate, rest) = (estimate + &Int::one(), rest - divisor);
                }
                debug_assert!(!rest.is_negative() && rest < *divisor);
            }
            digits[..estimate.magnitude().len()].copy_from_slice(estimate.magnitude());
        }
        Ok((Int::new(false, Limbs::Heap(quotient)), rest))
    }
}
