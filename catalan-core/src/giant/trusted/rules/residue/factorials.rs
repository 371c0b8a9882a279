//! Quotients of factorials and powers, prime by prime.

use super::Reduction;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;
use crate::factor::factoring::factorise;
use crate::factor::wilson::{OPERATION, unit_parts};
use crate::giant::search::deeper;
use crate::giant::trusted::{Giant, Opaque, Ratio, bits, multiplicity};
use crate::nat::Nat;

/// Every digit of a count is needed, so it may have at most this many bits.
const LONGEST_COUNT: u64 = 1 << 16;

/// A product of factorials of short counts and of numbers, each to a power of either sign.
pub(crate) struct Factorials {
    counts: Vec<(Nat, Giant)>,
    numbers: Vec<(Nat, Giant)>,
}

impl Factorials {
    /// Nothing, if some count is too long.
    pub fn of(counts: impl IntoIterator<Item = (Giant, Giant)>) -> Result<Option<Self>, Error> {
        let mut short = Vec::new();
        for (count, exponent) in counts {
            if !count.is_within(LONGEST_COUNT) {
                return Ok(None);
            }
            short.push((count.try_to_nat()?, exponent));
        }
        Ok(Some(Self { counts: short, numbers: Vec::new() }))
    }

    /// Nothing, if the ratio has other factors too.
    pub fn of_ratio(ratio: &Ratio) -> Result<Option<Self>, Error> {
        let count = |(atom, exponent): &(Opaque, Giant)| {
            Some((atom.factorial_count()?.clone(), exponent.clone()))
        };
        let counts: Option<Vec<_>> = ratio.opaque().iter().map(count).collect();
        let Some(counts) = counts.filter(|_| ratio.is_exact()) else { return Ok(None) };
        Ok(Self::of(counts)?.map(|all| Self { numbers: ratio.numbers().to_vec(), ..all }))
    }

    pub fn valuation(&self, prime: &Nat) -> Result<Giant, Error> {
        let mut total = Giant::ZERO;
        for (count, exponent) in &self.counts {
            total = total.plus(&exponent.times(&in_factorial(count, prime, None)?.into())?)?;
        }
        for (number, exponent) in &self.numbers {
            total = total.plus(&exponent.times(&multiplicity(number, prime)?.1.into())?)?;
        }
        Ok(total)
    }

    /// The residue of a product that is an integer, if it has this form.
    pub fn residue(all: Option<Self>, modulus: &Nat, reduction: &Reduction) -> Result<Nat, Error> {
        let Some(all) = all else {
            return reduction.zero_for_a_hash().ok_or_else(|| {
                Error::intractable(
                    "this remainder needs every digit of the count of a giant factorial",
                )
            });
        };
        let (mut residue, mut done) = (Nat::ZERO, Nat::ONE);
        for (prime, depth) in factorise(&*modulus.to_int("the modulus")?)? {
            let power = Nat::from_int(prime.pow(depth)?);
            let part = deeper(|| all.by_prime_power(&prime, depth))?;
            residue = super::joined((&residue, &done), (&part, &power))?;
            done = done.checked_mul(&power)?;
        }
        Ok(residue)
    }

    fn by_prime_power(&self, prime: &Int, depth: u64) -> Result<Nat, Error> {
        let as_nat = Nat::from_int(prime.clone());
        let valuation = self.valuation(&as_nat)?.natural("the count of a prime in an integer")?;
        let Some(valuation) = valuation.as_word()?.filter(|&valuation| valuation < depth) else {
            return Ok(Nat::ZERO);
        };
        let depth = depth - valuation;
        let modulus = Nat::from_int(prime.pow(depth)?);
        let period = Nat::from_int(prime.pow(depth - 1)?.times(&(prime - &Int::one()))?);
        let counts = self.counts.iter().map(|(count, _)| Ok(count.to_int(OPERATION)?.into_owned()));
        let units = unit_parts(&counts.collect::<Result<Vec<_>, Error>>()?, prime, depth)?;
        let mut powers: Vec<_> = units
            .into_iter()
            .map(Nat::from_int)
            .zip(self.counts.iter().map(|pair| &pair.1))
            .collect();
        for (number, exponent) in &self.numbers {
            powers.push((multiplicity(number, &as_nat)?.0, exponent));
        }
        let unit = powers.iter().try_fold(Nat::ONE, |product, (unit, exponent)| {
            product
                .checked_mul(&unit.checked_modpow(&exponent.residue(&period)?, &modulus)?)?
                .checked_rem(&modulus)
        })?;
        unit.checked_mul(&as_nat.checked_pow(&valuation.into())?)
    }
}

/// How often a prime divides `count!`, by Legendre's formula, or at least `enough`.
pub(crate) fn in_factorial(count: &Nat, prime: &Nat, enough: Option<u64>) -> Result<Nat, Error> {
    if prime.to_u64() == Some(2) {
        return count.checked_sub(&count.checked_popcount()?);
    }
    if enough.is_none() {
        Limits::current()
            .check_steps("the count of a prime in a factorial", bits(count).saturating_pow(2))?;
    }
    let (mut total, mut multiples) = (Nat::ZERO, count.checked_div(prime)?);
    while !multiples.is_zero() && enough.is_none_or(|enough| total < enough.into()) {
        if multiples.to_u64().is_none() {
            watch::tick(OPERATION)?;
        }
        (total, multiples) = (total.checked_add(&multiples)?, multiples.checked_div(prime)?);
    }
    Ok(total)
}
