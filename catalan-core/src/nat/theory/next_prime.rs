//! The search for the next prime: a sieve over a window, then a test of what is left.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::factor::primality::{is_prime_word, is_probable_prime};
use crate::factor::sieve::primes_up_to;
use crate::nat::repr::value::Nat;

const OPERATION: &str = "the search for a prime";

/// Primes lie 0.69 apart for each bit of their length, and the sieve leaves about one number in 26.
const BITS_PER_TEST: u64 = 38;

/// Sieving further than this saves less than it costs at any length that can be tested.
const LARGEST_SIEVE: u64 = 1 << 24;

impl Nat {
    /// The least prime above this number, in the sense of [`is_prime`](Self::is_prime).
    ///
    /// About *n* / 38 modular powers for *n* bits.
    ///
    /// # Errors
    ///
    /// If a search of the usual length is past the [`Limits`].
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// let googol = Nat::from(10u8).pow(&Nat::from(100u8));
    /// assert_eq!(googol.next_prime()?, googol + 267u16);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn next_prime(&self) -> Result<Self, Error> {
        let in_word = |from| (from..u64::MAX).map(|n| n + 1).find(|&n| is_prime_word(n));
        if let Some(prime) = self.to_u64().and_then(in_word) {
            return Ok(Self::word(prime));
        }
        let number = self.to_int("the number").map_err(|error| error.in_course_of(OPERATION))?;
        let bits = number.bits();
        let products = bits.saturating_mul(bits / BITS_PER_TEST + 3);
        Limits::current().check_products(OPERATION, products, bits)?;
        let mut start = (&*number + &Int::one()) | &Int::one();
        loop {
            for step in survivors(&start, bits)? {
                watch::tick(OPERATION)?;
                let candidate = &start + &Int::from(2 * step);
                if is_probable_prime(&candidate)? {
                    return Self::from_int(candidate).admitted(OPERATION);
                }
            }
            start = start + &Int::from(2 * bits);
        }
    }
}

/// The steps below `count` at which `start + 2 * step` has no small factor. `start` is odd, and
/// above every prime that is tried.
fn survivors(start: &Int, count: u64) -> Result<impl Iterator<Item = u64> + use<>, Error> {
    let mut is_struck = vec![false; word::index(count)];
    let reach = start.bits().saturating_mul(start.bits() / 4).min(LARGEST_SIEVE);
    for prime in primes_up_to(reach)?.skip(1) {
        watch::tick(OPERATION)?;
        let residue = start.modulo(&prime.into())?.to_u64().expect("it is below the prime");
        let first = word::mul_mod(prime - residue, prime.div_ceil(2), prime);
        for step in (first..count).step_by(word::index(prime)) {
            is_struck[word::index(step)] = true;
        }
    }
    Ok((0..count).zip(is_struck).filter_map(|(step, is_struck)| (!is_struck).then_some(step)))
}
