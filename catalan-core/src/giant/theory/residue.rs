//! Residues and modular powers.

use super::reduction::{LONG_MODULUS_BITS, OPERATION, Reduction, negated_if};
use crate::context::effort;
use crate::context::limits::Limits;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, or_else};
use crate::giant::form::{OPERAND, bits, expand_both};
use crate::giant::size::Point;
use crate::nat::Nat;
use crate::nat::theory::modular::check_long_power;

/// A product of four primes so small that the residue of any factorial is quick.
const FINGERPRINT_MODULUS: u64 = 32749 * 32719 * 32717 * 32713;

impl Giant {
    /// `self^exponent` modulo `modulus`, with the sign of the modulus. The power is never built. A
    /// negative exponent raises the inverse.
    ///
    /// # Errors
    ///
    /// As for a [remainder](Self::checked_div_rem), and if an inverse is needed and there is none.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let power = Giant::from(7).checked_modpow(&Giant::graham(), &Giant::from(100))?;
    /// assert_eq!(power, Giant::from(43));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_modpow(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        let positive = modulus.checked_abs()?;
        let is_inverse = exponent.checked_sign()?.is_lt();
        // By an ordinary modulus the whole power is planned at once, before any part is reduced.
        let is_whole = !is_inverse
            && self.held().is_none()
            && self.checked_sign().is_ok()
            && positive.is_ordinary();
        let mut base = if is_whole { self.clone() } else { self.checked_mod_floor(&positive)? };
        if is_inverse {
            let [(_, unit), (_, modulus)] = expand_both(&base, &positive)?;
            let no_inverse = || Error::domain("the base has no inverse for this modulus");
            base = unit.checked_modinv(&modulus)?.ok_or_else(no_inverse)?.into();
        }
        let exponent = exponent.magnitude();
        let by_terms = || base.checked_pow(&exponent)?.checked_mod_floor(&positive);
        let in_nat = || {
            exponent.check_expansion(OPERAND)?;
            let [(negative, base), (_, modulus)] = expand_both(&base, &positive)?;
            let base = negated_if(negative, base.checked_rem(&modulus)?, &modulus)?;
            base.checked_modpow(&exponent.expanded_magnitude()?, &modulus).map(Self::from)
        };
        let power = if [&base, &exponent, &positive].iter().all(|part| part.held().is_some()) {
            or_else(in_nat(), by_terms)?
        } else {
            or_else(by_terms(), in_nat)?
        };
        if modulus.negative && !power.is_zero() { power.checked_add(modulus) } else { Ok(power) }
    }

    /// Whether this is not zero, and short enough to be written out bit by bit.
    fn is_ordinary(&self) -> bool {
        let size = || Engine::run(|engine| engine.size(self));
        !self.is_zero() && size().is_ok_and(|size| size.is_within(Limits::current().max_bits()))
    }

    /// A residue, which equal values share however they are written.
    pub(in crate::giant) fn fingerprint(&self) -> Result<Nat, Error> {
        Engine::run(|engine| engine.residue(self, &Nat::word(FINGERPRINT_MODULUS)))
    }
}

impl Engine {
    /// The least residue by a positive modulus.
    pub(in crate::giant) fn residue(&mut self, value: &Giant, modulus: &Nat) -> Result<Nat, Error> {
        let in_nat = || {
            let (negative, magnitude) = value.expanded_parts()?;
            negated_if(negative, magnitude.checked_rem(modulus)?, modulus)
        };
        if value.held().is_some() {
            return in_nat();
        }
        // Remainders by a giant are no smaller than the parts themselves.
        if !modulus.is_within(Limits::current().max_bits()) {
            let bound = Limits::current().bits();
            let too_long = || Error::too_large("the modulus", modulus.bitsize().roughly(), bound);
            return or_else(in_nat(), || Err(too_long()));
        }
        or_else(self.reduce(value, modulus), in_nat)
    }

    /// The residue from those of the parts alone.
    pub(in crate::giant) fn reduce(&mut self, value: &Giant, modulus: &Nat) -> Result<Nat, Error> {
        match Self::likely_refusal(value, modulus)? {
            // Only luck, such as a base of 1, can then give an answer, and that shows quickly.
            Some(refusal) => {
                let search = || Reduction::new(self).run(value, modulus);
                or_else(Err(refusal), || effort::rationed(OPERATION, search))
            }
            None => Reduction::new(self).run(value, modulus),
        }
    }

    /// Why a long modulus is out of reach, if the value is so large that it has a long exponent.
    fn likely_refusal(value: &Giant, modulus: &Nat) -> Result<Option<Error>, Error> {
        if modulus.is_within(LONG_MODULUS_BITS) {
            return Ok(None);
        }
        let Some(size) = value.as_sum().and_then(|sum| sum.size.clone()) else { return Ok(None) };
        let (size, length) = (size.map(Point::log2), bits(modulus));
        let exponent_bits = size.bits_within(length).unwrap_or(length);
        if Limits::current().check_products(OPERATION, exponent_bits, length).is_ok() {
            return Ok(None);
        }
        match check_long_power(modulus) {
            Err(error) if !error.is_refusal() => Err(error),
            outcome => Ok(outcome.err()),
        }
    }
}
