//! Primorials, binomial coefficients and next primes, for either sign.

use crate::dense::{Int, balanced};
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::or_else;
use crate::giant::trusted::kinds::binomial::binomial;
use crate::nat::Nat;
use crate::nat::theory::sequences::MOST_FACTORS;

impl Giant {
    /// The product of the primes up to this value, as [`Nat::primorial`]. It is 1 below 2.
    ///
    /// # Errors
    ///
    /// If the result is too long to write out.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(6).primorial()?, 30.into());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn primorial(&self) -> Result<Self, Error> {
        self.natural_part("the primorial")?.primorial().map(Self::from)
    }

    /// The least prime above this value, as [`Nat::next_prime`]. It is 2 below 2.
    ///
    /// # Errors
    ///
    /// If the value is too long for a search.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(-9).next_prime()?, 2.into());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn next_prime(&self) -> Result<Self, Error> {
        self.natural_part("the next prime")?.next_prime().map(Self::from)
    }

    /// The coefficient of `x^k` in `(1 + x)^self`. From 0 upwards that is [`Nat::binomial`]. Past
    /// 2^22 bits it is an opaque factor, or a polynomial if `k` or `self - k` is at most 64.
    ///
    /// # Errors
    ///
    /// If both arguments are below zero, where conventions differ.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(-2).binomial(&3.into())?, (-4).into());
    /// let n: Giant = "3^^5".parse()?;
    /// assert_eq!(n.binomial(&2.into())? * 2, &n * &n - &n);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn binomial(&self, k: &Self) -> Result<Self, Error> {
        match (self.checked_sign()?.is_lt(), k.checked_sign()?.is_lt()) {
            (false, false) => self.decided()?.choose(&k.decided()?),
            (false, true) => Ok(Self::ZERO),
            (true, false) => {
                let mirrored = k.checked_sub(self)?.checked_sub(&Self::ONE)?;
                Ok(mirrored.choose(&k.decided()?)?.negated_if(k.bit(&Self::ZERO)?))
            }
            (true, true) => {
                Err(Error::domain("the binomial coefficient of two negatives is ambiguous"))
            }
        }
    }

    fn choose(&self, k: &Self) -> Result<Self, Error> {
        let rest = self.checked_sub(k)?;
        if rest.checked_sign()?.is_lt() {
            return Ok(Self::ZERO);
        }
        let fewer = if k.checked_cmp(&rest)?.is_le() { k } else { &rest };
        let natural = |value: &Self| value.natural_part("the binomial coefficient");
        let in_nat = || natural(fewer).and_then(|k| natural(self)?.binomial(&k)).map(Self::from);
        let Some(count @ ..=MOST_FACTORS) = fewer.to_u64() else { return binomial(self, fewer) };
        let by_form = || {
            let factors = (0..count).map(|less| self.checked_sub(&less.into()));
            let factors = factors.collect::<Result<Vec<_>, _>>()?;
            let falling = balanced(factors, |a, b| a.checked_mul(&b))?.unwrap_or(Self::ONE);
            falling.checked_div(&Self::from_int(Int::factorial(count)?))
        };
        if self.held().is_some() { or_else(in_nat(), by_form) } else { or_else(by_form(), in_nat) }
    }

    /// The value as a `Nat`, or 0 if it is below that.
    fn natural_part(&self, operation: &'static str) -> Result<Nat, Error> {
        if self.checked_sign()?.is_lt() {
            return Ok(Nat::ZERO);
        }
        self.try_to_nat().map_err(|error| error.in_course_of(operation))
    }
}
