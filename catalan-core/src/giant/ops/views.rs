//! The value as a word or a `Nat`.

use crate::error::{Error, ErrorKind};
use crate::giant::Giant;
use crate::nat::Nat;

impl Giant {
    /// Whether this is 0. Takes constant time, and is false for a value whose sign is open.
    ///
    /// ```
    /// assert!("6^10^100 - 2^10^100 * 3^10^100".parse::<catalan_core::Giant>()?.is_zero());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.held().is_some_and(Nat::is_zero)
    }

    /// Whether this is 1. Takes constant time, and is false for a value whose sign is open.
    ///
    /// ```
    /// assert!(catalan_core::Giant::ONE.is_one());
    /// ```
    #[must_use]
    #[inline]
    pub fn is_one(&self) -> bool {
        self.to_u64() == Some(1)
    }

    /// The value as a `u64`, if it fits. Takes constant time.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(-7).to_u64(), None);
    /// ```
    #[must_use]
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        self.short_magnitude().filter(|_| !self.is_below_zero())
    }

    /// The value as an `i64`, if it fits. Takes constant time.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(-7).to_i64(), Some(-7));
    /// ```
    #[must_use]
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        let magnitude = i128::from(self.short_magnitude()?);
        i64::try_from(if self.is_below_zero() { -magnitude } else { magnitude }).ok()
    }

    /// The value as a `Nat`, and so as any tree type. Costs what its powers do in a `Nat`, the
    /// first time.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Negative`] below zero, and [`ErrorKind::TooLarge`] if the value is not compact
    /// in base 2.
    ///
    /// ```
    /// use catalan_core::{ErrorKind, Giant, Nat};
    ///
    /// let to_nat = |text: &str| text.parse::<Giant>()?.try_to_nat();
    /// assert_eq!(to_nat("4^2^100")?, "2^(2^101)".parse::<Nat>()?);
    /// assert_eq!(to_nat("3^2^100").unwrap_err().kind(), ErrorKind::TooLarge);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn try_to_nat(&self) -> Result<Nat, Error> {
        if self.checked_sign()?.is_lt() {
            return Err(Self::below_zero());
        }
        self.expanded_magnitude()
    }

    pub(crate) fn below_zero() -> Error {
        Error::new(ErrorKind::Negative, "the number is below zero")
    }
}
