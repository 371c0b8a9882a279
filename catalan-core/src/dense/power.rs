//! Powers, plain and modular.

use super::backend::NATIVE_MODPOW_BITS;
use super::{Int, word};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::Error;

/// A modular power of more limb products than this is worth reporting on.
const UNINTERRUPTED_WORK: u64 = if cfg!(test) { 1 << 20 } else { 1 << 27 };

impl Int {
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        let mut power = Self::one();
        for bit in (0..word::bit_length(exponent)).rev() {
            power = power.times(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.times(self)?;
            }
        }
        Ok(power)
    }

    /// For a base and an exponent that are not negative, and a positive modulus.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        if let (Some(base), Some(exponent), Some(modulus)) =
            (self.to_u64(), exponent.to_u64(), modulus.to_u64())
        {
            return Ok(word::pow_mod(base, exponent, modulus).into());
        }
        Limits::current().check_products("the modular power", exponent.bits(), modulus.bits())?;
        let work = (modulus.bits() / 64 + 2).saturating_pow(2).saturating_mul(exponent.bits());
        let is_staged = work > UNINTERRUPTED_WORK && watch::is_watched();
        if !(is_staged || NATIVE_MODPOW_BITS < modulus.bits()) {
            return Ok(self.native_modpow(exponent, modulus));
        }
        let base = self.modulo(modulus)?;
        let mut power = Self::one().modulo(modulus)?;
        for (done, bit) in (0..).zip(exponent.bits_from_top()) {
            watch::poll("the modular power", done, exponent.bits())?;
            power = power.times(&power)?.modulo(modulus)?;
            if bit {
                power = power.times(&base)?.modulo(modulus)?;
            }
        }
        Ok(power)
    }

    /// The magnitude's binary digits, starting with its leading one.
    pub fn bits_from_top(&self) -> impl Iterator<Item = bool> {
        let digits = |limb: u64| (0..64).rev().map(move |bit| limb >> bit & 1 == 1);
        self.limbs().rev().flat_map(digits).skip_while(|bit| !bit)
    }
}
