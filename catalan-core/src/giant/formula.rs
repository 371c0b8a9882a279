//! The natural numbers among the giants.

use std::cmp::Ordering;
use std::fmt;

use super::Giant;
use crate::error::Error;
use crate::nat::Nat;

/// A [`Giant`] that is never below zero, with a few of its operations.
///
/// New code is better written on `Giant`, which has these and many more.
///
/// ```
/// use catalan_core::{ErrorKind, Formula, Nat};
///
/// let tower = Formula::from(3).tetrate(&Formula::from(1000))?;
/// assert_eq!(tower.checked_rem(&Nat::from(10_000_000_000u64))?, Nat::from(2_464_195_387u64));
/// assert_eq!(tower.try_to_nat().unwrap_err().kind(), ErrorKind::TooLarge);
/// assert_eq!(Formula::from(1).checked_sub(&tower).unwrap_err().kind(), ErrorKind::Negative);
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Formula(Giant);

macro_rules! views {
    ($($name:ident($argument:ident)),*) => {$(
        #[doc = concat!("As [`Giant::", stringify!($name), "`].")]
        ///
        /// # Errors
        ///
        /// Only past the limits, or if it is cancelled.
        pub fn $name(&self, $argument: &Self) -> Result<Self, Error> {
            self.0.$name(&$argument.0).map(Self)
        }
    )*};
}

impl Formula {
    views!(
        checked_add(other),
        checked_mul(other),
        checked_shl(count),
        checked_pow(exponent),
        tetrate(height)
    );

    /// As [`Giant::checked_sum`].
    ///
    /// # Errors
    ///
    /// Only past the limits, or if it is cancelled.
    pub fn checked_sum(terms: &[Self]) -> Result<Self, Error> {
        Giant::checked_sum(terms.iter().map(|term| term.0.clone())).map(Self)
    }

    /// The difference `self - other`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Negative`](crate::ErrorKind::Negative) if `other` is the larger, and those of
    /// [`checked_cmp`](Self::checked_cmp).
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        let difference = self.0.checked_sub(&other.0)?;
        if difference.checked_sign()?.is_lt() {
            Err(Error::negative())
        } else {
            Ok(Self(difference))
        }
    }

    /// As [`Giant::checked_cmp`].
    ///
    /// # Errors
    ///
    /// If the order cannot be proven.
    pub fn checked_cmp(&self, other: &Self) -> Result<Ordering, Error> {
        self.0.checked_cmp(&other.0)
    }

    /// As [`Giant::checked_rem`].
    ///
    /// # Errors
    ///
    /// If the modulus is 0, or its prime factors are needed and cannot be found.
    pub fn checked_rem(&self, modulus: &Nat) -> Result<Nat, Error> {
        self.0.checked_rem(&modulus.into())?.try_to_nat()
    }

    /// As [`Giant::try_to_nat`].
    ///
    /// # Errors
    ///
    /// If the value is not compact in base 2.
    pub fn try_to_nat(&self) -> Result<Nat, Error> {
        self.0.try_to_nat()
    }
}

impl From<Nat> for Formula {
    fn from(value: Nat) -> Self {
        Self(value.into())
    }
}

impl From<u64> for Formula {
    fn from(value: u64) -> Self {
        Self(value.into())
    }
}

impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Formula").field(&self.0).finish()
    }
}
