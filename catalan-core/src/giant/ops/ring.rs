//! Sums, products and powers.

use super::words;
use crate::error::Error;
use crate::giant::Giant;

impl Giant {
    /// The sum `self + other`, in time linear in their terms unless the greatest nearly cancel.
    ///
    /// # Errors
    ///
    /// Only past the limits. A sum whose sign cannot be proven is still a value.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let tower: Giant = "3^^5".parse()?;
    /// assert_eq!(tower.checked_add(&tower)?.to_string(), "2 * 3^^5");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        match words::add(self, other).map(Self::from_word) {
            Some(sum) => Ok(sum),
            None => self.plus(other),
        }
    }

    /// The difference `self - other`, at the cost of a [sum](Self::checked_add).
    ///
    /// # Errors
    ///
    /// As for a sum.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(5).checked_sub(&Giant::from(7))?, Giant::from(-2));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        match words::sub(self, other).map(Self::from_word) {
            Some(difference) => Ok(difference),
            None => self.minus(other),
        }
    }

    /// The sum of many values, in O(n log n) for n terms. Adding them in turn would be quadratic.
    ///
    /// # Errors
    ///
    /// As for a [sum](Self::checked_add) of two.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let terms = [Giant::graham(), Giant::from(3), -Giant::graham()];
    /// assert_eq!(Giant::checked_sum(terms)?, Giant::from(3));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_sum(values: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        Self::total(values.into_iter().collect())
    }

    /// The product `self * other`. Sums are multiplied out up to 4096 pairs of terms, and past that
    /// become opaque factors.
    ///
    /// # Errors
    ///
    /// Only past the limits.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let x: Giant = "3^10^100".parse()?;
    /// assert_eq!((&x + 1u8).checked_mul(&(&x - 1u8))?, "9^10^100 - 1".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        match words::mul(self, other) {
            Some(product) => Ok(Self::from_word(product)),
            None => self.times(other),
        }
    }

    /// The power `self^exponent`, with `0^0 = 1`. It is written out at once only if it has at most
    /// 2^16 bits, or is a power of two, or is a small power of a sum.
    ///
    /// # Errors
    ///
    /// If the exponent is below zero and the base is not 1 or -1, or the sign of either is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let nine = Giant::from(9);
    /// assert_eq!(nine.checked_pow(&nine.pow(&nine))?.to_string(), "9^387420489");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_pow(&self, exponent: &Self) -> Result<Self, Error> {
        if let (Some(base), Some(count)) = (self.to_u64(), exponent.to_u64())
            && let Some(power) = u32::try_from(count).ok().and_then(|n| base.checked_pow(n))
        {
            return Ok(Self::word(power));
        }
        self.power(exponent)
    }
}
