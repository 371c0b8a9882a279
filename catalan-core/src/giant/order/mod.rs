//! Sign and order.
//!
//! The sign of a sum follows from the ratios of its terms. The logarithm of such a ratio is a sum
//! of exponents times logarithms of coprime bases. Bounds on those logarithms make it a `Giant`
//! one level down, whose sign is found in the same way.

mod fixed;
mod growth;
mod logarithm;
mod measure;
mod ratio;
mod relation;
mod stirling;
mod survey;
mod ties;

use std::cmp::Ordering;

pub(super) use self::fixed::Fixed;
pub(super) use self::logarithm::check_precision;
pub(super) use self::measure::{Measure, Verdict};
pub(super) use self::ratio::{coprime_basis, multiplicity};
use super::engine::{Engine, open_sign, or_else};
use super::{Body, Giant};
use crate::error::{Error, OrPanic};

impl Giant {
    /// How the value compares with zero. Takes constant time: a sum gets its sign when it is made.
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
        match &self.body {
            Body::Sum(sum) if sum.size.is_none() => Err(open_sign()),
            _ if self.negative => Ok(Ordering::Less),
            _ if self.is_zero() => Ok(Ordering::Equal),
            _ => Ok(Ordering::Greater),
        }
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
        self.checked_sign().map(|_| self.magnitude())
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
            None => Engine::run(|engine| engine.compare_from_within(self, other)),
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
            return Ok(self.negative == other.negative && a == b);
        }
        or_else(self.checked_cmp(other).map(Ordering::is_eq), || {
            if self.fingerprint()? == other.fingerprint()? { Err(open_sign()) } else { Ok(false) }
        })
    }

    #[inline]
    fn order_of_held(&self, other: &Self) -> Option<Ordering> {
        let (a, b) = (self.held()?, other.held()?);
        Some(match (self.negative, other.negative) {
            (false, false) => a.cmp(b),
            (true, true) => b.cmp(a),
            (a, b) => b.cmp(&a),
        })
    }
}

impl Engine {
    /// The order, if the signs or the sizes show it.
    fn compare_sizes(&mut self, a: &Giant, b: &Giant) -> Result<Option<Ordering>, Error> {
        if let Some(order) = a.order_of_held(b) {
            return Ok(Some(order));
        }
        let (Ok(left), Ok(right)) = (a.checked_sign(), b.checked_sign()) else { return Ok(None) };
        if left != right {
            return Ok(Some(left.cmp(&right)));
        }
        let sizes = [self.size(a)?, self.size(b)?];
        let gap = self.gap(&sizes[0], &sizes[1])?;
        Ok(gap.clears(0.0).then_some(if gap.low > 0.0 { left } else { left.reverse() }))
    }

    pub(super) fn compare(&mut self, a: &Giant, b: &Giant) -> Result<Ordering, Error> {
        if let Some(order) = self.compare_sizes(a, b)? {
            return Ok(order);
        }
        if self.likeness.giants(a, b) {
            return Ok(Ordering::Equal);
        }
        self.sub(a, b)?.checked_sign()
    }
}
