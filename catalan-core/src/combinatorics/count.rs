//! Catalan numbers, from their prime factors.

use crate::context::limits::Limits;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::factor::sieve::primes_up_to;
use crate::nat::Nat;

const OPERATION: &str = "the Catalan number";

impl Nat {
    /// The Catalan number of this index, as [`Arithmetic::catalan`](crate::Arithmetic::catalan).
    pub fn catalan(&self) -> Result<Self, Error> {
        let limits = Limits::current();
        let Some(n) = self.to_u64().filter(|&n| n < u64::MAX / 2) else {
            let bits = self.checked_add(self)?.roughly();
            return Err(Error::too_large(OPERATION, bits, limits.bits()));
        };
        // It is above 4^n / (2 (n + 1)^2).
        limits.check_bits(OPERATION, (2 * n).saturating_sub(2 * word::bit_length(n) + 1))?;
        Nat::from_int(count(n)?).admitted(OPERATION)
    }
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
    Int::product(factors)
}
