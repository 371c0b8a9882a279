//! Sign and order.

use std::cmp::Ordering;

use crate::error::{Error, OrPanic};
use crate::giant::Giant;
use crate::giant::search::{open_sign, or_else};
use crate::giant::theory::FINGERPRINT_MODULUS;
use crate::giant::why::{Step, proves};

impl Giant {
    /// How the value compares with zero. Takes constant time: a sum gets its sign when it is made.
    /// One that was left open under lower limits is tried again.
    ///
    /// # Errors
    ///
    /// If the value is a difference whose sign could not be proven. Such a value can still be
    /// added to, multiplied, reduced by a modulus and printed.
    ///
    /// ```
    /// let difference: catalan_core::Giant = "2^^5 - 3^^5".parse()?;
    /// assert!(difference.checked_sign()?.is_lt());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_sign(&self) -> Result<Ordering, Error> {
        if self.is_open() { self.decided()?.sign() } else { self.sign() }
    }

    /// Whether the value is below zero.
    ///
    /// # Panics
    ///
    /// Where [`checked_sign`](Self::checked_sign) fails.
    ///
    /// ```
    /// assert!((-catalan_core::Giant::graham()).is_negative());
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn is_negative(&self) -> bool {
        self.checked_sign().or_panic().is_lt()
    }

    /// Whether the value is above zero.
    ///
    /// # Panics
    ///
    /// Where [`checked_sign`](Self::checked_sign) fails.
    ///
    /// ```
    /// assert!(!catalan_core::Giant::ZERO.is_positive());
    /// ```
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn is_positive(&self) -> bool {
        self.checked_sign().or_panic().is_gt()
    }

    /// The sign as -1, 0 or 1.
    ///
    /// # Panics
    ///
    /// Where [`checked_sign`](Self::checked_sign) fails.
    ///
    /// ```
    /// assert!(catalan_core::Giant::graham().signum().is_one());
    /// ```
    #[must_use]
    #[track_caller]
    pub fn signum(&self) -> Self {
        (self.checked_sign().or_panic() as i8).into()
    }

    /// The absolute value. Takes constant time.
    ///
    /// # Errors
    ///
    /// Where [`checked_sign`](Self::checked_sign) fails.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(-7).checked_abs()?.to_u64(), Some(7));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_abs(&self) -> Result<Self, Error> {
        self.decided()?.magnitude()
    }

    /// As [`checked_abs`](Self::checked_abs).
    ///
    /// # Panics
    ///
    /// Where that fails.
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn abs(&self) -> Self {
        self.checked_abs().or_panic()
    }

    /// The exact order of two values, however they are written. Takes constant time where their
    /// sizes differ, and otherwise that of their difference.
    ///
    /// # Errors
    ///
    /// If the sign of the difference cannot be proven. That takes opaque factors that nearly tie.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let order = |a: &str, b: &str| a.parse::<Giant>()?.checked_cmp(&b.parse()?);
    /// assert!(order("3^^1988", "2^^1989")?.is_gt());
    /// assert!(order("2^(19 * 3^^4)", "3^(12 * 3^^4)")?.is_lt());
    /// assert!(order("(27^27)^(27^27)", "3^3^85")?.is_eq());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_cmp(&self, other: &Self) -> Result<Ordering, Error> {
        match self.order_of_held(other) {
            Some(order) => Ok(order),
            None => self.order_from_within(other),
        }
    }

    /// Whether two values are equal. Different residues can show that they are not, even where
    /// their order is open.
    ///
    /// # Errors
    ///
    /// If their order is open and the residues tried agree, which proves nothing.
    ///
    /// ```
    /// let power: catalan_core::Giant = "9^3^100".parse()?;
    /// assert!(power.checked_eq(&"3^(2 * 3^100)".parse()?)?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_eq(&self, other: &Self) -> Result<bool, Error> {
        if let (Some(a), Some(b)) = (self.held(), other.held()) {
            return Ok(self.is_below_zero() == other.is_below_zero() && a == b);
        }
        self.equality(other, self.checked_cmp(other))
    }

    /// Whether two values are equal, given what is known of their order.
    pub(crate) fn equality(
        &self,
        other: &Self,
        order: Result<Ordering, Error>,
    ) -> Result<bool, Error> {
        or_else(order.map(Ordering::is_eq), || {
            let [a, b] =
                Step::aside(|| [self, other].map(|value| value.fingerprint().map(Self::from)));
            let (a, b) = (a?, b?);
            if a.is_like(&b) {
                return Err(open_sign());
            }
            let claim = "they differ, as they are {} and {} modulo {}";
            proves!(Step::begin(), "residues", claim, a, b, FINGERPRINT_MODULUS);
            Ok(false)
        })
    }
}
