//! Prime factors and Euler's function, as far as the form of a value and its residues show them.

use std::collections::BTreeMap;

use super::{TRIED_PRIMES, near_powers};
use crate::context::watch;
use crate::error::Error;
use crate::factor::sieve::primes_up_to;
use crate::factor::trial::prime_batches;
use crate::giant::Giant;
use crate::giant::search::{attempt, rationed};
use crate::giant::trusted::{Atom, Fraction, Size, Term};
use crate::nat::Nat;
use crate::nat::theory::factors::{Factors, totient_ratio};

const OPERATION: &str = "factoring";

/// A sum up to this long is written out and factored as an ordinary number.
const EXPANDED_BITS: u64 = 1 << 20;

/// The greatest power of a small prime that is looked for in a longer sum.
const TRIED_EXPONENT: u64 = 64;

/// There are too many primes above this to list.
const GREATEST_LISTED: u64 = 1 << 24;

impl Giant {
    /// The prime factors that can be found, and the parts that are left. See [`Nat::factor`].
    ///
    /// Powers, towers and factorials are factored by their form. A sum that is too long to write
    /// out gives up what its terms share, and its small primes.
    ///
    /// # Errors
    ///
    /// If the value is 0.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let factors = "-12^10^10".parse::<Giant>()?.factor()?;
    /// assert_eq!(factors.to_string(), "-2^20000000000 * 3^10000000000");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn factor(&self) -> Result<Factors<Self>, Error> {
        let is_negative = self.checked_sign()?.is_lt();
        let search = Search::through(&self.checked_abs()?)?;
        let primes = search.primes.into_iter().filter(|(_, exponent)| !exponent.is_zero());
        let primes = primes.map(|(prime, exponent)| (prime.into(), exponent)).collect();
        Ok(Factors { is_negative, primes, unfactored: search.unfactored })
    }

    /// Euler's function: how many numbers from 1 to this one have no factor in common with it.
    ///
    /// # Errors
    ///
    /// If the value is below 1, or [`factor`](Self::factor) leaves a part of it unfactored.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let googolplex: Giant = "10^10^100".parse()?;
    /// assert_eq!(googolplex.totient()? * 5, googolplex * 2);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn totient(&self) -> Result<Self, Error> {
        if self.checked_sign()?.is_le() {
            return Err(Error::domain("the totient is defined from 1 upwards"));
        }
        let factors = self.factor()?;
        let primes = factors.all_primes("the totient")?.filter_map(Self::held).cloned();
        let (kept, of) = totient_ratio(primes)?;
        self.checked_div(&of.into())?.checked_mul(&kept.into())
    }
}

/// The value is the product of all these powers. Denominators have negative exponents.
#[derive(Default)]
struct Search {
    pending: Vec<(Giant, Giant)>,
    primes: BTreeMap<Nat, Giant>,
    unfactored: Vec<(Giant, Giant)>,
}

impl Search {
    fn through(whole: &Giant) -> Result<Self, Error> {
        let mut search = Self { pending: vec![(whole.clone(), Giant::ONE)], ..Self::default() };
        while let Some((part, exponent)) = search.pending.pop() {
            watch::tick(OPERATION)?;
            search.split(&part, &exponent)?;
        }
        if !search.is_whole()? {
            // A denominator cancels against something that was not found.
            search = Self::default();
            search.try_small_primes(whole, &Giant::ONE)?;
        }
        Ok(search)
    }

    fn split(&mut self, part: &Giant, exponent: &Giant) -> Result<(), Error> {
        if let Some(number) = part.ordinary() {
            return self.split_number(number, exponent);
        }
        let terms = rationed(OPERATION, || part.terms());
        let Some(terms) = attempt(terms)? else { return self.try_small_primes(part, exponent) };
        if let [Term { coefficient, product }] = &terms[..] {
            self.split_number(coefficient.numerator(), exponent)?;
            self.split_number(coefficient.denominator(), &-exponent)?;
            return product.factors().iter().try_for_each(|factor| {
                self.split_atom(&factor.atom, factor.exponent.checked_mul(exponent)?)
            });
        }
        if !Size::of(part)?.exceeds(EXPANDED_BITS)
            && let Some(number) = attempt(part.try_to_nat())?
        {
            return self.split_number(&number, exponent);
        }
        let shared = attempt(rationed(OPERATION, || shared_power(&terms)))?;
        match shared.filter(|shared| !shared.is_one()) {
            Some(shared) if let Some(rest) = attempt(exact_quotient(part, &shared))?.flatten() => {
                self.pending.extend([shared, rest].map(|part| (part, exponent.clone())));
                Ok(())
            }
            _ => self.try_small_primes(part, exponent),
        }
    }

    fn split_number(&mut self, number: &Nat, exponent: &Giant) -> Result<(), Error> {
        let Factors { primes, unfactored, .. } = number.factor()?;
        for (prime, count) in primes {
            self.add_prime(prime, &exponent.checked_mul(&count.into())?)?;
        }
        for (part, count) in unfactored {
            self.unfactored.push((part.into(), exponent.checked_mul(&count.into())?));
        }
        Ok(())
    }

    fn split_atom(&mut self, atom: &Atom, exponent: Giant) -> Result<(), Error> {
        let atom = match atom {
            Atom::Number(base) => return self.split_number(base, &exponent),
            Atom::Opaque(atom) => atom,
        };
        let (kind, parts) = (atom.kind(), atom.parts());
        if let Some([base, power]) = attempt(kind.as_power(parts))?.flatten() {
            self.pending.push((base, power.checked_mul(&exponent)?));
        } else if let Some(greatest @ ..=GREATEST_LISTED) = kind.greatest_prime(parts) {
            for prime in primes_up_to(greatest)?.map(Nat::word) {
                let count = kind
                    .valuation(parts, &prime)?
                    .map_or_else(|| atom.value()?.valuation_at(&prime), Ok)?;
                self.add_prime(prime, &exponent.checked_mul(&count)?)?;
            }
        } else if atom.factorial_count().is_some() {
            // Every small prime divides it more often than residues could count.
            self.unfactored.push((atom.value()?, exponent));
        } else {
            self.try_small_primes(&atom.value()?, &exponent)?;
        }
        Ok(())
    }

    fn try_small_primes(&mut self, part: &Giant, exponent: &Giant) -> Result<(), Error> {
        let powers = rationed(OPERATION, || small_prime_powers(part))?;
        let found =
            powers.iter().try_fold(Nat::ONE, |found, (_, power)| found.checked_mul(power))?;
        let Some(rest) = attempt(part.checked_div(&found.into()))? else {
            self.unfactored.push((part.clone(), exponent.clone()));
            return Ok(());
        };
        for (prime, power) in powers {
            let count = Giant::from(power).ilog(&Giant::from(&prime))?;
            self.add_prime(prime, &exponent.checked_mul(&count)?)?;
        }
        self.unfactored.extend((!rest.is_one()).then(|| (rest, exponent.clone())));
        Ok(())
    }

    fn add_prime(&mut self, prime: Nat, exponent: &Giant) -> Result<(), Error> {
        let total = self.primes.entry(prime).or_default();
        *total = total.checked_add(exponent)?;
        Ok(())
    }

    fn is_whole(&self) -> Result<bool, Error> {
        for exponent in self.primes.values().chain(self.unfactored.iter().map(|part| &part.1)) {
            if exponent.sign()?.is_lt() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The small primes that divide a value, each with a power that does, as far as residues can be had.
fn small_prime_powers(value: &Giant) -> Result<Vec<(Nat, Nat)>, Error> {
    let residue = |modulus: &Nat| attempt(value.residue(modulus));
    let mut powers = Vec::new();
    for (batch, product) in prime_batches(TRIED_PRIMES) {
        watch::tick(OPERATION)?;
        let Some(common) = residue(&Nat::word(product))? else { break };
        for prime in batch.iter().map(|&prime| Nat::word(prime)) {
            if common.checked_rem(&prime)?.is_zero() {
                let most = prime.checked_pow(&TRIED_EXPONENT.into())?;
                let power = residue(&most)?.unwrap_or(prime.clone()).checked_gcd(&most)?;
                powers.push((prime, power));
            }
        }
    }
    if let Some(factor) = near_powers::small_factor(value)?
        && powers.iter().all(|(prime, _)| *prime != factor)
        && factor.is_prime()?
    {
        powers.push((factor.clone(), factor));
    }
    Ok(powers)
}

/// The greatest divisor of the terms, less their coefficients.
fn shared_power(terms: &[Term]) -> Result<Giant, Error> {
    terms.iter().rev().try_fold(Giant::ZERO, |shared, Term { product, .. }| {
        let bare = Term { coefficient: Fraction::ONE, product: product.clone() };
        shared.checked_gcd(&Giant::of_whole(vec![bare])?)
    })
}

fn exact_quotient(value: &Giant, divisor: &Giant) -> Result<Option<Giant>, Error> {
    let (quotient, remainder) = value.checked_div_rem(divisor)?;
    Ok(remainder.is_zero().then_some(quotient))
}
