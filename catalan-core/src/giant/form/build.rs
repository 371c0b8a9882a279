//! Taking values apart into terms, and making values of terms.

use std::sync::Arc;

use super::{Atom, Factor, Fraction, Product, Sum, Term, bits};
use crate::context::effort;
use crate::context::limits::Limits;
use crate::error::Error;
use crate::giant::engine::{Engine, attempt, short_bits};
use crate::giant::order::{Measure, Verdict};
use crate::giant::size::Size;
use crate::giant::{Body, Giant};
use crate::nat::Nat;
use crate::nat::repr::weight::Weight;

/// A term here takes several times the memory of one in a `Nat`, so it counts as this many.
const TERM_WEIGHT: u64 = 4;

/// Making a term takes about as long as merging this many of a `Nat`.
pub(in crate::giant) const TERM_EFFORT: u64 = 24;

/// A sparse number up to this many times the short length serves as a base as it is.
const SPARSE_BASE_FACTOR: u64 = 16;

impl Engine {
    /// The terms of a value, with its sign in them. Zero has none.
    pub(in crate::giant) fn terms(&mut self, value: &Giant) -> Result<Vec<Term>, Error> {
        let signed = |term: &Term| term.clone().negated_if(value.negative);
        let number = match &value.body {
            Body::Sum(sum) => {
                effort::spend(sum.terms.len() as u64, 1)?;
                return Ok(sum.terms.iter().map(signed).collect());
            }
            Body::Held(number) if number.is_zero() => return Ok(Vec::new()),
            Body::Held(number) => number,
        };
        let Some(binary) = number.sparse_terms().filter(|_| !number.is_within(short_bits())) else {
            return Ok(vec![Term::constant(Fraction::whole(value.negative, number.clone()))]);
        };
        check_terms(binary.len())?;
        effort::spend(binary.len() as u64, TERM_EFFORT)?;
        let (mut terms, mut constant) = (Vec::new(), Fraction::ZERO);
        for (negative, coefficient, position) in binary {
            let power = Factor::new(Atom::Number(Nat::word(2)), position.into());
            match self.term(Fraction::whole(negative != value.negative, coefficient), [power])? {
                term if term.product.is_one() => constant = constant.plus(&term.coefficient)?,
                term => terms.push(term),
            }
        }
        terms.extend((!constant.is_zero()).then(|| Term::constant(constant)));
        Ok(terms)
    }

    /// A coefficient times factors. Short powers, whose exponents may be negative, go into the
    /// coefficient.
    pub(in crate::giant) fn term(
        &mut self,
        mut coefficient: Fraction,
        factors: impl IntoIterator<Item = Factor>,
    ) -> Result<Term, Error> {
        let mut sorted: Vec<Factor> = factors.into_iter().collect();
        effort::spend(sorted.iter().map(Factor::dense_breadth).sum(), 8)?;
        sorted.sort_by_cached_key(|factor| factor.atom.key());
        let mut factors: Vec<Factor> = Vec::with_capacity(sorted.len());
        for factor in sorted {
            if let Some(power) = short_power(&factor)?
                && let Some(product) = attempt(coefficient.times(&power))?
            {
                coefficient = product;
            } else if let Some(last) = factors.last_mut()
                && self.likeness.atoms(&last.atom, &factor.atom)
            {
                last.exponent = self.add(&last.exponent, &factor.exponent)?;
            } else if !factor.exponent.is_zero() {
                factors.push(factor);
            }
        }
        if factors.is_empty() {
            return Ok(Term::constant(coefficient));
        }
        if factors.iter().any(|factor| factor.exponent.negative) {
            return Err(Error::intractable("the quotient of these giants has no closed form"));
        }
        Ok(Term { coefficient, product: self.product(factors)? })
    }

    fn product(&mut self, factors: Vec<Factor>) -> Result<Product, Error> {
        let size = self.size_of_product(&factors)?;
        let product = Product::new(factors, size);
        Limits::current().check_height(product.depth())?;
        self.meter.check("the giant").map(|()| product)
    }

    /// The value as one term that hides its parts. It must not be zero.
    pub(in crate::giant) fn grouped(&mut self, value: &Giant) -> Result<Term, Error> {
        value.checked_sign()?;
        let sign = Fraction::whole(value.negative, Nat::ONE);
        if value.short_magnitude() == Some(1) {
            return Ok(Term::constant(sign));
        }
        let product = self.product(vec![Factor::new(Atom::of(value.magnitude()), Giant::ONE)])?;
        Ok(Term { coefficient: sign, product })
    }

    pub(in crate::giant) fn atom_value(&mut self, atom: Atom) -> Result<Giant, Error> {
        let term = self.term(Fraction::ONE, [Factor::new(atom, Giant::ONE)])?;
        self.finish(vec![term], None)
    }

    /// The integer that the terms add up to. Its sign and size are found, unless they are `known`.
    pub(in crate::giant) fn finish(
        &mut self,
        mut terms: Vec<Term>,
        mut known: Option<Measure>,
    ) -> Result<Giant, Error> {
        check_terms(terms.len())?;
        effort::spend(terms.len() as u64, if known.is_some() { 1 } else { TERM_EFFORT / 2 })?;
        self.meter.check("the sum")?;
        let measure = loop {
            match &terms[..] {
                [] => return Ok(Giant::ZERO),
                [Term { coefficient, product }] if product.is_one() => {
                    debug_assert!(coefficient.is_whole());
                    return Ok(Giant::signed(coefficient.negative, coefficient.numerator.clone()));
                }
                _ if known.is_some() => break known.take(),
                _ => {}
            }
            match attempt(self.nested(|engine| engine.measure(&terms)))? {
                Some(Verdict::Measured(measure)) => break Some(measure),
                Some(Verdict::Rewritten(simpler)) => terms = simpler,
                Some(Verdict::Open) | None => break None,
            }
        };
        let negative = measure.as_ref().is_some_and(|measure| measure.negative);
        for term in &mut terms {
            term.coefficient.negative ^= negative;
        }
        let size = measure.map(|measure| measure.size.of_an_integer());
        let prefers_nat = size.as_ref().is_none_or(may_be_short) || terms.iter().all(is_binary);
        let value = Giant { negative, body: Body::Sum(Arc::new(Sum::new(terms, size))) };
        if !prefers_nat {
            return Ok(value);
        }
        if let Some(held) = attempt(value.expanded())? {
            return Ok(held);
        }
        self.held_or_large(value)
    }

    /// A sum that may fit a word is held, shown to be larger, or left without a sign.
    fn held_or_large(&mut self, value: Giant) -> Result<Giant, Error> {
        let sum = value.as_sum().expect("it was just built");
        let Some(size) = sum.size.as_ref().filter(|size| !size.exceeds(64)) else {
            return Ok(value);
        };
        let modulus = Nat::word(127).exp2();
        Ok(match attempt(self.residue(&value.magnitude(), &modulus))? {
            Some(residue) if size.is_within(127) => Giant::signed(value.negative, residue),
            Some(residue) if residue.to_u64().is_none_or(|word| word == 0) => value,
            _ => Giant { body: Body::Sum(Arc::new(Sum::new(sum.terms.clone(), None))), ..value },
        })
    }
}

impl Atom {
    /// The atom for a value of at least 2.
    pub fn of(value: Giant) -> Self {
        match value.as_base() {
            Some(number) => Self::Number(number.clone()),
            None => Self::Group(value),
        }
    }
}

impl Giant {
    /// At least as many terms as [`Engine::terms`] gives.
    pub(in crate::giant) fn term_count(&self) -> usize {
        match &self.body {
            Body::Held(number) => number.sparse_terms().map_or(1, |terms| terms.len()),
            Body::Sum(sum) => sum.terms.len(),
        }
    }

    /// The terms and dense bits of the value itself, without those of its parts.
    pub(in crate::giant) fn weight(&self) -> Weight {
        match &self.body {
            Body::Held(number) => Weight::of(number),
            Body::Sum(sum) => Weight {
                terms: TERM_WEIGHT * sum.terms.len() as u64,
                bits: sum.terms.iter().map(|term| term.coefficient.bits()).sum(),
            },
        }
    }

    /// The same value, held if it may be short enough for a word.
    pub(in crate::giant) fn settled(&self) -> Result<Self, Error> {
        match self.as_sum().and_then(|sum| sum.size.as_ref()) {
            Some(size) if !size.exceeds(64) => {
                Ok(attempt(self.expanded())?.unwrap_or(self.clone()))
            }
            _ => Ok(self.clone()),
        }
    }

    /// The magnitude, if it is an ordinary number or not much longer.
    pub(in crate::giant) fn as_base(&self) -> Option<&Nat> {
        self.held().filter(|number| {
            !number.is_sparse() || number.is_within(SPARSE_BASE_FACTOR * short_bits())
        })
    }
}

pub(in crate::giant) fn check_terms(count: usize) -> Result<(), Error> {
    Limits::current().check_terms("the sum", (count as u64).saturating_sub(1) * TERM_WEIGHT)
}

fn short_power(factor: &Factor) -> Result<Option<Fraction>, Error> {
    match (&factor.atom, factor.exponent.short_magnitude()) {
        (Atom::Number(base), Some(count))
            if base.is_one() || bits(base).saturating_mul(count) <= short_bits() =>
        {
            let power = Fraction::whole(false, base.checked_pow(&Nat::word(count))?);
            Ok(Some(if factor.exponent.negative { power.inverse() } else { power }))
        }
        (Atom::Number(base), None) if base.is_one() => Ok(Some(Fraction::ONE)),
        _ => Ok(None),
    }
}

/// Whether a sum is short, or so loosely bounded that it may fit a word.
fn may_be_short(size: &Size) -> bool {
    size.is_within(short_bits()) || !size.exceeds(short_bits().min(128) / 2)
}

/// Whether a term is one of a `Nat`.
fn is_binary(term: &Term) -> bool {
    term.coefficient.is_whole()
        && term.product.factors().iter().all(|factor| {
            matches!(&factor.atom, Atom::Number(base) if base.to_u64() == Some(2))
                && factor.exponent.held().is_some()
        })
}
