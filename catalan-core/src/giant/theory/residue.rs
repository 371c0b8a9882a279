//! Residues and modular powers.

use crate::context::limits::Limits;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::or_else;
use crate::giant::trusted::{OPERAND, expand_both, negated_if};
use crate::nat::Nat;

/// A product of four primes so small that the residue of any factorial is quick.
pub(crate) const FINGERPRINT_MODULUS: u64 = 32749 * 32719 * 32717 * 32713;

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
        // By a modulus that can be written out, the whole power is planned at once, before any part is reduced.
        let is_whole = !is_inverse
            && self.held().is_none()
            && self.sign().is_ok()
            && !positive.is_zero()
            && positive.is_within(Limits::current().max_bits());
        let mut base = if is_whole { self.clone() } else { self.checked_mod_floor(&positive)? };
        if is_inverse {
            let [(_, unit), (_, modulus)] = expand_both(&base, &positive)?;
            let no_inverse = || Error::domain("the base has no inverse for this modulus");
            base = unit.checked_modinv(&modulus)?.ok_or_else(no_inverse)?.into();
        }
        let exponent = exponent.checked_abs()?;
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
        if modulus.checked_sign()?.is_lt() && !power.is_zero() {
            power.checked_add(modulus)
        } else {
            Ok(power)
        }
    }

    /// A residue, which equal values share however they are written.
    pub(crate) fn fingerprint(&self) -> Result<Nat, Error> {
        self.residue(&Nat::word(FINGERPRINT_MODULUS))
    }
}
