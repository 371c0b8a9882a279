//! Factoring, as far as trial division and a short search reach.

use super::primality::is_probable_prime;
use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;

/// A cofactor longer than this is not even tested for primality.
const LONGEST_COFACTOR_BITS: u64 = 4096;

/// The steps that the search for a factor may take past a word, divided by the cofactor's limbs.
const SEARCH_STEPS: u64 = 1 << 20;

/// How many differences are multiplied together before one gcd is taken.
const BATCH: u64 = 64;

/// Divides out every power of `factor`. Recursing on its square keeps the divisions few.
pub(crate) fn without_factor(number: Int, factor: &Int) -> Result<Int, Error> {
    let (quotient, remainder) = number.div_rem(factor)?;
    if !remainder.is_zero() {
        return Ok(number);
    }
    let reduced = without_factor(quotient, &factor.times(factor)?)?;
    let (quotient, remainder) = reduced.div_rem(factor)?;
    Ok(if remainder.is_zero() { quotient } else { reduced })
}

/// Some prime factor of an odd number above one that no prime already taken from `trial` divides.
pub(crate) fn prime_factor(
    number: &Int,
    trial: &mut impl Iterator<Item = u64>,
) -> Result<Int, Error> {
    // Within a word the search below is sure to succeed, and is quicker than a long trial.
    let count = if number.bits() <= 64 { 24 } else { usize::MAX };
    for prime in trial.take(count).map(Int::from) {
        watch::tick("factoring the modulus")?;
        if number.modulo(&prime)?.is_zero() {
            return Ok(prime);
        }
    }
    let mut factor = number.clone();
    while factor.bits() <= LONGEST_COFACTOR_BITS {
        if is_probable_prime(&factor)? {
            return Ok(factor);
        }
        match proper_factor(&factor)? {
            Some(smaller) => factor = smaller,
            None => break,
        }
    }
    Err(Error::intractable(format_args!(
        "a remainder of this giant needs the factors of a {}-bit number, which are out of reach",
        factor.bits()
    )))
}

/// A proper factor of an odd composite: its square root, or one from Brent's form of Pollard's rho.
fn proper_factor(number: &Int) -> Result<Option<Int>, Error> {
    let root = number.sqrt()?;
    if root.times(&root)? == *number {
        return Ok(Some(root));
    }
    let limbs = number.limbs().len() as u64;
    let mut steps_left = if limbs == 1 { u64::MAX } else { SEARCH_STEPS / limbs / limbs.isqrt() };
    for constant in (1u64..).map(Int::from) {
        // A batch can swallow all the factors at once, so later tries look after every step.
        let batch = if constant.is_one() { BATCH } else { 1 };
        let (mut anchor, mut walker, mut product) = (Int::default(), Int::from(2u64), Int::one());
        for step in 1u64.. {
            let Some(left) = steps_left.checked_sub(1) else { return Ok(None) };
            steps_left = left;
            if step.is_power_of_two() {
                watch::tick("factoring the modulus")?;
                anchor = walker.clone();
            }
            walker = (&walker * &walker + &constant).modulo(number)?;
            product = (product * &(&walker - &anchor)).modulo(number)?;
            if step % batch == 0 {
                match product.gcd(number)? {
                    common if common == *number => break,
                    common if !common.is_one() => return Ok(Some(common)),
                    _ => {}
                }
            }
        }
    }
    Ok(None)
}
