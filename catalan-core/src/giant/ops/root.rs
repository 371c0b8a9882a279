//! Roots. Every one is proven by raising it, and its successor, to the degree.

use super::digits::{GUARD_BITS, greatest_that};
use super::long_division::{estimate, floor_of};
use super::{are_quick_to_write, div_mod_floor, outrun_logarithms};
use crate::context::effort;
use crate::error::Error;
use crate::factor::trial::shows_no_root;
use crate::giant::Giant;
use crate::giant::search::{attempt, either, operation, or_else, sparingly};
use crate::giant::trusted::{
    Atom, Factor, Fixed, Fraction, Ratio, Term, bits, ln_quotient, short_bits,
};
use crate::nat::Nat;

/// One of Newton's steps doubles the terms that are right, so it counts for much.
const STEP_EFFORT: u64 = 1 << 17;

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
        let (value, degree) = (self.decided()?, degree.decided()?);
        check_degree(&value, &degree)?;
        Ok(root(&value.magnitude()?, &degree)?.negated_if(value.is_below_zero()))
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
        check_degree(self, degree)?;
        operation(|| {
            let residue =
                |prime: u64| Ok(attempt(self.residue(&prime.into()))?.and_then(|r| r.to_u64()));
            if self.ordinary().is_none()
                && let Some(degree) = degree.to_u64()
                && shows_no_root(degree, residue)?
            {
                return Ok(None);
            }
            let root = self.nth_root(degree)?;
            Ok(root.power(degree)?.checked_eq(self)?.then_some(root))
        })
    }
}

fn check_degree(value: &Giant, degree: &Giant) -> Result<(), Error> {
    if degree.checked_sign()?.is_le() {
        return Err(Error::domain("the degree of a root must be at least 1"));
    }
    if value.checked_sign()?.is_lt() && !degree.has_odd_value()? {
        return Err(Error::domain("a number below zero has no root of even degree"));
    }
    Ok(())
}

/// The root of a natural number, rounded down.
fn root(value: &Giant, degree: &Giant) -> Result<Giant, Error> {
    if degree.is_one() || value.to_u64().is_some_and(|value| value < 2) {
        return Ok(value.clone());
    }
    let in_nat = || {
        let degree = u32::try_from(degree)?;
        value.expanded_magnitude()?.checked_nth_root(degree).map(Giant::from)
    };
    let is_promising = value.held().is_none() && !are_quick_to_write(&[value]);
    either("the root", is_promising, || root_by_terms(value, degree), in_nat)
}

fn root_by_terms(value: &Giant, degree: &Giant) -> Result<Giant, Error> {
    let least = Giant::TWO.power(degree)?;
    if value.order(&least)?.is_lt() {
        return Ok(Giant::ONE);
    }
    match attempt(root_of_first_term(value, degree))?.flatten() {
        Some(start) => {
            or_else(sparingly(2, || newton(value, degree, start)), || short_root(value, degree))
        }
        None => short_root(value, degree),
    }
}

fn power_is_within(base: &Giant, degree: &Giant, bound: &Giant) -> Result<bool, Error> {
    let power = base.power(degree)?;
    Ok(power.order(bound)?.is_le())
}

fn newton(value: &Giant, degree: &Giant, mut root: Giant) -> Result<Giant, Error> {
    let lesser = degree.minus(&Giant::ONE)?;
    while root.sign()?.is_gt() {
        effort::pay(STEP_EFFORT)?;
        let is_low = power_is_within(&root, degree, value)?;
        let other = root.plus(&Giant::ONE.negated_if(!is_low))?;
        if power_is_within(&other, degree, value)? != is_low {
            return Ok(if is_low { root } else { other });
        }
        let power = root.power(&lesser)?;
        let (rest, slope) = (value.minus(&power.times(&root)?)?, power.times(degree)?);
        // The lowest terms of the rest need not divide, and matter only to later steps.
        let change = or_else(div_mod_floor(&rest, &slope).map(|(change, _)| change), || {
            estimate(&rest, &slope)
        })?;
        root = root.plus(&change)?;
    }
    Err(no_closed_form())
}

/// A root that can be written out, from the logarithm.
fn short_root(value: &Giant, degree: &Giant) -> Result<Giant, Error> {
    let ln_root = |precision: u64| {
        let ln = ln_quotient(value, &Giant::ONE, precision)?;
        ln.over(&Fixed::near(&degree.to_int()?, 0))
    };
    let rough = attempt(ln_root(0))?.and_then(|ln| ln.high.to_u64());
    let rough = rough.filter(|&ln| ln <= 2 * short_bits().max(64)).ok_or_else(no_closed_form)?;
    let precision = 2 * rough + GUARD_BITS;
    if outrun_logarithms(&[value], precision) {
        return Err(no_closed_form());
    }
    let candidates = ln_root(precision)?.exp(precision)?.floors(precision);
    greatest_that(&candidates, |root| power_is_within(root, degree, value))
}

/// The root of the greatest term, rounded down, if that is a perfect power.
fn root_of_first_term(value: &Giant, degree: &Giant) -> Result<Option<Giant>, Error> {
    let mut ratio = Ratio::of_term(&value.terms()?[0])?;
    loop {
        let roots = ratio.factors().map(|factor| root_of_factor(factor, degree));
        if let Some(roots) = roots.collect::<Result<Option<Vec<_>>, _>>()? {
            return floor_of(&[Term::new(Fraction::ONE, roots)?]).map(Some);
        }
        let Some(moved) = ratio.moved(false)? else { return Ok(None) };
        ratio = moved;
    }
}

fn root_of_factor(factor: Factor, degree: &Giant) -> Result<Option<Factor>, Error> {
    let Factor { mut atom, exponent } = factor;
    if !are_quick_to_write(&[degree]) && degree.held().is_some_and(|degree| !degree.is_sparse()) {
        // A gcd with millions of dense bits is slow, and would hardly ever give a root.
        return Ok(None);
    }
    let common = exponent.checked_gcd(degree)?;
    let (missing, _) = div_mod_floor(degree, &common)?;
    if !missing.is_one() {
        let (Atom::Number(base), Some(missing)) = (&atom, missing.as_word()?) else {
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
    Ok(Some(Factor::new(atom, div_mod_floor(&exponent, &common)?.0)))
}
