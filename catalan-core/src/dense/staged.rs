//! Products, quotients and roots that can be cancelled.
//!
//! A call into the dense library cannot be interrupted. While an observer is watching, the longest
//! operands are therefore halved until each call is short, with a report between calls.

use super::Int;
use super::backend::{NATIVE_SQRT_BITS, UNINTERRUPTED_BITS};
use crate::context::watch;
use crate::error::Error;

/// With an operand this short, a product or quotient takes time linear in the other.
const SHORT_BITS: u64 = 4096;

/// Work on operands this long is reported, whichever library does it.
const REPORTED_BITS: u64 = if cfg!(test) { 4 * SHORT_BITS } else { 1 << 22 };

/// Unit tests reach the staged paths on short numbers.
pub(super) const LONGEST_PIECE: u64 = if cfg!(test) { REPORTED_BITS } else { UNINTERRUPTED_BITS };

/// Reports long work on `bits`, and says whether to cut it up because an observer may cancel it.
#[inline]
pub(super) fn is_staged(operation: &'static str, bits: u64) -> Result<bool, Error> {
    if bits <= REPORTED_BITS {
        return Ok(false);
    }
    watch::tick(operation)?;
    Ok(bits > LONGEST_PIECE && watch::is_watched())
}

impl Int {
    #[inline]
    pub fn times(&self, other: &Self) -> Result<Self, Error> {
        let (long, short) = (self.bits().max(other.bits()), self.bits().min(other.bits()));
        if short > SHORT_BITS && is_staged("multiplication", long)? {
            self.karatsuba(other, long / 2)
        } else {
            Ok(self * other)
        }
    }

    fn karatsuba(&self, other: &Self, half: u64) -> Result<Self, Error> {
        let (long, short) = if self.bits() >= other.bits() { (self, other) } else { (other, self) };
        let (a1, a0) = (long >> half, long.low_bits(half));
        if short.bits() <= half {
            return Ok((a1.times(short)? << half) + &a0.times(short)?);
        }
        let (b1, b0) = (short >> half, short.low_bits(half));
        let (high, low) = (a1.times(&b1)?, a0.times(&b0)?);
        let middle = (a1 + &a0).times(&(b1 + &b0))? - &high - &low;
        Ok((((high << half) + &middle) << half) + &low)
    }

    /// The quotient and remainder of a non-negative number by a positive one.
    #[inline]
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        if self.division_is_staged(divisor)? {
            self.div_rem_by_halves(divisor)
        } else {
            Ok(self.native_div_rem(divisor))
        }
    }

    /// The quotient of a non-negative number by a positive one.
    #[inline]
    pub fn quotient(&self, divisor: &Self) -> Result<Self, Error> {
        if self.division_is_staged(divisor)? {
            Ok(self.div_rem_by_halves(divisor)?.0)
        } else {
            Ok(self.native_div(divisor))
        }
    }

    /// The least non-negative residue of any number by a positive one.
    #[inline]
    pub fn modulo(&self, modulus: &Self) -> Result<Self, Error> {
        let remainder = if !self.division_is_staged(modulus)? {
            self.native_rem(modulus)
        } else if self.is_negative() {
            -(-self.clone()).div_rem_by_halves(modulus)?.1
        } else {
            self.div_rem_by_halves(modulus)?.1
        };
        Ok(if remainder.is_negative() { remainder + modulus } else { remainder })
    }

    #[inline]
    fn division_is_staged(&self, divisor: &Self) -> Result<bool, Error> {
        let shorter = divisor.bits().min(self.bits().saturating_sub(divisor.bits()));
        Ok(shorter > SHORT_BITS && is_staged("division", self.bits())?)
    }

    fn div_rem_by_halves(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        let quotient_bits = self.bits() - divisor.bits();
        if divisor.bits() > quotient_bits + 128 {
            // The divisor's low bits can only make this estimate one too large.
            let ignored = divisor.bits() - quotient_bits - 64;
            let estimate = (self >> ignored).quotient(&(divisor >> ignored))?;
            let remainder = self - &estimate.times(divisor)?;
            return Ok(if remainder.is_negative() {
                (estimate - &Self::one(), remainder + divisor)
            } else {
                (estimate, remainder)
            });
        }
        let half = quotient_bits / 2;
        let (high, carried) = (self >> half).div_rem(divisor)?;
        let (low, remainder) = ((carried << half) + &self.low_bits(half)).div_rem(divisor)?;
        Ok(((high << half) + &low, remainder))
    }

    /// The square root of a non-negative number, rounded down.
    pub fn sqrt(&self) -> Result<Self, Error> {
        if !(NATIVE_SQRT_BITS < self.bits() || is_staged("the square root", self.bits())?) {
            return Ok(self.native_sqrt());
        }
        // The root of the top half, then one Newton step, which overshoots by at most one.
        let shift = self.bits() / 4 - 2;
        let upper = (self >> (2 * shift)).sqrt()?;
        let root = (&upper << (shift - 1)) + &(self >> (shift + 1)).quotient(&upper)?;
        Ok(if root.times(&root)? > *self { root - &Self::one() } else { root })
    }
}
