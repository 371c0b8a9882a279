//! Greatest common divisors.

use super::near_powers;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::ops::{Growth, are_quick_to_write, mod_floor, pay_for_round};
use crate::giant::search::{attempt, deeper, either, operation, or_else};
use crate::giant::trusted::{Atom, Factor, Ratio, coprime_basis, expand_both, exponent_of};
use crate::nat::Nat;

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
            _ => operation(|| gcd(&self.revived()?, &other.revived()?)),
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
        if self.revived()?.is_zero() || other.revived()?.is_zero() {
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

fn gcd(a: &Giant, b: &Giant) -> Result<Giant, Error> {
    let in_nat = || {
        let [(_, a), (_, b)] = expand_both(a, b)?;
        a.checked_gcd(&b).map(Giant::from)
    };
    let has_sum = a.term_count() > 1 || b.term_count() > 1;
    let are_held = a.held().is_some() && b.held().is_some();
    let is_promising = !(are_held || (has_sum && are_quick_to_write(&[a, b])));
    let first = either("the gcd", is_promising, || euclid(a, b), in_nat);
    or_else(first, || match (a.ordinary(), b.ordinary()) {
        // The one remainder that is needed may take longer than a search is given.
        (Some(number), None) if !number.is_zero() => gcd_with_number(b, number),
        (None, Some(number)) if !number.is_zero() => gcd_with_number(a, number),
        _ => Err(out_of_reach()),
    })
}

/// The gcd of two opaque factors, if their kind knows it.
pub(crate) fn gcd_of_kin(a: &Giant, b: &Giant) -> Result<Option<Giant>, Error> {
    let (Some(a), Some(b)) = (a.as_opaque(), b.as_opaque()) else { return Ok(None) };
    deeper(|| a.kind().gcd_with(a.parts(), b))
}

fn gcd_with_number(value: &Giant, number: &Nat) -> Result<Giant, Error> {
    number.checked_gcd(&value.residue(number)?).map(Giant::from)
}

fn euclid(a: &Giant, b: &Giant) -> Result<Giant, Error> {
    let (mut a, mut b) = (a.checked_abs()?, b.checked_abs()?);
    if a.order(&b)?.is_lt() {
        (a, b) = (b, a);
    }
    let growth = Growth::of(&a, &b);
    for step in 0.. {
        pay_for_round()?;
        if b.is_zero() {
            return Ok(a);
        }
        if let Some(number) = b.ordinary()
            && let Some(common) = attempt(gcd_with_number(&a, number))?
        {
            return Ok(common);
        }
        for by_form in [gcd_of_kin, near_powers::gcd] {
            if let Some(common) = attempt(by_form(&a, &b))?.flatten() {
                return Ok(common);
            }
        }
        for (power, other) in [(&b, &a), (&a, &b)] {
            if let Some(common) = attempt(gcd_with_powers(power, other))?.flatten() {
                return Ok(common);
            }
        }
        if growth.is_endless(step, &b) {
            break;
        }
        let rest = mod_floor(&a, &b)?;
        // Of the two remainders around zero, the lesser keeps the terms few.
        let other = b.minus(&rest)?;
        let rest = if other.order(&rest)?.is_lt() { other } else { rest };
        (a, b) = (b, rest);
    }
    Err(out_of_reach())
}

/// The value as powers of coprime numbers, if it is a single term that has that form.
fn as_powers(value: &Giant) -> Result<Option<Vec<(Nat, Giant)>>, Error> {
    if value.ordinary().is_none() && value.term_count() > 1 {
        return Ok(None);
    }
    let ratio = Ratio::of(value)?.opened(false)?;
    Ok(ratio.is_plain().then(|| ratio.numbers().to_vec()))
}

fn gcd_with_powers(powers: &Giant, other: &Giant) -> Result<Option<Giant>, Error> {
    let Some(powers) = as_powers(powers)? else { return Ok(None) };
    let mut factors = Vec::new();
    if let Some(others) = as_powers(other)? {
        for base in coprime_basis(powers.iter().chain(&others).map(|(base, _)| base.clone()))? {
            let (a, b) = (exponent_of(&base, &powers)?, exponent_of(&base, &others)?);
            let least = if a.order(&b)?.is_le() { a } else { b };
            factors.push(Factor::new(Atom::Number(base), least));
        }
    } else {
        for (base, exponent) in powers {
            let Some(factor) = gcd_with_power(base, exponent, other)? else {
                return Ok(None);
            };
            factors.push(factor);
        }
    }
    Giant::of_factors(factors).map(Some)
}

/// The gcd with a power, if that divides the other, or a low power already gives all of it.
fn gcd_with_power(base: Nat, exponent: Giant, other: &Giant) -> Result<Option<Factor>, Error> {
    let whole = exponent.as_word()?;
    for count in TESTED_POWERS {
        let count = whole.map_or(count, |whole| whole.min(count));
        let modulus = base.checked_pow(&count.into())?;
        let common = modulus.checked_gcd(&other.residue(&modulus)?)?;
        // If each prime is still in the cofactor, no higher power adds to the gcd.
        if whole == Some(count) || modulus.checked_div(&base)?.checked_rem(&common)?.is_zero() {
            return Ok(Some(Factor::new(Atom::Number(common), Giant::ONE)));
        }
    }
    let power = Giant::from(&base).power(&exponent)?;
    let divides = mod_floor(other, &power)?.is_zero();
    Ok(divides.then(|| Factor::new(Atom::Number(base), exponent)))
}
