//! Intervals in fixed point. The precision, a count of binary places, is passed beside them.

use std::ops::{Add, Neg, Sub};

use crate::dense::Int;
use crate::error::Error;
use crate::giant::form::bits;
use crate::giant::size::{Interval, Round};
use crate::nat::Nat;

#[derive(Clone, Default)]
pub(in crate::giant) struct Fixed {
    pub low: Int,
    pub high: Int,
}

impl Fixed {
    pub fn around(value: &Int, error: u64) -> Self {
        Self { low: value - &error.into(), high: value + &error.into() }
    }

    /// The natural logarithm of a positive number whose bit length fits a word.
    pub fn ln(number: &Nat, precision: u64) -> Result<Self, Error> {
        if number.is_one() {
            return Ok(Self::default());
        }
        let dropped = bits(number).saturating_sub(2 * precision + 64);
        if dropped == 0 {
            return Ok(Self::around(&number.to_int("the logarithm")?.ln(precision)?, 2));
        }
        let top = number.checked_shr(&dropped.into())?;
        let twos =
            Self::ln(&Nat::word(2), precision + 64)?.times(&dropped.into())?.shifted_right(64);
        Ok(Self::around(&top.to_int("the logarithm")?.ln(precision)?, 3) + &twos)
    }

    /// The natural logarithm of an interval above zero.
    pub fn log(&self, precision: u64) -> Result<Self, Error> {
        let scale = Self::ln(&Nat::word(2), precision + 64)?.times(&precision.into())?;
        let (low, high) = (self.low.ln(precision)?, self.high.ln(precision)?);
        Ok(Self { low: low - &2u64.into(), high: high + &2u64.into() } - &scale.shifted_right(64))
    }

    /// The exponential. The caller has checked that it can be written out.
    pub fn exp(&self, precision: u64) -> Result<Self, Error> {
        let low = exponential(&self.low, precision)?.low;
        Ok(Self { low, high: exponential(&self.high, precision)?.high })
    }

    pub fn times(&self, factor: &Int) -> Result<Self, Error> {
        let (a, b) = (self.low.times(factor)?, self.high.times(factor)?);
        Ok(if factor.is_negative() { Self { low: b, high: a } } else { Self { low: a, high: b } })
    }

    /// The quotient by an interval above zero, at the difference of their precisions.
    pub fn over(&self, divisor: &Self) -> Result<Self, Error> {
        let (low, high) = (&divisor.low, &divisor.high);
        Ok(Self {
            low: floor(&self.low, if self.low.is_negative() { low } else { high })?,
            high: -floor(&-self.high.clone(), if self.high.is_negative() { high } else { low })?,
        })
    }

    /// The same interval at a precision that is less by `places`.
    pub fn shifted_right(self, places: u64) -> Self {
        Self { low: self.low >> places, high: -(-self.high >> places) }
    }

    /// The least and greatest whole part.
    pub fn floors(self, precision: u64) -> Self {
        Self { low: self.low >> precision, high: self.high >> precision }
    }

    pub fn width(&self) -> Int {
        &self.high - &self.low
    }

    pub fn is_positive(&self) -> bool {
        !self.low.is_negative() && !self.low.is_zero()
    }

    pub fn to_interval(&self, precision: u64) -> Interval {
        let dropped = self.low.bits().max(self.high.bits()).saturating_sub(100);
        let Self { low, high } = self.clone().shifted_right(dropped);
        let end = |end: Int, round: Round| {
            let around = Interval::around(end.to_i128().expect("100 bits are left"));
            let value = if round == Round::Up { around.high } else { around.low };
            let scale = Interval::around(i128::from(dropped) - i128::from(precision)).exp2();
            round.past(
                value * if (value > 0.0) == (round == Round::Up) { scale.high } else { scale.low },
            )
        };
        Interval { low: end(low, Round::Down), high: end(high, Round::Up) }
    }
}

fn floor(dividend: &Int, divisor: &Int) -> Result<Int, Error> {
    let (quotient, remainder) = dividend.div_rem(divisor)?;
    Ok(if remainder.is_negative() { quotient - &Int::one() } else { quotient })
}

/// `exp(x)` as `2^twos * exp(rest)`, with the rest between 0 and ln 2.
fn exponential(x: &Int, precision: u64) -> Result<Fixed, Error> {
    let guard = x.bits().saturating_sub(precision) + 4;
    let ln2 = Int::from(2u64).ln(precision + guard)?;
    let twos = floor(&(x << guard), &ln2)?;
    let count = twos.to_i128().and_then(|twos| u64::try_from(twos.unsigned_abs()).ok());
    if twos.is_negative() && count.is_none_or(|count| count > precision + 2) {
        return Ok(Fixed { low: Int::default(), high: Int::one() });
    }
    // The rest is off by less than two units, which `exp` doubles before it adds two of its own.
    let rest = ((x << guard) - &twos.times(&ln2)?) >> guard;
    let Fixed { low, high } = Fixed::around(&rest.exp(precision)?, 8);
    let count = count.expect("the caller has checked the size");
    Ok(if twos.is_negative() {
        Fixed { low, high }.shifted_right(count)
    } else {
        Fixed { low: low << count, high: high << count }
    })
}

impl Add<&Self> for Fixed {
    type Output = Self;
    fn add(self, other: &Self) -> Self {
        Self { low: self.low + &other.low, high: self.high + &other.high }
    }
}

impl Sub<&Self> for Fixed {
    type Output = Self;
    fn sub(self, other: &Self) -> Self {
        Self { low: self.low - &other.high, high: self.high - &other.low }
    }
}

impl Neg for Fixed {
    type Output = Self;
    fn neg(self) -> Self {
        Self { low: -self.high, high: -self.low }
    }
}
