//! The backend of the feature `gmp`: GMP, through rug.

use std::cmp::Ordering;

use num_bigint::BigUint;
use rug::integer::Order;
use rug::{Complete, Integer};

use super::Int;

pub(super) type Raw = Integer;

/// The longest operands that one call multiplies or divides in a fraction of a second.
pub(super) const UNINTERRUPTED_BITS: u64 = 1 << 26;

/// More than any limit allows.
const ANY_LENGTH: u64 = 1 << 60;

/// The longest operands at which the library's own method is no slower than ours.
pub(super) const NATIVE_PARSE_DIGITS: usize = usize::MAX / 2;
pub(super) const NATIVE_SQRT_BITS: u64 = ANY_LENGTH;
pub(super) const NATIVE_MODPOW_BITS: u64 = ANY_LENGTH;
pub(super) const NATIVE_GCD_BITS: u64 = ANY_LENGTH;

impl Int {
    pub fn from_limbs(limbs: &[u64]) -> Self {
        Self(Integer::from_digits(limbs, Order::Lsf))
    }

    #[expect(clippy::needless_pass_by_value, reason = "the other backend keeps the buffer")]
    pub fn from_biguint(value: BigUint) -> Self {
        Self::from_limbs(&value.to_u64_digits())
    }

    pub fn to_biguint(&self) -> BigUint {
        BigUint::new(self.0.to_digits(Order::Lsf))
    }

    /// The magnitude's 64-bit digits, lowest first. `nth` takes constant time.
    #[inline]
    pub fn limbs(&self) -> impl ExactSizeIterator<Item = u64> + DoubleEndedIterator {
        self.0.as_limbs().iter().copied()
    }

    /// The length of the magnitude.
    #[inline]
    pub fn bits(&self) -> u64 {
        let limbs = self.0.as_limbs();
        limbs.last().map_or(0, |top| limbs.len() as u64 * 64 - u64::from(top.leading_zeros()))
    }

    #[inline]
    pub fn cmp_magnitude(&self, other: &Self) -> Ordering {
        self.0.cmp_abs(&other.0)
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        self.0.is_negative()
    }

    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        self.0.to_u64()
    }

    pub fn to_i128(&self) -> Option<i128> {
        self.0.to_i128()
    }

    /// Zero for zero. rug's own count is a `u32`, too narrow under raised limits.
    pub fn trailing_zeros(&self) -> u64 {
        let lowest = (0..).zip(self.limbs()).find(|&(_, limb)| limb != 0);
        lowest.map_or(0, |(index, limb)| index * 64 + u64::from(limb.trailing_zeros()))
    }

    #[inline]
    pub(super) fn native_div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_rem_ref(&divisor.0).complete();
        (Self(quotient), Self(remainder))
    }

    #[inline]
    pub(super) fn native_div(&self, divisor: &Self) -> Self {
        Self((&self.0 / &divisor.0).complete())
    }

    #[inline]
    pub(super) fn native_rem(&self, divisor: &Self) -> Self {
        Self((&self.0 % &divisor.0).complete())
    }

    pub(super) fn native_modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        let power = self.0.pow_mod_ref(&exponent.0, &modulus.0);
        Self(power.expect("the exponent is not negative").complete())
    }

    pub(super) fn native_sqrt(&self) -> Self {
        Self(self.0.sqrt_ref().complete())
    }

    pub(super) fn native_gcd(&self, other: &Self) -> Self {
        Self(self.0.gcd_ref(&other.0).complete())
    }

    pub(super) fn native_to_radix(&self, radix: u32) -> String {
        self.0.to_string_radix(radix.cast_signed())
    }

    pub(super) fn native_from_digits(digits: &[u8], radix: u32) -> Self {
        const ALPHABET: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";
        let text: Vec<u8> = digits.iter().map(|&digit| ALPHABET[usize::from(digit)]).collect();
        let parsed = Integer::parse_radix(text, radix.cast_signed());
        Self(parsed.expect("digits are below the radix").complete())
    }
}
