//! Quotients and remainders, in each way of rounding.

use super::long_division::{long_division, no_rule};
use super::{are_quick_to_write, cofactors, words};
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::{attempt, either, operation, or_else};
use crate::giant::theory::{gcd_of_kin, near_powers};
use crate::giant::trusted::expand_both;
use crate::giant::trusted::kinds::quotient::holds_multiples;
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
            Self::TowardsZero => dividend.is_below_zero(),
            Self::Floor => divisor.is_below_zero(),
            Self::Euclid => false,
        }
    }

    /// Whether dividing the magnitudes rounds in this way.
    #[inline]
    fn truncates(self, dividend: &Giant, divisor: &Giant) -> bool {
        self.is_negative(dividend, divisor) == dividend.is_below_zero()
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

    fn quotient(&self, divisor: &Self, rounding: Rounding) -> Result<Self, Error> {
        match self.in_nat(divisor, rounding, Nat::checked_div)? {
            Some(quotient) => {
                Ok(Self::signed(self.is_below_zero() != divisor.is_below_zero(), quotient))
            }
            None => Ok(self.divide(divisor, rounding)?.0),
        }
    }

    fn remainder(&self, divisor: &Self, rounding: Rounding) -> Result<Self, Error> {
        if let Some(remainder) = self.in_nat(divisor, rounding, Nat::checked_rem)? {
            return Ok(Self::signed(self.is_below_zero(), remainder));
        }
        let (dividend, modulus, [_, negative]) = self.as_floor_division(divisor, rounding)?;
        Ok(mod_floor(&dividend, &modulus)?.negated_if(negative))
    }

    /// The magnitude of the result, if dividing two dense magnitudes gives it.
    #[inline]
    fn in_nat(
        &self,
        divisor: &Self,
        rounding: Rounding,
        operation: fn(&Nat, &Nat) -> Result<Nat, Error>,
    ) -> Result<Option<Nat>, Error> {
        match (self.held(), divisor.held()) {
            (Some(a), Some(b))
                if !a.is_sparse() && !b.is_sparse() && rounding.truncates(self, divisor) =>
            {
                attempt(operation(a, b))
            }
            _ => Ok(None),
        }
    }

    fn divide(&self, divisor: &Self, rounding: Rounding) -> Result<(Self, Self), Error> {
        let (dividend, modulus, negative) = self.as_floor_division(divisor, rounding)?;
        let (quotient, remainder) = div_mod_floor(&dividend, &modulus)?;
        Ok((quotient.negated_if(negative[0]), remainder.negated_if(negative[1])))
    }

    /// A dividend and a positive divisor whose floor and least remainder are those wanted, and
    /// whether each of the two is then to be negated.
    fn as_floor_division(
        &self,
        divisor: &Self,
        rounding: Rounding,
    ) -> Result<(Self, Self, [bool; 2]), Error> {
        let divisor = divisor.decided()?;
        if divisor.is_zero() {
            return Err(Error::division_by_zero());
        }
        let dividend = if matches!(rounding, Rounding::TowardsZero) {
            self.decided()?
        } else {
            self.revived()?
        };
        let negative = rounding.is_negative(&dividend, &divisor);
        let negated = [negative != divisor.is_below_zero(), negative];
        Ok((dividend.negated_if(negative), divisor.magnitude()?, negated))
    }
}

/// The least remainder by a positive modulus.
pub(crate) fn mod_floor(value: &Giant, modulus: &Giant) -> Result<Giant, Error> {
    if divides_best_expanded(value, modulus) {
        return Ok(div_mod_floor(value, modulus)?.1);
    }
    let is_number = modulus.ordinary().or(value.held().and(modulus.held())).is_some();
    let by_residue = || value.residue(&modulus.expanded_magnitude()?).map(Giant::from);
    let by_terms = || match attempt(near_powers::remainder(value, modulus))?.flatten() {
        Some(remainder) => Ok(remainder),
        None if attempt(holds_multiples(value, modulus))? == Some(true) => Ok(Giant::ZERO),
        None => or_else(long_division(value, modulus).map(|(_, remainder)| remainder), || {
            let divides = gcd_of_kin(value, modulus)?.is_some_and(|common| common.is_like(modulus));
            divides.then_some(Giant::ZERO).ok_or_else(no_rule)
        }),
    };
    let remainder = either("the remainder", !is_number, by_terms, by_residue);
    or_by_cofactors(remainder, value, modulus, |(_, remainder)| remainder)
}

/// The quotient rounded down, and the least remainder, by a positive divisor.
pub(crate) fn div_mod_floor(value: &Giant, divisor: &Giant) -> Result<(Giant, Giant), Error> {
    let by_residue = || value.over_number(&divisor.expanded_magnitude()?);
    let by_terms = || {
        either(
            "the quotient",
            divisor.ordinary().is_none(),
            || long_division(value, divisor),
            by_residue,
        )
    };
    if (value.held().is_some() && divisor.held().is_some()) || divides_best_expanded(value, divisor)
    {
        or_else(divide_expanded(value, divisor), by_terms)
    } else {
        let both = operation(|| or_else(by_terms(), || divide_expanded(value, divisor)));
        or_by_cofactors(both, value, divisor, |both| both)
    }
}

/// The last way, which leaves a refusal as it is.
fn or_by_cofactors<T>(
    result: Result<T, Error>,
    value: &Giant,
    divisor: &Giant,
    wanted: fn((Giant, Giant)) -> T,
) -> Result<T, Error> {
    let Err(refusal) = &result else { return result };
    let refusal = refusal.clone();
    or_else(result, || cofactors::divide(value, divisor)?.map(wanted).ok_or(refusal))
}

/// Long division by a sum may take many rounds and still find no closed form.
fn divides_best_expanded(value: &Giant, divisor: &Giant) -> bool {
    divisor.held().is_none() && divisor.term_count() > 1 && are_quick_to_write(&[value, divisor])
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
