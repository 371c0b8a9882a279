//! Greatest common divisors.

use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, or_else};
use crate::giant::form::Ratio;
use crate::giant::form::{Atom, Factor, Fraction, expand_both};
use crate::giant::ops::Growth;
use crate::giant::order::coprime_basis;
use crate::nat::Nat;

/// How many of Euclid's steps are taken between giants.
const MOST_STEPS: u64 = 256;

/// The powers of a prime that a sum is tested for, one after the other.
const TESTED_POWERS: [u64; 3] = [1, 32, 1024];

fn out_of_reach() -> Error {
    Error::intractable("the gcd of these giants is out of reach")
}

impl Giant {
    /// The greatest common divisor, which is never negative.
    ///
    /// # Errors
    ///
    /// Unless one value is an ordinary number or a product of powers, or each remainder of
    /// Euclid's algorithm can be had.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let common = "6^10^100".parse::<Giant>()?.checked_gcd(&"15^10^50".parse()?)?;
    /// assert_eq!(common.to_string(), "3^10^50");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_gcd(&self, other: &Self) -> Result<Self, Error> {
        match (self.held(), other.held()) {
            (Some(a), Some(b)) if !a.is_sparse() && !b.is_sparse() => {
                a.checked_gcd(b).map(Self::from)
            }
            _ => Engine::run(|engine| engine.gcd(self, other)),
        }
    }

    /// The least common multiple, which is never negative.
    ///
    /// # Errors
    ///
    /// As for the [gcd](Self::checked_gcd).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::graham().checked_lcm(&Giant::from(6))?, 2 * Giant::graham());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_lcm(&self, other: &Self) -> Result<Self, Error> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::ZERO);
        }
        // One of the two quotients may have a form where the other has none.
        let is_simpler = |a: &Nat| other.held().is_none_or(|b| a <= b);
        let [a, b] =
            if self.held().is_some_and(is_simpler) { [self, other] } else { [other, self] };
        let common = self.checked_gcd(other)?;
        let lcm = |divided: &Self, whole| divided.checked_div(&common)?.checked_mul(whole);
        or_else(lcm(a, b), || lcm(b, a))?.checked_abs()
    }
}

impl Engine {
    pub(in crate::giant) fn gcd(&mut self, a: &Giant, b: &Giant) -> Result<Giant, Error> {
        let in_nat = || {
            let [(_, a), (_, b)] = expand_both(a, b)?;
            a.checked_gcd(&b).map(Giant::from)
        };
        let has_sum = a.term_count() > 1 || b.term_count() > 1;
        let are_held = a.held().is_some() && b.held().is_some();
        let is_promising = !(are_held || (has_sum && self.are_ordinary(&[a, b])?));
        let first = self.either("the gcd", is_promising, |engine| engine.euclid(a, b), in_nat);
        or_else(first, || match (a.as_base(), b.as_base()) {
            // The one remainder that is needed may take longer than a search is given.
            (Some(number), None) if !number.is_zero() => self.gcd_with_number(b, number),
            (None, Some(number)) if !number.is_zero() => self.gcd_with_number(a, number),
            _ => Err(out_of_reach()),
        })
    }

    fn gcd_with_number(&mut self, value: &Giant, number: &Nat) -> Result<Giant, Error> {
        number.checked_gcd(&self.residue(value, number)?).map(Giant::from)
    }

    fn euclid(&mut self, a: &Giant, b: &Giant) -> Result<Giant, Error> {
        let (mut a, mut b) = (a.checked_abs()?, b.checked_abs()?);
        if self.compare(&a, &b)?.is_lt() {
            (a, b) = (b, a);
        }
        let growth = Growth::of(&a, &b);
        for step in 0..MOST_STEPS {
            if b.is_zero() {
                return Ok(a);
            }
            if let Some(number) = b.as_base()
                && let Some(common) = attempt(self.gcd_with_number(&a, number))?
            {
                return Ok(common);
            }
            for (power, other) in [(&b, &a), (&a, &b)] {
                if let Some(common) = attempt(self.gcd_with_powers(power, other))?.flatten() {
                    return Ok(common);
                }
            }
            if growth.is_endless(step, &b) {
                break;
            }
            let rest = self.mod_floor(&a, &b)?;
            // Of the two remainders around zero, the lesser keeps the terms few.
            let other = self.sub(&b, &rest)?;
            let rest = if self.compare(&other, &rest)?.is_lt() { other } else { rest };
            (a, b) = (b, rest);
        }
        Err(out_of_reach())
    }

    /// The value as powers of coprime numbers, if it is a single term that has that form.
    pub(in crate::giant) fn as_powers(
        &mut self,
        value: &Giant,
    ) -> Result<Option<Vec<(Nat, Giant)>>, Error> {
        if value.as_base().is_none() && value.term_count() > 1 {
            return Ok(None);
        }
        let mut ratio = Ratio::default();
        self.include_value(&mut ratio, value, &Giant::ONE)?;
        self.refine(&mut ratio)?;
        self.open_all(&mut ratio, false)?;
        Ok(ratio.is_plain().then_some(ratio.numbers))
    }

    fn gcd_with_powers(&mut self, powers: &Giant, other: &Giant) -> Result<Option<Giant>, Error> {
        let Some(powers) = self.as_powers(powers)? else { return Ok(None) };
        let mut factors = Vec::new();
        if let Some(others) = self.as_powers(other)? {
            for base in coprime_basis(powers.iter().chain(&others).map(|(base, _)| base.clone()))? {
                let (a, b) = (self.exponent_of(&base, &powers)?, self.exponent_of(&base, &others)?);
                let least = if self.compare(&a, &b)?.is_le() { a } else { b };
                factors.push(Factor::new(Atom::Number(base), least));
            }
        } else {
            for (base, exponent) in powers {
                let Some(factor) = self.gcd_with_power(base, exponent, other)? else {
                    return Ok(None);
                };
                factors.push(factor);
            }
        }
        let term = self.term(Fraction::ONE, factors)?;
        self.finish(vec![term], None).map(Some)
    }

    /// The gcd with a power, if that divides the other, or a low power already gives all of it.
    fn gcd_with_power(
        &mut self,
        base: Nat,
        exponent: Giant,
        other: &Giant,
    ) -> Result<Option<Factor>, Error> {
        let whole = exponent.settled()?.to_u64();
        for count in TESTED_POWERS {
            let count = whole.map_or(count, |whole| whole.min(count));
            let modulus = base.checked_pow(&count.into())?;
            let common = modulus.checked_gcd(&self.residue(other, &modulus)?)?;
            // If each prime is still in the cofactor, no higher power adds to the gcd.
            if whole == Some(count) || modulus.checked_div(&base)?.checked_rem(&common)?.is_zero() {
                return Ok(Some(Factor::new(Atom::Number(common), Giant::ONE)));
            }
        }
        let power = self.pow(&base.clone().into(), &exponent)?;
        let divides = self.mod_floor(other, &power)?.is_zero();
        Ok(divides.then(|| Factor::new(Atom::Number(base), exponent)))
    }
}
