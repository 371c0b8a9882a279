//! Primality. A value that cannot be held can only be shown composite.

use super::{TRIED_PRIMES, near_powers};
use crate::error::Error;
use crate::factor::sieve::small_primes;
use crate::factor::trial::prime_batches;
use crate::giant::Giant;
use crate::giant::search::{attempt, either};
use crate::giant::trusted::{Atom, Size, bits};
use crate::nat::Nat;

/// How many primes are tried as the degree of a power next to the value.
const TRIED_DEGREES: usize = 32;

/// A value that is longer than this is greater than any prime that is tried.
const TRIED_BITS: u64 = 16;

impl Giant {
    /// Whether the value is prime, which none below 2 is. One that a `Nat` holds is tested as
    /// [`Nat::is_prime`] does it.
    ///
    /// # Errors
    ///
    /// If the value is too large to test, and neither its form nor a small factor shows that it is
    /// composite.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert!(!"10^10^100 + 1".parse::<Giant>()?.is_prime()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn is_prime(&self) -> Result<bool, Error> {
        if self.checked_sign()?.is_le() {
            return Ok(false);
        }
        let by_form = || {
            if is_composite(&self.decided()?)? {
                return Ok(false);
            }
            Err(Error::intractable(
                "the number is too large for a primality test, and has no small or evident factor",
            ))
        };
        let in_nat = || match near_powers::small_factor(&self.checked_abs()?)? {
            Some(_) => Ok(false),
            None => self.expanded_magnitude()?.is_prime(),
        };
        either("the primality test", self.held().is_none(), by_form, in_nat)
    }
}

fn is_composite(value: &Giant) -> Result<bool, Error> {
    let size = Size::of(value)?;
    if !size.exceeds(TRIED_BITS) {
        return Ok(false);
    }
    let terms = value.terms()?;
    for factor in terms[0].product.factors() {
        let suspect = match &factor.atom {
            Atom::Number(base) => Some(base.into()),
            Atom::Opaque(atom) => {
                attempt(atom.kind().as_power(atom.parts()))?.flatten().map(|[base, _]| base)
            }
        };
        if let Some(suspect) = suspect.as_ref().and_then(Giant::ordinary)
            && size.exceeds(bits(suspect))
            && shares_a_factor(value, suspect)?
        {
            return Ok(true);
        }
    }
    // Every atom is at least 2, so a product of two is composite.
    if let [term] = &terms[..]
        && term.coefficient.is_whole()
        && !term.product.is_one()
        && value.as_factor().is_none_or(|only| {
            !only.exponent.is_one()
                || only.atom.as_opaque().is_some_and(|atom| atom.kind().is_composite(atom.parts()))
        })
    {
        return Ok(true);
    }
    for (_, product) in prime_batches(TRIED_PRIMES) {
        if shares_a_factor(value, &product.into())? {
            return Ok(true);
        }
    }
    is_next_to_a_power(value)
}

fn shares_a_factor(value: &Giant, number: &Nat) -> Result<bool, Error> {
    match attempt(value.residue(number))? {
        Some(residue) => Ok(!number.checked_gcd(&residue)?.is_one()),
        None => Ok(false),
    }
}

/// `r - 1` divides `r^k - 1`, and `r + 1` divides `r^k + 1` for an odd k.
fn is_next_to_a_power(value: &Giant) -> Result<bool, Error> {
    for (step, skipped) in [(Giant::ONE, 0), (-Giant::ONE, 1)] {
        let neighbour = value.plus(&step)?;
        if neighbour.term_count() > 1 {
            continue;
        }
        for degree in small_primes().take(TRIED_DEGREES).skip(skipped) {
            if let Some(root) = attempt(neighbour.exact_root(&degree.into()))?.flatten()
                && root.order(&Giant::TWO)?.is_gt()
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
