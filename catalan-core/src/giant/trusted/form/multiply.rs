//! Products, powers, and quotients by a number.

use super::{Atom, Factor, Fraction, Giant, bits, check_terms, distribute, short_bits};
use crate::error::Error;
use crate::giant::search::{attempt, operation, or_else, rationed};
use crate::giant::trusted::{Measure, Ratio, kinds};
use crate::nat::Nat;

/// A product of two sums with more pairs of terms than this keeps them as opaque factors.
const MOST_PAIRS: usize = 1 << 12;

/// A power of a sum is multiplied out if that gives at most this many terms.
const MOST_TERMS: u64 = 65;

impl Giant {
    #[inline(never)]
    pub(crate) fn times(&self, other: &Self) -> Result<Self, Error> {
        let by_terms = || operation(|| self.times_terms(other));
        let (Some(a), Some(b)) = (self.held(), other.held()) else { return by_terms() };
        let negative = self.negative != other.negative;
        or_else(a.checked_mul(b).map(|product| Self::signed(negative, product)), by_terms)
    }

    fn times_terms(&self, other: &Self) -> Result<Self, Error> {
        match (self.short_magnitude(), other.short_magnitude()) {
            (Some(0), _) | (_, Some(0)) => return Ok(Self::ZERO),
            (Some(1), _) => return Ok(other.clone().negated_if(self.negative)),
            (_, Some(1)) => return Ok(self.clone().negated_if(other.negative)),
            _ => {}
        }
        let known =
            Measure::of(self).zip(Measure::of(other)).map(|(a, b)| a.times(&b)).transpose()?;
        let counts = [self.term_count(), other.term_count()];
        let is_cheap = counts.contains(&1) || counts[0].saturating_mul(counts[1]) <= MOST_PAIRS;
        let multiplied_out =
            || Self::of_terms(distribute(&self.terms()?, &other.terms()?)?, known.clone());
        // Held operands come here only once `Nat` has refused to multiply them out.
        if is_cheap
            && (self.held().is_none() || other.held().is_none())
            && let Some(product) = attempt(rationed("the product", multiplied_out))?
        {
            return Ok(product);
        }
        Self::of_terms(vec![self.grouped()?.times(&other.grouped()?)?], known)
    }

    /// The power, with `0^0 = 1`.
    pub(crate) fn power(&self, exponent: &Self) -> Result<Self, Error> {
        match exponent.to_u64() {
            Some(0) => return Ok(Self::ONE),
            Some(1) => return Ok(self.clone()),
            Some(2) => return self.times(self),
            _ => {}
        }
        operation(|| {
            let base = self.decided()?;
            let magnitude = base.magnitude()?;
            if magnitude.is_one() {
                return Ok(magnitude.negated_if(base.negative && exponent.has_odd_value()?));
            }
            let exponent = exponent.natural("the exponent")?;
            let power = match (magnitude.is_zero(), exponent.is_zero()) {
                (_, true) => Self::ONE,
                (true, _) => Self::ZERO,
                _ => magnitude.raised(&exponent)?,
            };
            Ok(power.negated_if(base.negative && exponent.has_odd_value()?))
        })
    }

    /// The value, which is refused in this `role` if it is below zero.
    pub(crate) fn natural(&self, role: &str) -> Result<Self, Error> {
        match self.decided()? {
            value if value.negative => Err(Error::domain(format_args!("{role} is below zero"))),
            value => Ok(value),
        }
    }

    fn raised(&self, exponent: &Self) -> Result<Self, Error> {
        if let (Some(base), Some(exponent)) = (self.held(), exponent.held())
            && is_cheap(base, exponent)
            && let Some(power) = attempt(base.checked_pow(exponent))?
        {
            return Ok(power.into());
        }
        if let Some(taller) = kinds::power_as_opaque(self, exponent)? {
            return Ok(taller);
        }
        if let Some(count) = exponent.to_u64().filter(|&count| has_few_terms(self, count)) {
            return (1..count).try_fold(self.clone(), |power, _| power.times(self));
        }
        match attempt(rationed("the power", || Ratio::factors_of_power(self, exponent)))? {
            Some(Some(factors)) => Self::of_factors(factors),
            _ => Self::of_factors([Factor::new(Atom::of(self)?, exponent.clone())]),
        }
    }

    /// The quotient rounded down, and the least remainder. Once that is taken off, only the
    /// coefficients change.
    pub(crate) fn over_number(&self, divisor: &Nat) -> Result<(Self, Self), Error> {
        if divisor.is_one() {
            return Ok((self.clone(), Self::ZERO));
        }
        if divisor.is_sparse() {
            divisor.to_int("the divisor")?;
        }
        let inverse = Fraction::whole(false, divisor.clone())?.inverse()?;
        // Before the remainder, which may take long.
        check_terms(self.term_count())?;
        let remainder = Self::from(self.residue(divisor)?);
        let multiple = self.minus(&remainder)?;
        let known = Measure::of(&multiple).map(|measure| measure.scaled(&inverse));
        let terms = multiple.terms()?;
        let terms = terms.iter().map(|term| term.scaled(&inverse)).collect::<Result<_, _>>()?;
        Ok((Self::of_terms(terms, known)?, remainder))
    }
}

fn is_cheap(base: &Nat, exponent: &Nat) -> bool {
    exponent.to_u64().is_some_and(|count| bits(base).saturating_mul(count) <= short_bits())
        || base.exact_log2().is_some()
}

/// Whether the base is a sum whose power has few terms: C(terms + count - 1, count) at most.
fn has_few_terms(base: &Giant, count: u64) -> bool {
    let terms = base.term_count() as u64;
    let few = |ways: u64, step: u64| {
        Some(ways.checked_mul(terms + step - 1)? / step).filter(|&ways| ways <= MOST_TERMS)
    };
    terms > 1 && (1..=count).try_fold(1, few).is_some()
}
