//! Quotients and remainders.

mod divisor;
mod reciprocal;
mod schoolbook;

pub(crate) use divisor::Divisor;
pub(super) use reciprocal::Reciprocal;
pub(super) use schoolbook::WordDivisor;

use super::Int;
use super::product::{REPORTED, is_transformed};
use crate::context::watch;
use crate::error::Error;

/// With a quotient or divisor of at most this many limbs, long division is always quickest.
const SHORT: usize = 24;

/// Whether long division beats a reciprocal that serves `uses` times.
#[inline]
fn is_short(quotient: usize, divisor: usize, uses: u64) -> bool {
    let (shorter, thirds) = (quotient.min(divisor), if uses > 2 { 3 } else { 2 });
    // It cannot be cancelled, so it must also be quick.
    let is_quick = || shorter < 1 << 10 && quotient.saturating_mul(divisor) < 1 << 27;
    shorter <= SHORT || (is_quick() && !is_transformed(quotient * thirds / 3, divisor * thirds / 3))
}

/// The exponent of a divisor that is a power of two and longer than a word.
#[inline]
fn long_power_of_two(divisor: &Int) -> Option<u64> {
    let [0, .., _] = divisor.magnitude() else { return None };
    Some(divisor.trailing_zeros()).filter(|twos| twos + 1 == divisor.bits())
}

/// Divides the magnitudes. Only GMP gains by leaving out the remainder.
#[inline]
#[cfg_attr(not(feature = "gmp"), expect(unused_variables))]
fn short_div_rem(
    dividend: &Int,
    divisor: &Int,
    needs_remainder: bool,
) -> Result<(Int, Int), Error> {
    assert!(!divisor.is_zero(), "callers refuse a division by zero");
    if dividend.cmp_magnitude(divisor).is_lt() {
        return Ok((Int::default(), Int::from_limbs(dividend.magnitude())));
    }
    if let Some(twos) = long_power_of_two(divisor) {
        let magnitude = Int::from_limbs(dividend.magnitude());
        return Ok((&magnitude >> twos, magnitude.low_bits(twos)));
    }
    if dividend.magnitude().len() > REPORTED && divisor.magnitude().len() > 1 {
        watch::tick("division")?;
    }
    #[cfg(feature = "gmp")]
    if let Some(result) = super::gmp::div_rem(dividend, divisor, needs_remainder) {
        return Ok(result);
    }
    Ok(schoolbook::div_rem(dividend, divisor))
}

impl Int {
    /// The quotient and remainder of a non-negative number by a positive one.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, true)
    }

    /// The quotient by a positive number, rounded towards zero.
    #[inline]
    pub fn quotient(&self, divisor: &Self) -> Result<Self, Error> {
        Ok(self.divide(divisor, false)?.0)
    }

    /// The least non-negative residue of any number by a positive one.
    #[inline]
    pub fn modulo(&self, modulus: &Self) -> Result<Self, Error> {
        let (_, remainder) = self.divide(modulus, true)?;
        Ok(if remainder.is_negative() { remainder + modulus } else { remainder })
    }

    /// Rounds towards zero, whatever the signs.
    #[inline]
    fn divide(&self, divisor: &Self, needs_remainder: bool) -> Result<(Self, Self), Error> {
        let length = divisor.magnitude().len();
        let (quotient, remainder) =
            if is_short(self.magnitude().len().saturating_sub(length), length, 1) {
                short_div_rem(self, divisor, needs_remainder)?
            } else {
                Divisor::new(divisor, self.bits() - divisor.bits(), 1)?
                    .divide(self, needs_remainder)?
            };
        let differ = self.is_negative() != divisor.is_negative();
        Ok((quotient.negated_if(differ), remainder.negated_if(self.is_negative())))
    }
}
