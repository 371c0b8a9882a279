//! Quotients and remainders, in each way of rounding.

use super::words;
use crate::context::effort;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, or_else};
use crate::giant::form::{check_terms, expand_both};
use crate::nat::Nat;

#[derive(Clone, Copy)]
enum Rounding {
    TowardsZero,
    Floor,
    Euclid,
}

impl Rounding {
    /// Whether a remainder is below zero, unless it is zero.
    #[inline]
    fn is_negative(self, dividend: &Giant, divisor: &Giant) -> bool {
        match self {
            Self::TowardsZero => dividend.negative,
            Self::Floor => divisor.negative,
            Self::Euclid => false,
        }
    }

    /// Whether dividing the magnitudes rounds in this way.
    #[inline]
    fn truncates(self, dividend: &Giant, divisor: &Giant) -> bool {
        self.is_negative(dividend, divisor) == dividend.negative
    }
}

macro_rules! roundings {
    ($($rounding:ident, $how:literal, $sign:literal: $div:ident $quotient:literal, $rem:ident $remainder:literal;)*) => {$(
        #[doc = concat!("The quotient, rounded ", $how, ".")]
        ///
        /// # Errors
        ///
        /// As for [`checked_div_rem`](Self::checked_div_rem).
        ///
        /// ```
        /// # use catalan_core::Giant;
        #[doc = concat!("let quotient = Giant::from(-7).", stringify!($div), "(&Giant::from(-2))?;")]
        #[doc = concat!("assert_eq!(quotient, Giant::from(", $quotient, "));")]
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[inline]
        pub fn $div(&self, divisor: &Self) -> Result<Self, Error> {
            match words::div(self, divisor).filter(|_| Rounding::$rounding.truncates(self, divisor)) {
                Some(quotient) => Ok(Self::from_word(quotient)),
                None => self.quotient(divisor, Rounding::$rounding),
            }
        }

        #[doc = concat!("The remainder that goes with [`", stringify!($div), "`](Self::", stringify!($div), "), which ", $sign, ".")]
        ///
        /// # Errors
        ///
        /// As for [`checked_div_rem`](Self::checked_div_rem).
        ///
        /// ```
        /// # use catalan_core::Giant;
        #[doc = concat!("let remainder = Giant::from(-7).", stringify!($rem), "(&Giant::from(-2))?;")]
        #[doc = concat!("assert_eq!(remainder, Giant::from(", $remainder, "));")]
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[inline]
        pub fn $rem(&self, divisor: &Self) -> Result<Self, Error> {
            match words::rem(self, divisor).filter(|_| Rounding::$rounding.truncates(self, divisor)) {
                Some(remainder) => Ok(Self::from_word(remainder)),
                None => self.remainder(divisor, Rounding::$rounding),
            }
        }
    )*};
}

impl Giant {
    roundings! {
        TowardsZero, "towards zero", "has the sign of `self`": checked_div "3", checked_rem "-1";
        Floor, "down", "has the sign of the divisor": checked_div_floor "3", checked_mod_floor "-1";
        Euclid, "down for a positive divisor and up for a negative one", "is never negative":
            checked_div_euclid "4", checked_rem_euclid "1";
    }

    /// The quotient rounded towards zero, and the remainder.
    ///
    /// By an ordinary number this costs one modular operation for each factor in the levels of
    /// `self` that matter. By a giant it is long division by the greatest term.
    ///
    /// # Errors
    ///
    /// If the divisor is zero or its sign is open. If it is an ordinary number whose prime factors
    /// are needed and cannot be found, which never happens below 2^64. If it is a giant and the
    /// quotient is neither short nor a short sum, as with `3^^6 / 2^^6`.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let (quotient, remainder) = "3^^6 + 5".parse::<Giant>()?.checked_div_rem(&"3^^5".parse()?)?;
    /// assert_eq!(quotient.to_string(), "3^(3^^5 - 3^^4)");
    /// assert_eq!(remainder, Giant::from(5));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, Rounding::TowardsZero)
    }

    /// The quotient rounded down, and the remainder, which has the sign of the divisor.
    ///
    /// # Errors
    ///
    /// As for [`checked_div_rem`](Self::checked_div_rem).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(-7).checked_div_mod_floor(&2.into())?, ((-4).into(), 1.into()));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_div_mod_floor(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        self.divide(divisor, Rounding::Floor)
    }

    /// The magnitudes, if no method but `Nat`'s could divide them, and that rounds as it should.
    #[inline]
    fn magnitudes<'a>(&'a self, divisor: &'a Self, rounding: Rounding) -> Option<[&'a Nat; 2]> {
        Some([self.held()?, divisor.held()?])
            .filter(|[dividend, _]| !dividend.is_sparse() && rounding.truncates(self, divisor))
    }

    fn quotient(&self, divisor: &Self, rounding: Rounding) -> Result<Self, Error> {
        match self.magnitudes(divisor, rounding) {
            Some([a, b]) => Ok(Self::signed(self.negative != divisor.negative, a.checked_div(b)?)),
            None => Ok(self.divide(divisor, rounding)?.0),
        }
    }

    fn remainder(&self, divisor: &Self, rounding: Rounding) -> Result<Self, Error> {
        match self.magnitudes(divisor, rounding) {
            Some([a, b]) => Ok(Self::signed(self.negative, a.checked_rem(b)?)),
            None => Engine::run(|engine| {
                let (dividend, modulus, negative) = self.as_floor_division(divisor, rounding)?;
                Ok(engine.mod_floor(&dividend, &modulus)?.negated_if(negative))
            }),
        }
    }

    fn divide(&self, divisor: &Self, rounding: Rounding) -> Result<(Self, Self), Error> {
        if let Some([a, b]) = self.magnitudes(divisor, rounding) {
            let (quotient, remainder) = a.checked_div_rem(b)?;
            let negative = self.negative != divisor.negative;
            return Ok((Self::signed(negative, quotient), Self::signed(self.negative, remainder)));
        }
        let (dividend, modulus, negative) = self.as_floor_division(divisor, rounding)?;
        let (quotient, remainder) =
            Engine::run(|engine| engine.div_mod_floor(&dividend, &modulus))?;
        Ok((quotient.negated_if(negative != divisor.negative), remainder.negated_if(negative)))
    }

    /// A dividend and a positive divisor whose least remainder is the one wanted, but for its sign.
    fn as_floor_division(
        &self,
        divisor: &Self,
        rounding: Rounding,
    ) -> Result<(Self, Self, bool), Error> {
        if divisor.checked_sign()?.is_eq() {
            return Err(Error::division_by_zero());
        }
        if matches!(rounding, Rounding::TowardsZero) {
            self.checked_sign()?;
        }
        let negative = rounding.is_negative(self, divisor);
        Ok((self.clone().negated_if(negative), divisor.magnitude(), negative))
    }
}

impl Engine {
    /// The least remainder by a positive modulus.
    pub(in crate::giant) fn mod_floor(
        &mut self,
        value: &Giant,
        modulus: &Giant,
    ) -> Result<Giant, Error> {
        if self.divides_best_expanded(value, modulus)? {
            return Ok(self.div_mod_floor(value, modulus)?.1);
        }
        let by_division = |engine: &mut Self| {
            effort::rationed("the remainder", || Ok(engine.long_division(value, modulus)?.1))
        };
        match modulus.as_base().or(value.held().and(modulus.held())) {
            Some(number) => {
                or_else(self.residue(value, number).map(Giant::from), || by_division(self))
            }
            None => or_else(by_division(self), || {
                self.residue(value, &modulus.expanded_magnitude()?).map(Giant::from)
            }),
        }
    }

    /// The quotient rounded down, and the least remainder, by a positive divisor.
    pub(in crate::giant) fn div_mod_floor(
        &mut self,
        value: &Giant,
        divisor: &Giant,
    ) -> Result<(Giant, Giant), Error> {
        let by_search = |engine: &mut Self| {
            effort::rationed("the quotient", || engine.long_division(value, divisor))
        };
        let by_terms = |engine: &mut Self| match divisor.as_base() {
            Some(number) => or_else(engine.short_division(value, number), || by_search(engine)),
            None => or_else(by_search(engine), || {
                engine.short_division(value, &divisor.expanded_magnitude()?)
            }),
        };
        if (value.held().is_some() && divisor.held().is_some())
            || self.divides_best_expanded(value, divisor)?
        {
            or_else(divide_expanded(value, divisor), || by_terms(self))
        } else {
            or_else(by_terms(self), || divide_expanded(value, divisor))
        }
    }

    /// Long division by a sum may take many rounds and still find no closed form.
    fn divides_best_expanded(&mut self, value: &Giant, divisor: &Giant) -> Result<bool, Error> {
        let is_sum = divisor.held().is_none() && divisor.term_count() > 1;
        Ok(is_sum && self.are_ordinary(&[value, divisor])?)
    }

    /// Takes off the remainder, and then divides the coefficients.
    pub(super) fn short_division(
        &mut self,
        value: &Giant,
        divisor: &Nat,
    ) -> Result<(Giant, Giant), Error> {
        if divisor.is_sparse() {
            divisor.to_int("the divisor")?;
        }
        // Before the remainder, which may take long.
        check_terms(value.term_count())?;
        let remainder = Giant::from(self.residue(value, divisor)?);
        let multiple = self.sub(value, &remainder)?;
        Ok((self.divide_exactly(&multiple, divisor)?, remainder))
    }
}

fn divide_expanded(value: &Giant, divisor: &Giant) -> Result<(Giant, Giant), Error> {
    let [(negative, value), (_, divisor)] = expand_both(value, divisor)?;
    let (quotient, remainder) = value.checked_div_rem(&divisor)?;
    Ok(if negative && !remainder.is_zero() {
        (Giant::signed(true, quotient.succ()), divisor.checked_sub(&remainder)?.into())
    } else {
        (Giant::signed(negative, quotient), remainder.into())
    })
}
