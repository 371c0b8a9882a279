//! Taking values apart into terms, and making values of terms.

use std::sync::Arc;

use super::sum::Standing;
use super::value::Body;
use super::{
    Atom, Factor, Fraction, Giant, Product, Sum, TERM_EFFORT, Term, check_terms, short_bits,
};
use crate::context::effort;
use crate::error::Error;
use crate::giant::search::{attempt, check_memory, operation};
use crate::giant::trusted::{Measure, Size, Total};
use crate::nat::Nat;

impl Giant {
    /// The terms of a value, with its sign in them. Zero has none.
    pub(crate) fn terms(&self) -> Result<Vec<Term>, Error> {
        let number = match &self.body {
            Body::Sum(sum) => {
                effort::spend(sum.terms().len() as u64, 1)?;
                return Ok(sum
                    .terms()
                    .iter()
                    .map(|t| t.clone().negated_if(self.negative))
                    .collect());
            }
            Body::Held(number) if number.is_zero() => return Ok(Vec::new()),
            Body::Held(number) => number,
        };
        let Some(binary) = number.sparse_terms().filter(|_| !number.is_within(short_bits())) else {
            return Ok(vec![Term::constant(Fraction::whole(self.negative, number.clone())?)]);
        };
        check_terms(binary.len())?;
        effort::spend(binary.len() as u64, TERM_EFFORT)?;
        let (mut terms, mut constant) = (Vec::new(), Fraction::ZERO);
        for (negative, coefficient, position) in binary {
            let power = Factor::new(Atom::Number(Nat::word(2)), position.into());
            match Term::new(Fraction::whole(negative != self.negative, coefficient)?, [power])? {
                term if term.product.is_one() => constant = constant.plus(&term.coefficient)?,
                term => terms.push(term),
            }
        }
        terms.extend((!constant.is_zero()).then(|| Term::constant(constant)));
        Ok(terms)
    }

    /// The factor, if the value is just that.
    pub(crate) fn as_factor(&self) -> Option<&Factor> {
        let [Term { coefficient, product }] = self.as_sum()?.0.terms() else { return None };
        let [factor] = product.factors() else { return None };
        (!self.negative && *coefficient == Fraction::ONE).then_some(factor)
    }

    /// The value as one term that hides its parts. It must not be zero.
    pub(super) fn grouped(&self) -> Result<Term, Error> {
        let (magnitude, coefficient) = (self.magnitude()?, Fraction::ONE.negated_if(self.negative));
        if magnitude.is_one() {
            return Ok(Term::constant(coefficient));
        }
        let product = Product::new(vec![Factor::new(Atom::of(&magnitude)?, Self::ONE)])?;
        Ok(Term { coefficient, product })
    }

    pub(crate) fn of_factors(factors: impl IntoIterator<Item = Factor>) -> Result<Self, Error> {
        Self::of_whole(vec![Term::new(Fraction::ONE, factors)?])
    }

    /// The sum of terms whose coefficients are integers.
    pub(crate) fn of_whole(terms: Vec<Term>) -> Result<Self, Error> {
        if !terms.iter().all(|term| term.coefficient.is_whole()) {
            return Err(not_whole());
        }
        Self::of_terms(terms, None)
    }

    /// The value with its sign. One that was left open under lower limits is tried again.
    #[inline]
    pub(crate) fn decided(&self) -> Result<Self, Error> {
        if self.is_open() { self.measured_again() } else { Ok(self.clone()) }
    }

    /// As [`decided`](Self::decided), for work that can do without the sign.
    pub(crate) fn revived(&self) -> Result<Self, Error> {
        Ok(if self.is_open() { attempt(self.decided())? } else { None }
            .unwrap_or_else(|| self.clone()))
    }

    #[cold]
    fn measured_again(&self) -> Result<Self, Error> {
        let value = match (self.as_sum().map(|(sum, _)| &sum.standing), Standing::open()) {
            (Some(Standing::Open(then)), Standing::Open(now))
                if now[0] > then[0] || now[1] > then[1] =>
            {
                Self::of_terms(self.terms()?, None)?
            }
            _ => self.clone(),
        };
        value.sign().map(|_| value)
    }

    /// Terms that add up to an integer. Its sign and size are found, unless they are `known`.
    pub(in crate::giant::trusted) fn of_terms(
        terms: Vec<Term>,
        known: Option<Measure>,
    ) -> Result<Self, Error> {
        check_terms(terms.len())?;
        effort::spend(terms.len() as u64, if known.is_some() { 1 } else { TERM_EFFORT / 2 })?;
        operation(|| {
            check_memory("the sum")?;
            let (terms, measure) = Total::measured(terms, known)?;
            match &terms[..] {
                [] => Ok(Self::ZERO),
                [Term { coefficient: c, product }] if product.is_one() => {
                    let value = Self::signed(c.is_negative(), c.numerator().clone());
                    c.is_whole().then_some(value).ok_or_else(not_whole)
                }
                _ => Self::of_measured(terms, measure),
            }
        })
    }

    fn of_measured(mut terms: Vec<Term>, measure: Option<Measure>) -> Result<Self, Error> {
        let (negative, size) = measure.map(Measure::of_an_integer).unzip();
        let negative = negative == Some(true);
        if negative {
            terms = terms.into_iter().map(|term| term.negated_if(true)).collect();
        }
        let is_large = size.as_ref().is_some_and(|size| size.exceeds(word_bits()));
        let prefers_nat = !is_large
            || size.as_ref().is_some_and(|size| size.is_within(short_bits()))
            || terms.iter().all(is_binary);
        let standing = size.clone().filter(|_| is_large).map(Standing::Positive);
        let value = Self::of_sum(terms, standing.unwrap_or_else(Standing::open));
        if prefers_nat && let Some(held) = attempt(value.expanded())? {
            return Ok(held.negated_if(negative));
        }
        Ok(match size {
            Some(size) if !is_large => value.held_or_large(size)?,
            _ => value,
        }
        .negated_if(negative))
    }

    /// A positive sum of this size, which may fit a word. It is at least its residue, and at least
    /// the modulus if that is zero; and if it is below the modulus, it is its residue.
    fn held_or_large(self, size: Size) -> Result<Self, Error> {
        const MODULUS: u128 = (32749u128 * 32719 * 32717 * 32713).pow(2);
        Ok(match attempt(self.residue(&MODULUS.into()))? {
            Some(residue) if size.is_within(MODULUS.ilog2().into()) => residue.into(),
            Some(residue) if residue.is_zero() || !residue.is_within(word_bits() + 1) => {
                Self::of_sum(self.terms()?, Standing::Positive(size.at_least(word_bits() + 1)))
            }
            _ => self,
        })
    }

    fn of_sum(terms: Vec<Term>, standing: Standing) -> Self {
        Self { negative: false, body: Body::Sum(Arc::new(Sum::new(terms, standing))) }
    }
}

/// This is 64, but for tests that lower the short length so as to check sums against digits.
fn word_bits() -> u64 {
    short_bits().min(128) / 2
}

fn not_whole() -> Error {
    Error::intractable("the terms are not shown to add up to an integer")
}

/// Whether a term is one of a `Nat`.
fn is_binary(term: &Term) -> bool {
    term.coefficient.is_whole()
        && term.product.factors().iter().all(|factor| {
            matches!(&factor.atom, Atom::Number(base) if base.to_u64() == Some(2))
                && factor.exponent.held().is_some()
        })
}
