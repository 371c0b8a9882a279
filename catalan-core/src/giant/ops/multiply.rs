//! Products: of every pair of terms, while there are few.

use super::words;
use crate::context::{effort, watch};
use crate::dense::balanced;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, or_else};
use crate::giant::form::{Fraction, TERM_EFFORT, Term};
use crate::giant::order::Measure;
use crate::nat::Nat;

/// A product of two sums with more pairs of terms than this keeps them as opaque factors.
const MOST_PAIRS: usize = 1 << 12;

impl Giant {
    /// The product `self * other`. Sums are multiplied out up to 4096 pairs of terms, and past that
    /// become opaque factors.
    ///
    /// # Errors
    ///
    /// Only past the limits.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let x: Giant = "3^10^100".parse()?;
    /// assert_eq!((&x + 1u8).checked_mul(&(&x - 1u8))?, "9^10^100 - 1".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        match words::mul(self, other) {
            Some(product) => Ok(Self::from_word(product)),
            None => self.times(other, || Engine::run(|engine| engine.multiply_terms(self, other))),
        }
    }

    /// Multiplies in `Nat` if that can be done, and `otherwise` by terms.
    #[inline(never)]
    fn times(
        &self,
        other: &Self,
        otherwise: impl FnOnce() -> Result<Self, Error>,
    ) -> Result<Self, Error> {
        let (Some(a), Some(b)) = (self.held(), other.held()) else { return otherwise() };
        let negative = self.negative != other.negative;
        or_else(a.checked_mul(b).map(|product| Self::signed(negative, product)), otherwise)
    }
}

impl Engine {
    pub(in crate::giant) fn mul(&mut self, a: &Giant, b: &Giant) -> Result<Giant, Error> {
        a.times(b, || self.multiply_terms(a, b))
    }

    fn multiply_terms(&mut self, a: &Giant, b: &Giant) -> Result<Giant, Error> {
        match (a.short_magnitude(), b.short_magnitude()) {
            (Some(0), _) | (_, Some(0)) => return Ok(Giant::ZERO),
            (Some(1), _) => return Ok(b.clone().negated_if(a.negative)),
            (_, Some(1)) => return Ok(a.clone().negated_if(b.negative)),
            _ => {}
        }
        let known = match (self.measure_of(a)?, self.measure_of(b)?) {
            (Some(a), Some(b)) => Some(Measure {
                negative: a.negative != b.negative,
                size: self.multiply_sizes(&a.size, &b.size)?,
            }),
            _ => None,
        };
        let counts = [a.term_count(), b.term_count()];
        let is_cheap = counts.contains(&1) || counts[0].saturating_mul(counts[1]) <= MOST_PAIRS;
        // Held operands come here only once `Nat` has refused to multiply them out.
        if is_cheap && (a.held().is_none() || b.held().is_none()) {
            let product = effort::rationed("the product", || {
                let (left, right) = (self.terms(a)?, self.terms(b)?);
                let terms = self.distribute(&left, &right)?;
                self.finish(terms, known.clone())
            });
            if let Some(product) = attempt(product)? {
                return Ok(product);
            }
        }
        let (left, right) = (self.grouped(a)?, self.grouped(b)?);
        let term = self.multiply_pair(&left, &right)?;
        self.finish(vec![term], known)
    }

    /// The terms of a product of two lists of terms.
    pub(in crate::giant) fn distribute(
        &mut self,
        a: &[Term],
        b: &[Term],
    ) -> Result<Vec<Term>, Error> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let is_scaling = short.iter().all(|term| term.product.is_one());
        effort::spend(a.len() as u64 * b.len() as u64, if is_scaling { 2 } else { TERM_EFFORT })?;
        let mut rows = Vec::with_capacity(short.len());
        for x in short {
            let row = long.iter().map(|y| self.multiply_pair(x, y));
            rows.push(row.collect::<Result<Vec<_>, _>>()?);
        }
        Ok(balanced(rows, |a, b| self.merge(a, b))?.unwrap_or_default())
    }

    fn multiply_pair(&mut self, a: &Term, b: &Term) -> Result<Term, Error> {
        if a.product.is_one() {
            return b.scaled(&a.coefficient);
        }
        if b.product.is_one() {
            return a.scaled(&b.coefficient);
        }
        watch::tick("the product")?;
        let factors = a.product.factors().iter().chain(b.product.factors()).cloned();
        self.term(a.coefficient.times(&b.coefficient)?, factors)
    }

    /// The quotient by a number that is known to divide the value. Only coefficients change.
    pub(in crate::giant) fn divide_exactly(
        &mut self,
        value: &Giant,
        divisor: &Nat,
    ) -> Result<Giant, Error> {
        if divisor.is_one() {
            return Ok(value.clone());
        }
        let divisor = Fraction::whole(false, divisor.clone());
        let known = self.measure_of(value)?.map(|measure| measure.over(&divisor));
        let (terms, inverse) = (self.terms(value)?, divisor.inverse());
        let terms = terms.iter().map(|term| term.scaled(&inverse)).collect::<Result<_, _>>()?;
        self.finish(terms, known)
    }
}
