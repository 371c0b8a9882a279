//! Powers, plain and modular.

use super::int::slices;
use super::product::{product_cost, reserve_products};
use super::{Divisor, Int, word};
use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::error::Error;

const OPERATION: &str = "the modular power";

/// A modular power of more limb products than this is worth reporting on.
const UNINTERRUPTED_WORK: u64 = if cfg!(test) { 1 << 20 } else { 1 << 26 };

/// Up to this length of an odd modulus, num-bigint's Montgomery products are quicker than ours.
const MONTGOMERY_LIMBS: u64 = 16;

/// The table of odd powers has at most this many limbs.
const TABLE_LIMBS: u64 = 1 << 22;

/// The word products in `count` modular products of `bits` each.
pub(crate) fn modular_cost(count: u64, bits: u64) -> u64 {
    let limbs = bits / 64 + 1;
    product_cost(limbs, limbs).saturating_mul(count).saturating_mul(3)
}

impl Limits {
    /// Refuses `count` modular products of `bits` each if they would take hours.
    pub(crate) fn check_products(
        self,
        operation: &str,
        count: u64,
        bits: u64,
    ) -> Result<(), Error> {
        self.check_steps(operation, modular_cost(count, bits))
    }
}

impl Int {
    pub fn pow(&self, exponent: u64) -> Result<Self, Error> {
        let Some(highest) = exponent.checked_ilog2() else { return Ok(Self::one()) };
        let limbs = self.bits().saturating_sub(1).saturating_mul(exponent) / 64;
        reserve_products("the power", if highest > 0 { limbs } else { 0 }, 1)?;
        let mut power = self.clone();
        for bit in (0..highest).rev() {
            power = power.times(&power)?;
            if exponent >> bit & 1 == 1 {
                power = power.times(self)?;
            }
        }
        Ok(power)
    }

    /// For a base and an exponent that are not negative, and a positive modulus.
    pub fn modpow(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        Limits::current().check_products(OPERATION, exponent.bits(), modulus.bits())?;
        effort::spend_steps(modular_cost(exponent.bits(), modulus.bits()))?;
        let (base, limbs) = (self.modulo(modulus)?, modulus.magnitude().len() as u64);
        let is_quick =
            (limbs + 2).saturating_pow(2).saturating_mul(exponent.bits()) <= UNINTERRUPTED_WORK;
        if is_quick && let Some((base, modulus)) = base.to_u64().zip(modulus.to_u64()) {
            let step = |power, limb| {
                let raised =
                    word::pow_mod(word::pow_mod(power, 1 << 32, modulus), 1 << 32, modulus);
                word::mul_mod(raised, word::pow_mod(base, limb, modulus), modulus)
            };
            let mut limbs = exponent.limbs().rev();
            let top = word::pow_mod(base, limbs.next().unwrap_or(0), modulus);
            return Ok(limbs.fold(top, step).into());
        }
        #[cfg(feature = "gmp")]
        if is_quick && let Some(power) = super::gmp::modpow(&base, exponent, modulus) {
            return Ok(power);
        }
        if is_quick && modulus.is_odd() && limbs <= MONTGOMERY_LIMBS && exponent.bits() > 64 {
            let [base, exponent, modulus] = [&base, exponent, modulus].map(Self::to_biguint);
            return Ok(Self::from_biguint(base.modpow(&exponent, &modulus)));
        }
        base.by_windows(exponent, modulus)
    }

    /// Takes the exponent an odd window of bits at a time, with a table of odd powers.
    fn by_windows(self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
        let length = exponent.bits();
        let divisor = Divisor::new(modulus, modulus.bits(), length)?;
        let product = |a: &Self, b: &Self| divisor.modulo(&a.times(b)?);
        // A short base is multiplied in for next to nothing.
        let entries = if self.bits() <= 64 { 1 } else { TABLE_LIMBS / (modulus.bits() / 64 + 1) };
        let widths = 1..=word::bit_length(entries).clamp(1, 7);
        let width =
            widths.min_by_key(|width| (1 << (width - 1)) + length / (width + 1)).unwrap_or(1);
        let mut table = vec![self];
        if width > 1 {
            let square = product(&table[0], &table[0])?;
            for below in 0..(1 << (width - 1)) - 1 {
                table.push(product(&table[below], &square)?);
            }
        }
        let (mut power, mut left) = (Self::one().modulo(modulus)?, length);
        while left > 0 {
            watch::poll(OPERATION, length - left, length)?;
            let reach = width.min(left);
            let window = slices::window(exponent.magnitude(), left - reach) % (1 << reach);
            let is_odd_power = window >> (reach - 1) == 1;
            let taken = if is_odd_power { reach - u64::from(window.trailing_zeros()) } else { 1 };
            for _ in 0..taken {
                power = product(&power, &power)?;
            }
            if is_odd_power {
                power = product(&power, &table[word::index(window >> (reach - taken + 1))])?;
            }
            left -= taken;
        }
        Ok(power)
    }
}
