//! Primality. A value that cannot be held can only be shown composite.

use crate::error::Error;
use crate::factor::sieve::small_primes;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt};
use crate::giant::form::{Atom, bits};
use crate::nat::Nat;

/// How many primes are tried as factors, and how many as the degree of a power next to the value.
const TRIED_FACTORS: usize = 1 << 10;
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
        let by_form = |engine: &mut Engine| {
            if engine.is_composite(self)? {
                return Ok(false);
            }
            Err(Error::intractable(
                "the number is too large for a primality test, and has no small or evident factor",
            ))
        };
        let in_nat = || self.expanded_magnitude()?.is_prime();
        Engine::run(|engine| {
            engine.either("the primality test", self.held().is_none(), by_form, in_nat)
        })
    }
}

impl Engine {
    fn is_composite(&mut self, value: &Giant) -> Result<bool, Error> {
        let size = self.size(value)?;
        if !size.exceeds(TRIED_BITS) {
            return Ok(false);
        }
        let terms = self.terms(value)?;
        for factor in terms[0].product.factors() {
            let suspect = match &factor.atom {
                Atom::Number(base) => Some(base),
                Atom::Arrow(arrow) => arrow.base.as_base(),
                _ => None,
            };
            if let Some(suspect) = suspect.filter(|suspect| size.exceeds(bits(suspect)))
                && self.shares_a_factor(value, suspect)?
            {
                return Ok(true);
            }
        }
        if let [term] = &terms[..]
            && term.coefficient.is_whole()
            && (value.as_factor()).is_none_or(|only| {
                !(only.exponent.is_one() && matches!(only.atom, Atom::Number(_) | Atom::Group(_)))
            })
            && !term.product.is_one()
        {
            return Ok(true);
        }
        let primes: Vec<u64> = small_primes().take(TRIED_FACTORS).collect();
        for batch in primes.chunks(4) {
            if self.shares_a_factor(value, &batch.iter().product::<u64>().into())? {
                return Ok(true);
            }
        }
        self.is_next_to_a_power(value)
    }

    fn shares_a_factor(&mut self, value: &Giant, number: &Nat) -> Result<bool, Error> {
        match attempt(self.residue(value, number))? {
            Some(residue) => Ok(!number.checked_gcd(&residue)?.is_one()),
            None => Ok(false),
        }
    }

    /// `r - 1` divides `r^k - 1`, and `r + 1` divides `r^k + 1` for an odd k.
    fn is_next_to_a_power(&mut self, value: &Giant) -> Result<bool, Error> {
        for (step, skipped) in [(Giant::ONE, 0), (-Giant::ONE, 1)] {
            let neighbour = self.add(value, &step)?;
            if neighbour.term_count() > 1 {
                continue;
            }
            for degree in small_primes().take(TRIED_DEGREES).skip(skipped) {
                if let Some(root) = attempt(neighbour.exact_root(&degree.into()))?.flatten()
                    && self.compare(&root, &Giant::TWO)?.is_gt()
                {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
