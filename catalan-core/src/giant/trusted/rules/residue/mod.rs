//! Least residues.

mod factorials;
mod orbit;
mod reduction;
mod settled;

pub(super) use self::factorials::{Factorials, in_factorial};
pub(crate) use self::reduction::Reduction;
pub(super) use self::settled::Closure;
use super::multiplicity;
use crate::context::limits::Limits;
use crate::error::Error;
use crate::giant::search::{operation, or_else, rationed};
use crate::giant::trusted::{Giant, bits};
use crate::nat::Nat;
use crate::nat::theory::modular::check_long_power;

const OPERATION: &str = "the remainder";

/// By a modulus longer than this, one power can take so long that all should be planned first.
const LONG_MODULUS_BITS: u64 = 1 << 16;

impl Giant {
    /// The least residue by a positive modulus.
    pub(crate) fn residue(&self, modulus: &Nat) -> Result<Nat, Error> {
        let in_nat = || {
            let (negative, magnitude) = self.expanded_parts()?;
            negated_if(negative, magnitude.checked_rem(modulus)?, modulus)
        };
        if self.held().is_some() {
            return in_nat();
        }
        // Remainders by a giant are no smaller than the parts themselves.
        if !modulus.is_within(Limits::current().max_bits()) {
            let bound = Limits::current().bits();
            let too_long = || Error::too_large("the modulus", modulus.bitsize().roughly(), bound);
            return or_else(in_nat(), || Err(too_long()));
        }
        or_else(self.reduced(modulus), in_nat)
    }

    /// A residue that equal values share, even where some part has none that can be found.
    pub(crate) fn residue_for_a_hash(&self, modulus: &Nat) -> Result<Nat, Error> {
        operation(|| Reduction::for_a_hash().run(self, modulus))
    }

    pub(crate) fn has_odd_value(&self) -> Result<bool, Error> {
        match self.held() {
            Some(number) => Ok(number.is_odd()),
            None => Ok(self.residue(&Nat::word(2))?.is_one()),
        }
    }

    /// The residue from those of the parts alone.
    pub(crate) fn reduced(&self, modulus: &Nat) -> Result<Nat, Error> {
        let reduce = || operation(|| Reduction::default().run(self, modulus));
        match self.likely_refusal(modulus)? {
            // Only luck, such as a base of 1, can then give an answer, and that shows quickly.
            Some(refusal) => or_else(Err(refusal), || rationed(OPERATION, reduce)),
            None => reduce(),
        }
    }

    /// Why a long modulus is out of reach, if the value is so large that it has a long exponent.
    fn likely_refusal(&self, modulus: &Nat) -> Result<Option<Error>, Error> {
        let Some(size) = self.stored_size().filter(|_| !modulus.is_within(LONG_MODULUS_BITS))
        else {
            return Ok(None);
        };
        let length = bits(modulus);
        let exponent_bits = size.clone().log2().bits_within(length).unwrap_or(length);
        if Limits::current().check_products(OPERATION, exponent_bits, length).is_ok() {
            return Ok(None);
        }
        match check_long_power(modulus) {
            Err(error) if !error.is_refusal() => Err(error),
            outcome => Ok(outcome.err()),
        }
    }
}

pub(crate) fn negated_if(negate: bool, residue: Nat, modulus: &Nat) -> Result<Nat, Error> {
    if negate && !residue.is_zero() { modulus.checked_sub(&residue) } else { Ok(residue) }
}

/// The least number with two residues, each before its modulus. Those must be coprime.
pub(super) fn joined((a, m): (&Nat, &Nat), (b, n): (&Nat, &Nat)) -> Result<Nat, Error> {
    let inverse = m.checked_modinv(n)?.ok_or_else(|| Error::domain("the moduli share a factor"))?;
    let gap = b.checked_add(&negated_if(true, a.checked_rem(n)?, n)?)?;
    gap.checked_mul(&inverse)?.checked_rem(n)?.checked_mul(m)?.checked_add(a)
}

/// A number as a factor whose primes all divide `other`, and one that is coprime to it.
pub(super) fn split_by(number: &Nat, other: &Nat) -> Result<(Nat, Nat), Error> {
    let mut coprime = number.clone();
    let mut common = coprime.checked_gcd(other)?;
    while !common.is_one() {
        coprime = multiplicity(&coprime, &common)?.0;
        common = coprime.checked_gcd(&common)?;
    }
    Ok((number.checked_div(&coprime)?, coprime))
}
