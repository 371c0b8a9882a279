//! Shifts and bits, in two's complement.

use std::cmp::Ordering;

use super::check_natural;
use crate::context::effort;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, or_else};
use crate::giant::form::{Atom, Factor, OPERAND, Term, expand_both};
use crate::nat::Nat;

/// The most low bits that are read in search of a one.
const SEARCHED_BITS: u64 = 1 << 12;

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
        check_natural(count, "the count of a shift")?;
        let by_terms = || self.checked_mul(&Self::TWO.checked_pow(count)?);
        let (Some(value), Some(count)) = (self.held(), count.held()) else { return by_terms() };
        or_else(value.checked_shl(count).map(|value| Self::signed(self.negative, value)), by_terms)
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
        check_natural(count, "the count of a shift")?;
        match (self.held(), count.held()) {
            (Some(value), Some(count)) if self.negative => {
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
        check_natural(count, "the count of bits")?;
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
        check_natural(index, "the index of a bit")?;
        if let (Some(value), Some(index), false) = (self.held(), index.held(), self.negative) {
            return Ok(value.bit(index));
        }
        let shifted = self.checked_shr(index)?;
        Engine::run(|engine| engine.is_odd(&shifted))
    }

    /// How many times 2 divides the value.
    ///
    /// # Errors
    ///
    /// For zero, and where the terms with the fewest twos cancel in over 4096 of their low bits.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("10^10^100".parse::<Giant>()?.trailing_zeros()?, "10^100".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn trailing_zeros(&self) -> Result<Self, Error> {
        if self.is_zero() {
            return Err(Error::domain("zero has no lowest one bit"));
        }
        Engine::run(|engine| engine.twos(self))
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
        match self.held() {
            Some(magnitude) => Ok(magnitude.bitsize().into()),
            None => self.checked_abs()?.ilog(&Self::TWO)?.checked_add(&Self::ONE),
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
            (false, false) => self.and_of_naturals(other),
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
        match (self.natural(), other.natural()) {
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
        if let (Some(a), Some(b)) = (self.natural(), other.natural()) {
            return a.checked_bitxor(b).map(Self::from);
        }
        let both = self.checked_bitand(other)?;
        self.checked_sub(&both)?.checked_add(&other.checked_sub(&both)?)
    }

    fn natural(&self) -> Option<&Nat> {
        self.held().filter(|_| !self.negative)
    }

    pub(in crate::giant) fn complement(&self) -> Result<Self, Error> {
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
        if lesser.as_base().is_some() {
            return lesser.and_with_low_bits_of(greater);
        }
        let by_form = || effort::rationed("the bitwise result", || lesser.and_by_form(greater));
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
        let length = match self.as_sum().and_then(|sum| sum.size.as_ref()?.bits_within(1 << 48)) {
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

impl Engine {
    pub(in crate::giant) fn is_odd(&mut self, value: &Giant) -> Result<bool, Error> {
        match value.held() {
            Some(number) => Ok(number.is_odd()),
            None => Ok(self.residue(value, &Nat::word(2))?.is_one()),
        }
    }

    /// How many times 2 divides a value that is not zero.
    fn twos(&mut self, value: &Giant) -> Result<Giant, Error> {
        if let Some(number) = value.held() {
            return Ok(number.trailing_zeros().into());
        }
        if let Some(twos) = self.twos_within(value, 32)? {
            return Ok(twos);
        }
        let by_terms = |engine: &mut Self| engine.nested(|engine| engine.twos_by_terms(value));
        let in_nat = || Ok(value.expanded_magnitude()?.trailing_zeros().into());
        self.either("the count of trailing zeros", true, by_terms, in_nat)
    }

    fn twos_within(&mut self, value: &Giant, bits: u64) -> Result<Option<Giant>, Error> {
        let low = self.residue(value, &Nat::word(bits).exp2())?;
        Ok((!low.is_zero()).then(|| low.trailing_zeros().into()))
    }

    fn twos_by_terms(&mut self, value: &Giant) -> Result<Giant, Error> {
        let terms = self.terms(value)?;
        let (mut fewest, mut is_shared) = (self.twos_of_term(&terms[0])?, false);
        for term in &terms[1..] {
            let twos = self.twos_of_term(term)?;
            match self.compare(&twos, &fewest)? {
                Ordering::Less => (fewest, is_shared) = (twos, false),
                order => is_shared |= order.is_eq(),
            }
        }
        if !is_shared {
            return Ok(fewest);
        }
        let fewest = if fewest.negative { Giant::ZERO } else { fewest };
        let power = self.pow(&Giant::TWO, &fewest)?;
        let (rest, _) = self.div_mod_floor(value, &power)?;
        let more = match self.twos_within(&rest, 64)? {
            None => self.twos_within(&rest, SEARCHED_BITS)?,
            more => more,
        };
        let more = more.ok_or_else(|| {
            Error::intractable(format_args!("the terms cancel in over {SEARCHED_BITS} low bits"))
        })?;
        self.add(&fewest, &more)
    }

    fn twos_of_term(&mut self, Term { coefficient, product }: &Term) -> Result<Giant, Error> {
        let [above, below] = [&coefficient.numerator, &coefficient.denominator]
            .map(|part| Giant::from(part.trailing_zeros()));
        let mut total = self.sub(&above, &below)?;
        for Factor { atom, exponent } in product.factors() {
            let each = match atom {
                Atom::Number(number) => number.trailing_zeros().into(),
                Atom::Group(sum) => self.twos(sum)?,
                // Legendre's formula.
                Atom::Factorial(count) => {
                    self.sub(count, &count.expanded_magnitude()?.checked_popcount()?.into())?
                }
                Atom::Arrow(arrow) => match self.twos(&arrow.base)? {
                    none if none.is_zero() => none,
                    twos => {
                        let exponent = self.exponent_of_arrow(arrow)?;
                        self.mul(&twos, &exponent)?
                    }
                },
            };
            let share = self.mul(&each, exponent)?;
            total = self.add(&total, &share)?;
        }
        Ok(total)
    }
}
