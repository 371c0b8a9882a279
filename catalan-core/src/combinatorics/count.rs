//! Catalan numbers, from their prime factors.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::nat::Nat;

const OPERATION: &str = "the Catalan number";

/// The Catalan number of any index, if it is within the limits.
pub(crate) fn catalan_number(index: &Nat) -> Result<Nat, Error> {
    let limits = Limits::current();
    let Some(n) = index.to_u64().filter(|&n| n < u64::MAX / 2) else {
        let bits = index.plus(index)?.roughly();
        return Err(Error::too_large(OPERATION, bits, "bits", limits.max_bits()));
    };
    // It is above 4^n / (2 (n + 1)^2).
    limits.check_bits(OPERATION, (2 * n).saturating_sub(2 * word::bit_length(n) + 1))?;
    Nat::from_int(count(n)?).admitted(OPERATION)
}

/// `(2n)! / (n! (n + 1)!)`, with no division of big numbers: Legendre's formula gives the exponent
/// of each prime, and the powers are multiplied in a balanced tree.
pub(super) fn count(n: u64) -> Result<Int, Error> {
    let mut factors = vec![1_u64];
    for prime in primes_up_to(2 * n)? {
        let in_factorial = |m: u64| -> u64 {
            std::iter::successors(Some(m / prime), |&m| (m >= prime).then(|| m / prime)).sum()
        };
        for _ in 0..in_factorial(2 * n) - in_factorial(n) - in_factorial(n + 1) {
            match factors.last_mut() {
                Some(last) if last.checked_mul(prime).is_some() => *last *= prime,
                _ => factors.push(prime),
            }
        }
    }
    product(&factors)
}

fn product(factors: &[u64]) -> Result<Int, Error> {
    if factors.len() <= 16 {
        return Ok(factors
            .iter()
            .fold(Int::one(), |product, &factor| product * &Int::from(factor)));
    }
    watch::tick(OPERATION)?;
    let (low, high) = factors.split_at(factors.len() / 2);
    product(low)?.times(&product(high)?)
}

/// The sieve of Eratosthenes, at one bit for each odd number.
fn primes_up_to(limit: u64) -> Result<impl Iterator<Item = u64>, Error> {
    let place = |odd: u64| (word::index(odd / 128), 1_u64 << (odd / 2 % 64));
    let mut composite = vec![0_u64; word::index(limit / 128 + 1)];
    let is_prime = move |composite: &[u64], odd| composite[place(odd).0] & place(odd).1 == 0;
    for odd in (3..=limit.isqrt()).step_by(2) {
        if is_prime(&composite, odd) {
            watch::tick(OPERATION)?;
            for (index, bit) in (odd * odd..=limit).step_by(word::index(2 * odd)).map(place) {
                composite[index] |= bit;
            }
        }
    }
    let odd_primes = (3..=limit).step_by(2).filter(move |&odd| is_prime(&composite, odd));
    Ok(std::iter::once(2).chain(odd_primes))
}
