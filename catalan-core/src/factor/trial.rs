//! Questions that small primes answer about a number whose residues can be had.

use super::primality::is_prime_word;
use super::sieve::small_primes;
use crate::dense::word;
use crate::error::Error;

/// How many primes are asked whether a number is a power.
const WITNESSES: usize = 48;

/// The first so many primes, in batches whose products fit a word, each with that product. One pass
/// over a long number then serves a whole batch.
pub(crate) fn prime_batches(count: usize) -> impl Iterator<Item = (Vec<u64>, u64)> {
    let mut primes = small_primes().take(count).peekable();
    std::iter::from_fn(move || {
        let (mut batch, mut product) = (Vec::new(), 1u64);
        while let Some(prime) = primes.next_if(|&prime| product.checked_mul(prime).is_some()) {
            batch.push(prime);
            product *= prime;
        }
        (product > 1).then_some((batch, product))
    })
}

/// Whether a number is no power of this degree modulo some prime that is 1 modulo the degree.
pub(crate) fn shows_no_root(
    degree: u64,
    mut residue: impl FnMut(u64) -> Result<Option<u64>, Error>,
) -> Result<bool, Error> {
    if !(2..1 << 32).contains(&degree) {
        return Ok(false);
    }
    for prime in (1..).map(|k| k * degree + 1).filter(|&n| is_prime_word(n)).take(WITNESSES) {
        if residue(prime)?.is_some_and(|residue| word::pow_mod(residue, prime / degree, prime) > 1)
        {
            return Ok(true);
        }
    }
    Ok(false)
}
