//! Catalan numbers, from their prime factors.

use crate::context::limits::Limits;
use crate::dense::{Int, reserve_products, word};
use crate::error::Error;
use crate::factor::factorial::{in_factorial, prime_powers};
use crate::nat::repr::value::Nat;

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

/// `(2n)! / (n! (n + 1)!)`, with no division of big numbers.
pub(crate) fn count(n: u64) -> Result<Int, Error> {
    reserve_products(OPERATION, n / 32, 1)?;
    prime_powers(2 * n, |prime| {
        in_factorial(2 * n, prime) - in_factorial(n, prime) - in_factorial(n + 1, prime)
    })
}
