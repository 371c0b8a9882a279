//! Lehmer's greatest common divisor, for where the library's own works a bit at a time.

use super::Int;
use super::backend::NATIVE_GCD_BITS;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::Error;

/// How much of the operands one round looks at. The cofactors stay below its square root.
const LEADING_BITS: u64 = 124;

impl Int {
    /// For operands that are not negative.
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        let (mut large, mut small) = (self.max(other).clone(), self.min(other).clone());
        let total = small.bits();
        Limits::current().check_steps("the gcd", (total / 32).saturating_pow(2))?;
        while NATIVE_GCD_BITS < small.bits() {
            watch::poll("the gcd", total - small.bits(), total)?;
            (large, small) = if let Some([a, b, c, d]) = cofactors(&large, &small) {
                (&large * &a + &(&small * &b), large * &c + &(small * &d))
            } else {
                let remainder = large.modulo(&small)?;
                (small, remainder)
            };
        }
        if small.is_zero() {
            return Ok(large);
        }
        Ok(small.native_gcd(&large.modulo(&small)?))
    }
}

/// The matrix of as many of Euclid's steps as the leading bits decide, if they decide any.
fn cofactors(large: &Int, small: &Int) -> Option<[Int; 4]> {
    let ignored = large.bits().saturating_sub(LEADING_BITS);
    let (mut high, mut low) = ((large >> ignored).to_i128()?, (small >> ignored).to_i128()?);
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    // The true ratio lies between the two computed here, so a quotient they share is the true one.
    while low + c > 0 && low + d > 0 {
        let quotient = (high + a) / (low + c);
        if quotient != (high + b) / (low + d) {
            break;
        }
        [a, b, c, d] = [c, d, a - quotient * c, b - quotient * d];
        (high, low) = (low, high - quotient * low);
    }
    (b != 0).then(|| [a, b, c, d].map(Int::from))
}
