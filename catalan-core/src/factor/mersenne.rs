//! Primality of Mersenne numbers.

use super::primality::is_prime_word;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, word};
use crate::error::Error;

/// Whether `2^exponent - 1` is prime.
pub(crate) fn is_mersenne_prime(exponent: u64) -> Result<bool, Error> {
    if exponent == 2 || !is_prime_word(exponent) {
        return Ok(exponent == 2);
    }
    if has_small_factor(exponent) {
        return Ok(false);
    }
    Limits::current().check_products("the Lucas-Lehmer test", exponent, exponent)?;
    lucas_lehmer(exponent)
}

/// Tries the first few candidates `2kp + 1`, the only form that a factor of `2^p - 1` can have.
fn has_small_factor(exponent: u64) -> bool {
    let candidates =
        (1..exponent.min(1 << 16) / 64).map_while(|k| exponent.checked_mul(2 * k)?.checked_add(1));
    candidates.into_iter().any(|candidate| word::pow_mod(2, exponent, candidate) == 1)
}

/// Whether `2^exponent - 1` is prime, for an odd prime exponent.
fn lucas_lehmer(exponent: u64) -> Result<bool, Error> {
    if exponent < 64 {
        let modulus = (1 << exponent) - 1;
        return Ok((2..exponent)
            .fold(4, |s, _| (word::mul_mod(s, s, modulus) + modulus - 2) % modulus)
            == 0);
    }
    let (modulus, two) = ((Int::one() << exponent) - &Int::one(), Int::from(2u64));
    let mut s = Int::from(4u64);
    for done in 2..exponent {
        watch::poll("the Lucas-Lehmer test", done, exponent)?;
        let square = s.times(&s)?;
        s = (&square >> exponent) + &square.low_bits(exponent) - &two;
        if s >= modulus {
            s = s - &modulus;
        }
    }
    Ok(s.is_zero())
}
