//! How often a number divides a value.

use std::cmp::Ordering;

use crate::error::Error;
use crate::giant::Giant;
use crate::giant::ops::div_mod_floor;
use crate::giant::search::{deeper, either};
use crate::giant::trusted::{Atom, Factor, Opaque, Term, bits, multiplicity};
use crate::nat::Nat;

/// The most low bits that are read in search of a digit that is not zero.
const SEARCHED_BITS: u64 = 1 << 14;

impl Giant {
    /// How many times `base` divides the value, which is its count of trailing zeros in that base.
    ///
    /// # Errors
    ///
    /// If the value is zero or the base is below 2. If the base cannot be factored, or the terms
    /// with the fewest of some prime cancel in over 16,384 of their low bits.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let count = "(10^20)!".parse::<Giant>()?.valuation(&10.into())?;
    /// assert_eq!(count, "24999999999999999996".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn valuation(&self, base: &Self) -> Result<Self, Error> {
        let (value, base) = (self.revived()?, base.decided()?);
        if value.is_zero() || base.order(&Self::TWO)?.is_lt() {
            return Err(Error::domain(
                "a valuation needs a number that is not zero, and a base of at least 2",
            ));
        }
        if let (Some(number), Some(base)) = (value.ordinary(), base.ordinary()) {
            return in_number(number, base);
        }
        let (factors, mut least) = (base.factor()?, None::<Self>);
        // Fails unless every prime was found.
        factors.all_primes("the valuation").map(drop)?;
        for (prime, each) in factors.primes() {
            let count = div_mod_floor(&value.valuation_at(&prime.try_to_nat()?)?, each)?.0;
            if least.as_ref().map_or(Ok(true), |least| count.order(least).map(Ordering::is_lt))? {
                least = Some(count);
            }
        }
        Ok(least.unwrap_or_default())
    }
    /// For a value that is not zero.
    pub(crate) fn valuation_at(&self, prime: &Nat) -> Result<Self, Error> {
        if let Some(number) = if prime.to_u64() == Some(2) { self.held() } else { self.ordinary() }
        {
            return in_number(number, prime);
        }
        if let Some(count) = in_low_digits(self, prime, 32)? {
            return Ok(count);
        }
        let in_nat = || in_number(&self.expanded_magnitude()?, prime);
        either("the count of trailing zeros", true, || deeper(|| by_terms(self, prime)), in_nat)
    }
}

fn in_number(number: &Nat, prime: &Nat) -> Result<Giant, Error> {
    match prime.to_u64() {
        _ if number.is_zero() => Err(Error::domain("every power divides zero")),
        Some(2) => Ok(number.trailing_zeros().into()),
        _ => Ok(multiplicity(number, prime)?.1.into()),
    }
}

/// The count, if the residue by a power of the prime that has about this `length` shows it.
fn in_low_digits(value: &Giant, prime: &Nat, length: u64) -> Result<Option<Giant>, Error> {
    let low = value.residue(&prime.checked_pow(&length.div_ceil(bits(prime) - 1).into())?)?;
    (!low.is_zero()).then(|| in_number(&low, prime)).transpose()
}

/// A sum has as many as its term with the fewest, unless two terms have that many.
fn by_terms(value: &Giant, prime: &Nat) -> Result<Giant, Error> {
    let terms = value.terms()?;
    let (mut fewest, mut is_shared) = (in_term(&terms[0], prime)?, false);
    for term in &terms[1..] {
        let count = in_term(term, prime)?;
        match count.order(&fewest)? {
            Ordering::Less => (fewest, is_shared) = (count, false),
            order => is_shared |= order.is_eq(),
        }
    }
    if !is_shared {
        return Ok(fewest);
    }
    let fewest = if fewest.sign()?.is_lt() { Giant::ZERO } else { fewest };
    let (rest, _) = div_mod_floor(value, &Giant::from(prime).power(&fewest)?)?;
    for length in [64, SEARCHED_BITS] {
        if let Some(more) = in_low_digits(&rest, prime, length)? {
            return fewest.plus(&more);
        }
    }
    Err(Error::intractable(format_args!("the terms cancel in over {SEARCHED_BITS} low bits")))
}

fn in_term(Term { coefficient, product }: &Term, prime: &Nat) -> Result<Giant, Error> {
    let mut total = in_number(coefficient.numerator(), prime)?
        .minus(&in_number(coefficient.denominator(), prime)?)?;
    for Factor { atom, exponent } in product.factors() {
        let each = match atom {
            Atom::Number(number) => in_number(number, prime)?,
            Atom::Opaque(atom) => in_opaque(atom, prime)?,
        };
        total = total.plus(&each.times(exponent)?)?;
    }
    Ok(total)
}

fn in_opaque(atom: &Opaque, prime: &Nat) -> Result<Giant, Error> {
    if let Some(count) = atom.kind().valuation(atom.parts(), prime)? {
        return Ok(count);
    }
    if let Some([base, exponent]) = atom.kind().as_power(atom.parts())? {
        return base.valuation_at(prime)?.times(&exponent);
    }
    in_low_digits(&atom.value()?, prime, SEARCHED_BITS)?.ok_or_else(|| {
        Error::intractable(format_args!(
            "no rule here counts how often {prime} divides this {}",
            atom.kind().name()
        ))
    })
}
