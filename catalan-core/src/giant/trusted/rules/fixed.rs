//! Intervals in fixed point. The precision, a count of binary places, is passed beside them.

use super::interval::End;
use super::{Interval, Round};
use crate::dense::Int;
use crate::error::Error;
use crate::giant::trusted::{Fraction, bits};
use crate::nat::Nat;

pub(crate) type Fixed = Interval<Int>;

impl End for Int {
    fn plus(self, other: Self, _: Round) -> Self {
        self + &other
    }
}

impl Fixed {
    pub fn near(value: &Int, error: u64) -> Self {
        Self { low: value - &error.into(), high: value + &error.into() }
    }

    /// The natural logarithm of a positive number.
    pub fn ln(number: &Nat, precision: u64) -> Result<Self, Error> {
        if number.is_one() {
            return Ok(Self::default());
        }
        if !number.is_within(u64::MAX) {
            return Err(too_long());
        }
        let dropped = bits(number).saturating_sub(2 * precision + 64);
        if dropped == 0 {
            return Ok(Self::near(&number.to_int("the logarithm")?.ln(precision)?, 2));
        }
        let top = number.checked_shr(&dropped.into())?;
        let twos =
            Self::ln(&Nat::word(2), precision + 64)?.times(&dropped.into())?.shifted_right(64);
        Ok(Self::near(&top.to_int("the logarithm")?.ln(precision)?, 3) + twos)
    }

    /// The natural logarithm of the magnitude of a fraction.
    pub fn ln_fraction(fraction: &Fraction, precision: u64) -> Result<Self, Error> {
        Ok(Self::ln(fraction.numerator(), precision)?
            - Self::ln(fraction.denominator(), precision)?)
    }

    /// The natural logarithm of an interval above zero.
    pub fn log(&self, precision: u64) -> Result<Self, Error> {
        self.check_positive()?;
        let scale = Self::ln(&Nat::word(2), precision + 64)?.times(&precision.into())?;
        let (low, high) = (self.low.ln(precision)?, self.high.ln(precision)?);
        Ok(Self { low: low - &2u64.into(), high: high + &2u64.into() } - scale.shifted_right(64))
    }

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
        divisor.check_positive()?;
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

    fn check_positive(&self) -> Result<(), Error> {
        let too_loose = || Error::intractable("the logarithm is too loosely known");
        self.is_positive().then_some(()).ok_or_else(too_loose)
    }

    /// A bound on two to the power of a float of less than 1000.
    #[expect(clippy::cast_possible_truncation, reason = "both numbers are whole and short")]
    #[expect(clippy::cast_sign_loss, reason = "a power of two is positive")]
    pub fn power_of_two(log: f64, precision: u64, round: Round) -> Int {
        let log = log.max(-1e9);
        let mantissa = round.exp2(round.past(log - log.floor() + 60.0)) as u64;
        let shift = i128::from(log.floor() as i64) + i128::from(precision) - 60;
        let places = u64::try_from(shift.unsigned_abs()).unwrap_or(u64::MAX);
        match shift {
            0.. => Int::from(mantissa) << places,
            _ => (Int::from(mantissa) >> places) + &u64::from(round == Round::Up).into(),
        }
    }

    pub fn to_floats(&self, precision: u64) -> Interval {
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

fn too_long() -> Error {
    Error::intractable("the number is too long for a logarithm in fixed point")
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
    let Fixed { low, high } = Fixed::near(&rest.exp(precision)?, 8);
    let count = count.filter(|&count| count <= 1 << 32).ok_or_else(too_long)?;
    Ok(if twos.is_negative() {
        Fixed { low, high }.shifted_right(count)
    } else {
        Fixed { low: low << count, high: high << count }
    })
}
