//! Shifts and bits, in two's complement.

use std::cmp::Ordering;

use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::{attempt, or_else, rationed};
use crate::giant::trusted::{OPERAND, expand_both};
use crate::nat::Nat;

impl Giant {
    /// The product `self * 2^count`.
    ///
    /// # Errors
    ///
    /// If the count is below zero, or its sign is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(5).checked_shl(&"3^^5".parse()?)?.to_string(), "5 * 2^3^^5");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_shl(&self, count: &Self) -> Result<Self, Error> {
        let count = &count.natural("the count of a shift")?;
        let by_terms = || self.checked_mul(&Self::TWO.checked_pow(count)?);
        let (Some(value), Some(count)) = (self.held(), count.held()) else { return by_terms() };
        or_else(
            value.checked_shl(count).map(|value| Self::signed(self.is_below_zero(), value)),
            by_terms,
        )
    }

    /// The quotient by `2^count`, rounded down.
    ///
    /// # Errors
    ///
    /// If the count is below zero, or as for a [quotient](Self::checked_div_rem).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(-7).checked_shr(&Giant::ONE)?, Giant::from(-4));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_shr(&self, count: &Self) -> Result<Self, Error> {
        let count = &count.natural("the count of a shift")?;
        match (self.held(), count.held()) {
            (Some(value), Some(count)) if self.is_below_zero() => {
                Ok(Self::signed(true, value.offset(-1).checked_shr(count)?.succ()))
            }
            (Some(value), Some(count)) => value.checked_shr(count).map(Self::from),
            _ => self.checked_div_floor(&Self::TWO.checked_pow(count)?),
        }
    }

    /// The lowest `count` bits, which are the least remainder by `2^count`.
    ///
    /// # Errors
    ///
    /// If the count is below zero, or as for a [remainder](Self::checked_div_rem).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::graham().low_bits(&Giant::from(8))?, Giant::from(0b0011_1011));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn low_bits(&self, count: &Self) -> Result<Self, Error> {
        let count = &count.natural("the count of bits")?;
        self.checked_mod_floor(&Self::TWO.checked_pow(count)?)
    }

    /// The bit that is worth `2^index`.
    ///
    /// # Errors
    ///
    /// As for [`low_bits`](Self::low_bits). A bit near the top can also be had.
    ///
    /// ```
    /// assert!(catalan_core::Giant::from(-1).bit(&"10^10^100".parse()?)?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn bit(&self, index: &Self) -> Result<bool, Error> {
        let index = &index.natural("the index of a bit")?;
        if let (Some(value), Some(index), false) = (self.held(), index.held(), self.is_below_zero())
        {
            return Ok(value.bit(index));
        }
        self.checked_shr(index)?.has_odd_value()
    }

    /// How many times 2 divides the value.
    ///
    /// # Errors
    ///
    /// For zero, and where the terms with the fewest twos cancel in over 16,384 of their low bits.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("10^10^100".parse::<Giant>()?.trailing_zeros()?, "10^100".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn trailing_zeros(&self) -> Result<Self, Error> {
        match self.revived()? {
            zero if zero.is_zero() => Err(Error::domain("zero has no lowest one bit")),
            value => value.valuation_at(&Nat::word(2)),
        }
    }

    /// The bit length of the magnitude, which is 0 for zero.
    ///
    /// # Errors
    ///
    /// As for [`ilog`](Self::ilog).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("3^10^9".parse::<Giant>()?.bitsize()?, Giant::from(1_584_962_501));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn bitsize(&self) -> Result<Self, Error> {
        let value = self.checked_abs()?;
        match value.held() {
            Some(magnitude) => Ok(magnitude.bitsize().into()),
            None => value.ilog(&Self::TWO)?.checked_add(&Self::ONE),
        }
    }

    /// The bits that are set in both.
    ///
    /// # Errors
    ///
    /// Unless the bits of both can be held as far up as the lesser reaches, or in that stretch one
    /// of them is all zeros, all ones or the same as the other.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::graham().checked_bitand(&Giant::from(15))?, Giant::from(11));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_bitand(&self, other: &Self) -> Result<Self, Error> {
        match (self.checked_sign()?.is_lt(), other.checked_sign()?.is_lt()) {
            (false, false) => self.decided()?.and_of_naturals(&other.decided()?),
            (false, true) => self.checked_sub(&self.and_of_naturals(&other.complement()?)?),
            (true, false) => other.checked_bitand(self),
            (true, true) => self.complement()?.checked_bitor(&other.complement()?)?.complement(),
        }
    }

    /// The bits that are set in either.
    ///
    /// # Errors
    ///
    /// As for [`checked_bitand`](Self::checked_bitand).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::graham().checked_bitor(&Giant::from(4))?, Giant::graham() + 4);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_bitor(&self, other: &Self) -> Result<Self, Error> {
        match (self.held_natural(), other.held_natural()) {
            (Some(a), Some(b)) => a.checked_bitor(b).map(Self::from),
            _ => self.checked_add(&other.checked_sub(&self.checked_bitand(other)?)?),
        }
    }

    /// The bits that are set in just one.
    ///
    /// # Errors
    ///
    /// As for [`checked_bitand`](Self::checked_bitand).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::graham().checked_bitxor(&Giant::ONE)?, Giant::graham() - 1);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_bitxor(&self, other: &Self) -> Result<Self, Error> {
        if let (Some(a), Some(b)) = (self.held_natural(), other.held_natural()) {
            return a.checked_bitxor(b).map(Self::from);
        }
        let both = self.checked_bitand(other)?;
        self.checked_sub(&both)?.checked_add(&other.checked_sub(&both)?)
    }

    fn held_natural(&self) -> Option<&Nat> {
        self.held().filter(|_| !self.is_below_zero())
    }

    pub(crate) fn complement(&self) -> Result<Self, Error> {
        (-self).checked_sub(&Self::ONE)
    }

    fn and_of_naturals(&self, other: &Self) -> Result<Self, Error> {
        if let (Some(a), Some(b)) = (self.held(), other.held()) {
            return a.checked_bitand(b).map(Self::from);
        }
        let (greater, lesser) = match self.checked_cmp(other)? {
            Ordering::Equal => return Ok(self.clone()),
            Ordering::Greater => (self, other),
            Ordering::Less => (other, self),
        };
        if lesser.is_zero() || lesser.is_within_zeros_of(greater)? {
            return Ok(Self::ZERO);
        }
        if lesser.ordinary().is_some() {
            return lesser.and_with_low_bits_of(greater);
        }
        let by_form = || rationed("the bitwise result", || lesser.and_by_form(greater));
        let quick = or_else(and_expanded(greater, lesser), by_form);
        or_else(quick, || lesser.and_with_low_bits_of(greater))
    }

    /// Whether the bits of `other`, which is not zero, are shown to be zeros as far as this reaches.
    fn is_within_zeros_of(&self, other: &Self) -> Result<bool, Error> {
        let order = |zeros| self.checked_cmp(&Self::TWO.checked_pow(&zeros)?);
        Ok(attempt(other.trailing_zeros().and_then(order))?.is_some_and(Ordering::is_lt))
    }

    /// For a value that is all ones, or along which the greater is all ones or the same.
    fn and_by_form(&self, greater: &Self) -> Result<Self, Error> {
        let next = self.checked_add(&Self::ONE)?;
        if let Some(length) = attempt(next.trailing_zeros())?
            && attempt(next.checked_eq(&Self::TWO.checked_pow(&length)?))? == Some(true)
        {
            return greater.low_bits(&length);
        }
        if self.is_within_zeros_of(&greater.checked_add(&Self::ONE)?)?
            || self.is_within_zeros_of(&greater.checked_sub(self)?)?
        {
            return Ok(self.clone());
        }
        Err(Error::intractable("the common bits of these giants have no closed form"))
    }

    fn and_with_low_bits_of(&self, greater: &Self) -> Result<Self, Error> {
        self.check_expansion(OPERAND)?;
        // A bound on the length serves as well, and takes no work.
        let length = match self.stored_size().and_then(|size| size.bits_within(1 << 48)) {
            Some(bound) => bound.into(),
            None => self.expanded_magnitude()?.bitsize().into(),
        };
        and_expanded(&greater.low_bits(&length)?, self)
    }
}

fn and_expanded(a: &Giant, b: &Giant) -> Result<Giant, Error> {
    let [(_, a), (_, b)] = expand_both(a, b)?;
    a.checked_bitand(&b).map(Giant::from)
}
