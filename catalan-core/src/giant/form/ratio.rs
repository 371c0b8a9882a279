//! Products of powers with exponents of either sign.

use super::{Atom, Factor, Fraction, Term, bits};
use crate::error::Error;
use crate::giant::Giant;
use crate::nat::Nat;

/// What is left of an opaque factor once the main part of it has been taken out.
#[derive(Clone)]
pub(in crate::giant) enum Excess {
    /// A sum, over the product of its first term.
    Sum(Vec<Term>),
    /// `n! / n^n`.
    Factorial(Giant),
}

/// A product of powers whose exponents have either sign, but are not zero.
#[derive(Clone, Default)]
pub(in crate::giant) struct Ratio {
    /// Pairwise coprime once refined. Their logarithms then have no rational relation.
    pub numbers: Vec<(Nat, Giant)>,
    pub opaque: Vec<Factor>,
    pub excesses: Vec<(Excess, Giant)>,
    pub unfolded_arrows: u64,
}

impl Ratio {
    pub fn is_plain(&self) -> bool {
        self.opaque.is_empty() && self.excesses.is_empty()
    }

    pub fn has_denominator(&self) -> bool {
        self.exponents().any(|exponent| exponent.negative)
    }

    /// All but the excesses.
    pub fn factors(&self) -> impl Iterator<Item = Factor> {
        let number = |(base, exponent): &(Nat, Giant)| {
            Factor::new(Atom::Number(base.clone()), exponent.clone())
        };
        self.numbers.iter().map(number).chain(self.opaque.iter().cloned())
    }

    pub fn exponents(&self) -> impl Iterator<Item = &Giant> {
        let opaque = self.opaque.iter().map(|factor| &factor.exponent);
        let excesses = self.excesses.iter().map(|(_, exponent)| exponent);
        self.numbers.iter().map(|(_, exponent)| exponent).chain(opaque).chain(excesses)
    }

    /// Whether it has no opaque part, and at most about `limit` bits above and below.
    pub fn is_fraction_within(&self, limit: u64) -> Result<bool, Error> {
        let mut lengths = [0u64; 2];
        for (base, exponent) in &self.numbers {
            let count = exponent.settled()?.short_magnitude().unwrap_or(u64::MAX);
            let length = &mut lengths[usize::from(exponent.negative)];
            *length = length.saturating_add((bits(base) - 1).saturating_mul(count));
        }
        Ok(self.is_plain() && lengths[0].max(lengths[1]) <= limit)
    }

    /// The product of the numbers, which must have been refined.
    pub fn fraction(&self) -> Result<Fraction, Error> {
        let mut fraction = Fraction::ONE;
        for (base, exponent) in &self.numbers {
            let Fraction { numerator, denominator, .. } = &mut fraction;
            let side = if exponent.negative { denominator } else { numerator };
            *side = side.checked_mul(&base.checked_pow(&exponent.expanded_magnitude()?)?)?;
        }
        Ok(fraction)
    }
}
