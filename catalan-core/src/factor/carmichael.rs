//! Carmichael's function: the period of powers modulo a number.

use super::factoring::{prime_factor, without_factor};
use super::sieve::small_primes;
use crate::dense::Int;
use crate::error::Error;

/// The Carmichael function of an odd modulus.
pub(crate) fn odd_period(modulus: &Int) -> Result<Int, Error> {
    let (mut rest, mut period) = (modulus.clone(), Int::one());
    let mut trial = small_primes().skip(1);
    while !rest.is_one() {
        let prime = prime_factor(&rest, &mut trial)?;
        let others = without_factor(rest.clone(), &prime)?;
        let part = rest.quotient(&others)?.quotient(&prime)?.times(&(prime - &Int::one()))?;
        period = period.quotient(&period.gcd(&part)?)?.times(&part)?;
        rest = others;
    }
    Ok(period)
}
