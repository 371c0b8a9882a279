//! The methods of `Arithmetic` whose names num-traits and num-integer also use. As methods of `Nat`
//! itself they stay callable when those traits are in scope too.

use super::Nat;
use crate::arithmetic::Arithmetic;
use crate::error::Error;

macro_rules! repeated {
    ($($(#[$attribute:meta])* $name:ident($($argument:ident),*) -> $Output:ty { $example:literal })*) => {$(
        #[doc = concat!("As [`Arithmetic::", stringify!($name), "`], with the same cost, errors and panics.")]
        ///
        /// ```
        /// # let n = |value: u64| catalan_core::Nat::from(value);
        #[doc = $example]
        /// ```
        #[inline]
        #[track_caller]
        #[allow(clippy::missing_errors_doc)]
        $(#[$attribute])*
        pub fn $name(&self, $($argument: &Self),*) -> $Output {
            Arithmetic::$name(self, $($argument),*)
        }
    )*};
}

impl Nat {
    /// Whether this is 0. Takes constant time.
    ///
    /// ```
    /// assert!(catalan_core::Nat::ZERO.is_zero());
    /// ```
    #[must_use]
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.to_u64() == Some(0)
    }

    /// Whether this is 1. Takes constant time.
    ///
    /// ```
    /// assert!(catalan_core::Nat::ONE.is_one());
    /// ```
    #[must_use]
    #[inline]
    pub fn is_one(&self) -> bool {
        self.to_u64() == Some(1)
    }

    /// The number 1, as [`Nat::ONE`].
    ///
    /// ```
    /// assert!(catalan_core::Nat::one().is_one());
    /// ```
    #[must_use]
    #[inline]
    pub const fn one() -> Self {
        Self::ONE
    }

    repeated! {
        #[must_use] is_even() -> bool { "assert!(n(4).is_even());" }
        #[must_use] is_odd() -> bool { "assert!(n(5).is_odd());" }
        checked_add(other) -> Result<Self, Error> { "assert_eq!(n(2).checked_add(&n(3)), Ok(n(5)));" }
        checked_sub(other) -> Result<Self, Error> { "assert!(n(2).checked_sub(&n(3)).is_err());" }
        checked_mul(other) -> Result<Self, Error> { "assert_eq!(n(2).checked_mul(&n(3)), Ok(n(6)));" }
        checked_div(divisor) -> Result<Self, Error> { "assert!(n(2).checked_div(&n(0)).is_err());" }
        checked_rem(divisor) -> Result<Self, Error> { "assert_eq!(n(7).checked_rem(&n(4)), Ok(n(3)));" }
        checked_pow(exponent) -> Result<Self, Error> { "assert_eq!(n(3).checked_pow(&n(4)), Ok(n(81)));" }
        #[must_use] div_rem(divisor) -> (Self, Self) { "assert_eq!(n(26).div_rem(&n(3)), (n(8), n(2)));" }
        #[must_use] pow(exponent) -> Self { "assert_eq!(n(3).pow(&n(4)), n(81));" }
        #[must_use] gcd(other) -> Self { "assert_eq!(n(12).gcd(&n(18)), n(6));" }
        #[must_use] lcm(other) -> Self { "assert_eq!(n(12).lcm(&n(18)), n(36));" }
    }
}
