//! Roots. Every one is proven by raising it, and its successor, to the degree.

use super::digits::GUARD_BITS;
use crate::dense::word;
use crate::error::Error;
use crate::factor::primality::is_prime_word;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, or_else, short_bits};
use crate::giant::form::Ratio;
use crate::giant::form::{Atom, Factor, Fraction, Term, bits};
use crate::giant::order::Fixed;
use crate::nat::Nat;

/// How many of Newton's steps are taken from the root of the greatest term.
const MOST_STEPS: u32 = 8;

fn no_closed_form() -> Error {
    Error::intractable("the root of this giant has no closed form")
}

impl Giant {
    /// The square root, rounded down.
    ///
    /// # Errors
    ///
    /// As for [`nth_root`](Self::nth_root).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("9^10^100 - 1".parse::<Giant>()?.checked_isqrt()?, "3^10^100 - 1".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_isqrt(&self) -> Result<Self, Error> {
        self.nth_root(&Self::TWO)
    }

    /// The root of any degree, rounded towards zero.
    ///
    /// # Errors
    ///
    /// If the degree is below 1, or is even and the value is below zero. If the root is a giant
    /// and the greatest term is not a perfect power, as with the square root of `3^^5`.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("3^^5".parse::<Giant>()?.nth_root(&"3^^4".parse()?)?, Giant::from(3));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn nth_root(&self, degree: &Self) -> Result<Self, Error> {
        Engine::run(|engine| {
            engine.check_degree(self, degree)?;
            Ok(engine.root(&self.magnitude(), &degree.settled()?)?.negated_if(self.negative))
        })
    }

    /// The root of any degree, if that is an integer.
    ///
    /// # Errors
    ///
    /// As for [`nth_root`](Self::nth_root), unless the form or a residue shows that there is none.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let tower: Giant = "3^^5".parse()?;
    /// assert_eq!(tower.exact_root(&3.into())?, Some("3^3^(3^^3 - 1)".parse()?));
    /// assert_eq!(tower.exact_root(&2.into())?, None);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn exact_root(&self, degree: &Self) -> Result<Option<Self>, Error> {
        Engine::run(|engine| {
            engine.check_degree(self, degree)?;
            let degree = degree.settled()?;
            if self.as_base().is_none() && engine.has_no_root(self, &degree)? {
                return Ok(None);
            }
            let root = engine.root(&self.magnitude(), &degree)?.negated_if(self.negative);
            let power = engine.pow(&root, &degree)?;
            Ok(power.checked_eq(self)?.then_some(root))
        })
    }
}

impl Engine {
    fn check_degree(&mut self, value: &Giant, degree: &Giant) -> Result<(), Error> {
        if degree.checked_sign()?.is_le() {
            return Err(Error::domain("the degree of a root must be at least 1"));
        }
        if value.checked_sign()?.is_lt() && !self.is_odd(degree)? {
            return Err(Error::domain("a number below zero has no root of even degree"));
        }
        Ok(())
    }

    /// Whether the value is not a power modulo some prime that is 1 modulo the degree.
    fn has_no_root(&mut self, value: &Giant, degree: &Giant) -> Result<bool, Error> {
        let Some(degree) = degree.to_u64().filter(|degree| (2..1 << 32).contains(degree)) else {
            return Ok(false);
        };
        let primes = (1..).map(|k| k * degree + 1).filter(|&p| is_prime_word(p));
        for prime in primes.take(48) {
            let residue = attempt(self.residue(value, &prime.into()))?.and_then(|r| r.to_u64());
            if residue.is_some_and(|r| word::pow_mod(r, prime / degree, prime) > 1) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The root of a natural number, rounded down.
    fn root(&mut self, value: &Giant, degree: &Giant) -> Result<Giant, Error> {
        if degree.is_one() || value.to_u64().is_some_and(|value| value < 2) {
            return Ok(value.clone());
        }
        let in_nat = || {
            let degree = u32::try_from(degree)?;
            value.expanded_magnitude()?.checked_nth_root(degree).map(Giant::from)
        };
        let is_promising = value.held().is_none() && !self.are_ordinary(&[value])?;
        self.either("the root", is_promising, |engine| engine.root_by_terms(value, degree), in_nat)
    }

    fn root_by_terms(&mut self, value: &Giant, degree: &Giant) -> Result<Giant, Error> {
        let least = self.pow(&Giant::TWO, degree)?;
        if self.compare(value, &least)?.is_lt() {
            return Ok(Giant::ONE);
        }
        match attempt(self.root_of_first_term(value, degree))?.flatten() {
            Some(start) => {
                or_else(self.newton(value, degree, start), || self.short_root(value, degree))
            }
            None => self.short_root(value, degree),
        }
    }

    fn power_is_within(
        &mut self,
        base: &Giant,
        degree: &Giant,
        bound: &Giant,
    ) -> Result<bool, Error> {
        let power = self.pow(base, degree)?;
        Ok(self.compare(&power, bound)?.is_le())
    }

    fn newton(&mut self, value: &Giant, degree: &Giant, mut root: Giant) -> Result<Giant, Error> {
        let lesser = self.sub(degree, &Giant::ONE)?;
        for _ in 0..MOST_STEPS {
            let is_low = self.power_is_within(&root, degree, value)?;
            let other = self.add(&root, &Giant::ONE.negated_if(!is_low))?;
            if self.power_is_within(&other, degree, value)? != is_low {
                return Ok(if is_low { root } else { other });
            }
            let power = self.pow(&root, &lesser)?;
            let (quotient, _) = self.div_mod_floor(value, &power)?;
            let change = self.sub(&quotient, &root)?;
            let (change, _) = self.div_mod_floor(&change, degree)?;
            root = self.add(&root, &change)?;
            if root.checked_sign()?.is_le() {
                break;
            }
        }
        Err(no_closed_form())
    }

    /// A root that can be written out, from the logarithm.
    fn short_root(&mut self, value: &Giant, degree: &Giant) -> Result<Giant, Error> {
        let ln_root = |engine: &mut Self, precision: u64| {
            let ln = engine.ln_quotient(value, &Giant::ONE, precision)?;
            ln.over(&Fixed::around(&degree.to_int()?, 0))
        };
        let rough = attempt(ln_root(self, 0))?.and_then(|ln| ln.high.to_u64());
        let rough =
            rough.filter(|&ln| ln <= 2 * short_bits().max(64)).ok_or_else(no_closed_form)?;
        let precision = 2 * rough + GUARD_BITS;
        if self.outrun_logarithms(&[value], precision)? {
            return Err(no_closed_form());
        }
        let candidates = ln_root(self, precision)?.exp(precision)?.floors(precision);
        self.greatest_that(&candidates, |engine, root| engine.power_is_within(root, degree, value))
    }

    /// The root of the greatest term, rounded down, if that is a perfect power.
    fn root_of_first_term(
        &mut self,
        value: &Giant,
        degree: &Giant,
    ) -> Result<Option<Giant>, Error> {
        let Term { coefficient, product } = self.terms(value)?.swap_remove(0);
        let mut ratio = Ratio::default();
        self.include_value(&mut ratio, &coefficient.numerator.into(), &Giant::ONE)?;
        self.include_value(&mut ratio, &coefficient.denominator.into(), &-Giant::ONE)?;
        self.include_product(&mut ratio, &product, &Giant::ONE)?;
        self.refine(&mut ratio)?;
        loop {
            let roots = ratio.factors().map(|factor| self.root_of_factor(factor, degree));
            if let Some(roots) = roots.collect::<Result<Option<Vec<_>>, _>>()? {
                let Term { coefficient, product } = self.term(Fraction::ONE, roots)?;
                let whole = Fraction::whole(false, coefficient.numerator);
                let whole = self.finish(vec![Term { coefficient: whole, product }], None)?;
                return Ok(Some(self.short_division(&whole, &coefficient.denominator)?.0));
            }
            if !self.open(&mut ratio, false)? {
                return Ok(None);
            }
        }
    }

    fn root_of_factor(&mut self, factor: Factor, degree: &Giant) -> Result<Option<Factor>, Error> {
        let Factor { mut atom, exponent } = factor;
        if !self.are_ordinary(&[degree])? && degree.held().is_some_and(|degree| !degree.is_sparse())
        {
            // A gcd with millions of dense bits is slow, and would hardly ever give a root.
            return Ok(None);
        }
        let common = self.gcd(&exponent, degree)?;
        let (missing, _) = self.div_mod_floor(degree, &common)?;
        if !missing.is_one() {
            let (Atom::Number(base), Some(missing)) = (&atom, missing.settled()?.to_u64()) else {
                return Ok(None);
            };
            if missing >= bits(base) {
                return Ok(None);
            }
            let base = base.to_int("the base")?;
            let root = base.nth_root(missing)?;
            if root.pow(missing)? != *base {
                return Ok(None);
            }
            atom = Atom::Number(Nat::from_int(root));
        }
        Ok(Some(Factor::new(atom, self.div_mod_floor(&exponent, &common)?.0)))
    }
}
