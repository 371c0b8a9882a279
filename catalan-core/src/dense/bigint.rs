//! The default backend: num-bigint.

use std::cmp::Ordering;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::{Signed, ToPrimitive};

use super::Int;

pub(super) type Raw = BigInt;

/// The longest operands that one call multiplies or divides in a fraction of a second.
pub(super) const UNINTERRUPTED_BITS: u64 = 1 << 22;

/// The longest operands at which the library's own method is no slower than ours.
pub(super) const NATIVE_PARSE_DIGITS: usize = 4096;
pub(super) const NATIVE_SQRT_BITS: u64 = 256;
pub(super) const NATIVE_MODPOW_BITS: u64 = 1 << 16;
pub(super) const NATIVE_GCD_BITS: u64 = 128;

impl Int {
    pub fn from_limbs(limbs: &[u64]) -> Self {
        // num-bigint takes 32-bit digits, the lower one first.
        let build =
            |limbs: &[u64]| Self(BigInt::from_slice(Sign::Plus, bytemuck::cast_slice(limbs)));
        if cfg!(target_endian = "little") {
            build(limbs)
        } else {
            build(&limbs.iter().map(|limb| limb.rotate_left(32)).collect::<Vec<_>>())
        }
    }

    pub fn from_biguint(value: BigUint) -> Self {
        Self(value.into())
    }

    pub fn to_biguint(&self) -> BigUint {
        self.0.magnitude().clone()
    }

    /// The magnitude's 64-bit digits, lowest first. `nth` takes constant time.
    #[inline]
    pub fn limbs(&self) -> impl ExactSizeIterator<Item = u64> + DoubleEndedIterator {
        self.0.iter_u64_digits()
    }

    /// The length of the magnitude.
    #[inline]
    pub fn bits(&self) -> u64 {
        self.0.bits()
    }

    #[inline]
    pub fn cmp_magnitude(&self, other: &Self) -> Ordering {
        self.0.magnitude().cmp(other.0.magnitude())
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

    /// Zero for zero.
    pub fn trailing_zeros(&self) -> u64 {
        self.0.trailing_zeros().unwrap_or(0)
    }

    #[inline]
    pub(super) fn native_div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.0.div_rem(&divisor.0);
        (Self(quotient), Self(remainder))
    }

    #[inline]
    pub(super) fn native_div(&self, divisor: &Self) -> Self {
        Self(&self.0 / &divisor.0)
    }

    #[inline]
    pub(super) fn native_rem(&self, divisor: &Self) -> Self {
        Self(&self.0 % &divisor.0)
    }

    pub(super) fn native_modpow(&self, exponent: &Self, modulus: &Self) -> Self {
        Self(self.0.modpow(&exponent.0, &modulus.0))
    }

    pub(super) fn native_sqrt(&self) -> Self {
        Self(self.0.sqrt())
    }

    pub(super) fn native_gcd(&self, other: &Self) -> Self {
        Self(self.0.gcd(&other.0))
    }

    pub(super) fn native_to_radix(&self, radix: u32) -> String {
        self.0.to_str_radix(radix)
    }

    pub(super) fn native_from_digits(digits: &[u8], radix: u32) -> Self {
        Self(BigInt::from_radix_be(Sign::Plus, digits, radix).expect("digits are below the radix"))
    }
}
