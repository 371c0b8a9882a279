//! Prime factors and Euler's function, as far as the form of a value and its residues show them.

use std::collections::BTreeMap;

use crate::context::{effort, watch};
use crate::error::Error;
use crate::factor::factorial::in_factorial;
use crate::factor::sieve::{primes_up_to, small_primes};
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt};
use crate::giant::form::{Atom, Factor, Fraction, Term};
use crate::nat::Nat;
use crate::nat::theory::factors::{Factors, totient_ratio};

const OPERATION: &str = "factoring";

/// A sum up to this long is written out and factored as an ordinary number.
const EXPANDED_BITS: u64 = 1 << 20;

/// How many primes are tried as factors of a longer sum.
const TRIED_PRIMES: usize = 1 << 10;

/// The greatest power of such a prime that is looked for.
const TRIED_EXPONENT: u64 = 64;

/// A factorial of more than this has too many primes to list.
const LONGEST_FACTORIAL: u64 = 1 << 24;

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
        let search = Search::through(&self.magnitude())?;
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
        // A chain of arrows is a power of its base, even where its exponent has no form.
        let same_primes = match self.as_factor() {
            Some(Factor { atom: Atom::Arrow(arrow), .. }) => &arrow.base,
            _ => self,
        };
        let factors = same_primes.factor()?;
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
        if let Some(number) = part.held().filter(|number| is_ordinary(number)) {
            return self.split_number(number, exponent);
        }
        let terms = effort::rationed(OPERATION, || Engine::run(|engine| engine.terms(part)));
        let Some(terms) = attempt(terms)? else { return self.try_small_primes(part, exponent) };
        if let [Term { coefficient, product }] = &terms[..] {
            self.split_number(&coefficient.numerator, exponent)?;
            self.split_number(&coefficient.denominator, &-exponent)?;
            return product.factors().iter().try_for_each(|factor| {
                self.split_atom(&factor.atom, factor.exponent.checked_mul(exponent)?)
            });
        }
        if !Engine::run(|engine| engine.size(part))?.exceeds(EXPANDED_BITS)
            && let Some(number) = attempt(part.try_to_nat())?
        {
            return self.split_number(&number, exponent);
        }
        let shared = attempt(effort::rationed(OPERATION, || shared_power(&terms)))?;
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
        match atom {
            Atom::Number(base) => self.split_number(base, &exponent)?,
            Atom::Group(sum) => self.pending.push((sum.clone(), exponent)),
            Atom::Factorial(count) if let Some(count @ ..=LONGEST_FACTORIAL) = count.to_u64() => {
                for prime in primes_up_to(count)? {
                    let power = Giant::from(in_factorial(count, prime));
                    self.add_prime(prime.into(), &exponent.checked_mul(&power)?)?;
                }
            }
            Atom::Arrow(arrow)
                if let Some(power) = attempt(Engine::run(|e| e.exponent_of_arrow(arrow)))? =>
            {
                self.pending.push((arrow.base.clone(), power.checked_mul(&exponent)?));
            }
            _ => self.unfactored.push((Engine::run(|e| e.atom_value(atom.clone()))?, exponent)),
        }
        Ok(())
    }

    fn try_small_primes(&mut self, part: &Giant, exponent: &Giant) -> Result<(), Error> {
        let powers = effort::rationed(OPERATION, || small_prime_powers(part))?;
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
            if exponent.checked_sign()?.is_lt() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn is_ordinary(number: &Nat) -> bool {
    number.as_sparse().is_none() || number.is_within(EXPANDED_BITS)
}

/// The small primes that divide a value, each with a power that does, as far as residues can be had.
fn small_prime_powers(value: &Giant) -> Result<Vec<(Nat, Nat)>, Error> {
    let residue = |modulus: &Nat| attempt(Engine::run(|engine| engine.residue(value, modulus)));
    let primes: Vec<u64> = small_primes().take(TRIED_PRIMES).collect();
    let mut powers = Vec::new();
    for batch in primes.chunks(4) {
        watch::tick(OPERATION)?;
        let Some(common) = residue(&Nat::word(batch.iter().product()))? else { break };
        for prime in batch.iter().map(|&prime| Nat::word(prime)) {
            if common.checked_rem(&prime)?.is_zero() {
                let most = prime.checked_pow(&TRIED_EXPONENT.into())?;
                let power = residue(&most)?.unwrap_or(prime.clone()).checked_gcd(&most)?;
                powers.push((prime, power));
            }
        }
    }
    Ok(powers)
}

/// The greatest divisor of the terms, less their coefficients.
fn shared_power(terms: &[Term]) -> Result<Giant, Error> {
    terms.iter().rev().try_fold(Giant::ZERO, |shared, Term { product, .. }| {
        let bare = Term { coefficient: Fraction::ONE, product: product.clone() };
        shared.checked_gcd(&Engine::run(|engine| engine.finish(vec![bare], None))?)
    })
}

fn exact_quotient(value: &Giant, divisor: &Giant) -> Result<Option<Giant>, Error> {
    let (quotient, remainder) = value.checked_div_rem(divisor)?;
    Ok(remainder.is_zero().then_some(quotient))
}
