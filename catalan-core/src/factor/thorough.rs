//! Factoring for its own sake, which is worth a second or so more than the short search.

use super::curves::Curves;
use super::factoring::{Factors, partly, without_factor};
use super::primality::is_probable_prime;
use super::sieve::small_primes;
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;

/// The word products that the curves may take for each bit of the limit on dense size.
const STEPS_PER_BIT: u64 = 2;

/// After the short search no factor is shorter than this.
const SHORTEST_FACTOR_BITS: u64 = 16;

/// The primes that were found in a positive number, and the parts that were not split. A prime
/// may come more than once, but it divides none of those parts.
pub(crate) fn thoroughly(number: &Int) -> Result<(Factors, Factors), Error> {
    let max_bits = Limits::current().max_bits();
    let mut curves = Curves::within(STEPS_PER_BIT * max_bits);
    let (mut primes, mut unsplit) = (Factors::new(), Factors::new());
    let mut pending = vec![(number.clone(), 1)];
    while let Some((part, exponent)) = pending.pop() {
        let (found, rest) = partly(&part)?;
        primes.extend(found.into_iter().map(|(prime, count)| (prime, count * exponent)));
        if rest.is_one() {
            continue;
        }
        // A primality test takes about the square of the length.
        if rest.bits() > max_bits.isqrt() {
            unsplit.push((rest, exponent));
        } else if let Some((root, degree)) = as_power(&rest)? {
            pending.push((root, degree * exponent));
        } else if is_probable_prime(&rest)? {
            primes.push((rest, exponent));
        } else if let Some(factor) = curves.proper_factor(&rest)? {
            let (other, count) = without_factor(rest, &factor)?;
            pending.extend([(other, exponent), (factor, count * exponent)]);
        } else {
            unsplit.push((rest, exponent));
        }
    }
    for (part, exponent) in &mut unsplit {
        for (prime, total) in primes.iter_mut().filter(|(p, _)| p.bits() > SHORTEST_FACTOR_BITS) {
            let count;
            (*part, count) = without_factor(std::mem::take(part), prime)?;
            *total += count * *exponent;
        }
    }
    unsplit.retain(|(part, _)| !part.is_one());
    Ok((primes, unsplit))
}

/// A root and its prime degree.
fn as_power(number: &Int) -> Result<Option<(Int, u64)>, Error> {
    for degree in small_primes().take_while(|degree| degree * SHORTEST_FACTOR_BITS <= number.bits())
    {
        let root = number.nth_root(degree)?;
        if root.pow(degree)? == *number {
            return Ok(Some((root, degree)));
        }
    }
    Ok(None)
}
