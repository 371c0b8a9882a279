//! Powers and factorials.

use std::sync::Arc;

use super::check_natural;
use crate::context::effort;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, short_bits};
use crate::giant::form::Ratio;
use crate::giant::form::{Arrow, Atom, Factor, Fraction, bits};
use crate::nat::Nat;

/// A power of a sum is multiplied out if that gives at most this many terms.
const MOST_TERMS: u64 = 65;

/// The factorial of this fits a word.
const WORD_FACTORIAL: u64 = 20;

impl Giant {
    /// The power `self^exponent`, with `0^0 = 1`. It is written out at once only if it has at most
    /// 2^16 bits, or is a power of two, or is a small power of a sum.
    ///
    /// # Errors
    ///
    /// If the exponent is below zero and the base is not 1 or -1, or the sign of either is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let nine = Giant::from(9);
    /// assert_eq!(nine.checked_pow(&nine.pow(&nine))?.to_string(), "9^387420489");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_pow(&self, exponent: &Self) -> Result<Self, Error> {
        if let (Some(base), Some(count)) = (self.to_u64(), exponent.to_u64())
            && let Some(power) = u32::try_from(count).ok().and_then(|n| base.checked_pow(n))
        {
            return Ok(Self::word(power));
        }
        Engine::run(|engine| engine.pow(self, exponent))
    }

    /// The product of the numbers from 1 to `self`. Past 2^16 bits it is an opaque factor.
    ///
    /// # Errors
    ///
    /// If the value is below zero, or its sign is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(5).factorial()?, Giant::from(120));
    /// assert_eq!(Giant::from(1_000_000_000).factorial()?.digits()?, Giant::from(8_565_705_523u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn factorial(&self) -> Result<Self, Error> {
        check_natural(self, "the argument of a factorial")?;
        let count = self.settled()?;
        if let Some(n) = count.to_u64()
            && (n <= WORD_FACTORIAL || n.saturating_mul(word::bit_length(n)) <= short_bits())
        {
            return Int::factorial(n).map(Self::from_int);
        }
        Engine::run(|engine| engine.atom_value(Atom::Factorial(count)))
    }
}

impl Engine {
    pub(in crate::giant) fn pow(&mut self, base: &Giant, exponent: &Giant) -> Result<Giant, Error> {
        match exponent.to_u64() {
            Some(0) => return Ok(Giant::ONE),
            Some(1) => return Ok(base.clone()),
            Some(2) => return self.mul(base, base),
            _ => {}
        }
        let magnitude = base.checked_abs()?;
        if !magnitude.is_one() {
            check_natural(exponent, "the exponent")?;
        }
        let negative = base.negative && self.is_odd(exponent)?;
        if magnitude.to_u64().is_some_and(|base| base < 2) {
            return Ok(magnitude.negated_if(negative));
        }
        Ok(self.raise(&magnitude, exponent)?.negated_if(negative))
    }

    /// For a base and an exponent of at least 2.
    fn raise(&mut self, base: &Giant, exponent: &Giant) -> Result<Giant, Error> {
        if let (Some(base), Some(exponent)) = (base.held(), exponent.held())
            && is_cheap(base, exponent)
            && let Some(power) = attempt(base.checked_pow(exponent))?
        {
            return Ok(power.into());
        }
        if let Some(Factor { atom: Atom::Arrow(tower), exponent }) = exponent.as_factor()
            && exponent.is_one()
            && tower.is_tower()
            && self.likeness.giants(base, &tower.base)
        {
            let height = self.add(&tower.height, &Giant::ONE)?;
            let taller = Arrow { base: base.clone(), count: Giant::TWO, height };
            return self.atom_value(Atom::Arrow(Arc::new(taller)));
        }
        if let Some(count) = exponent.to_u64().filter(|&count| has_few_terms(base, count)) {
            return (1..count).try_fold(base.clone(), |power, _| self.mul(&power, base));
        }
        let factors = effort::rationed("the power", || self.factors_of_power(base, exponent));
        let factors = match attempt(factors)?.flatten() {
            Some(factors) => factors,
            None => vec![Factor::new(Atom::of(base.clone()), exponent.clone())],
        };
        let term = self.term(Fraction::ONE, factors)?;
        self.finish(vec![term], None)
    }

    /// The power of each factor of the base, unless a denominator is left that none of them clears.
    fn factors_of_power(
        &mut self,
        base: &Giant,
        exponent: &Giant,
    ) -> Result<Option<Vec<Factor>>, Error> {
        let mut ratio = Ratio::default();
        self.include_value(&mut ratio, base, exponent)?;
        if ratio.has_denominator() {
            self.refine(&mut ratio)?;
        }
        Ok((!ratio.has_denominator()).then(|| ratio.factors().collect()))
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
