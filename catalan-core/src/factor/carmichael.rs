//! Carmichael's function: the period of powers modulo a number.

use super::factoring::factorise;
use crate::dense::Int;
use crate::error::Error;

/// The Carmichael function of an odd modulus.
pub(crate) fn odd_period(modulus: &Int) -> Result<Int, Error> {
    let mut period = Int::one();
    for (prime, exponent) in factorise(modulus)? {
        let part = prime.pow(exponent - 1)?.times(&(prime - &Int::one()))?;
        period = period.quotient(&period.gcd(&part)?)?.times(&part)?;
    }
    Ok(period)
}
