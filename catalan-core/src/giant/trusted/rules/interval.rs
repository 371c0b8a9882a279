//! Intervals, and floats that round outwards.
//!
//! The platform's `log2` and `exp2` promise no accuracy. These use only the four operations, which
//! IEEE 754 rounds correctly, and are then widened by several times their worst error.

use std::f64::consts::{LN_2, LOG2_E, SQRT_2};
use std::ops::{Add, Neg, Sub};

use crate::nat::Nat;

/// Each series below is off by less than 2^-50: absolutely for a logarithm, relatively for a power.
const SERIES_ERROR: f64 = two_to(-48);

/// Powers of two are clamped to this exponent, well inside the normal numbers.
const WIDEST_EXPONENT: i32 = 1000;

pub(crate) const fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023).cast_unsigned() as u64) << 52)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Round {
    Down,
    Up,
}

impl Round {
    /// A bound on the true result of one correctly rounded operation.
    pub fn past(self, value: f64) -> f64 {
        match self {
            Self::Down => value.next_down(),
            Self::Up => value.next_up(),
        }
    }

    fn widen(self, value: f64, error: f64) -> f64 {
        self.past(if self == Self::Up { value + error } else { value - error })
    }

    pub fn log2(self, value: f64) -> f64 {
        if value < two_to(-WIDEST_EXPONENT) {
            return if self == Self::Up { (-WIDEST_EXPONENT).into() } else { f64::NEG_INFINITY };
        }
        if value.is_infinite() {
            return self.past(value).min(if self == Self::Up { value } else { 1023.0 });
        }
        let mut exponent = i32::try_from(value.to_bits() >> 52).unwrap_or(0) - 1023;
        let mut mantissa = f64::from_bits(value.to_bits() & ((1 << 52) - 1) | 1023 << 52);
        if mantissa > SQRT_2 {
            (mantissa, exponent) = (mantissa / 2.0, exponent + 1);
        }
        // ln m = 2 atanh s, with |s| < 0.172.
        let s = (mantissa - 1.0) / (mantissa + 1.0);
        let (square, fourth) = (s * s, s * s * (s * s));
        // The even and the odd terms are summed side by side.
        let half = |first: i32| {
            (0..6).rev().fold(0.0, |sum, k| sum * fourth + 1.0 / f64::from(4 * k + first))
        };
        let series = half(1) + square * half(3);
        self.past(f64::from(exponent) + self.widen(2.0 * s * series * LOG2_E, SERIES_ERROR))
    }

    #[expect(clippy::cast_possible_truncation, reason = "the exponent is whole and in range")]
    pub fn exp2(self, value: f64) -> f64 {
        if value.abs() > f64::from(WIDEST_EXPONENT) {
            return match (self, value > 0.0) {
                (Self::Down, false) => 0.0,
                (Self::Up, false) => two_to(-WIDEST_EXPONENT),
                (Self::Down, true) => two_to(WIDEST_EXPONENT),
                (Self::Up, true) => f64::INFINITY,
            };
        }
        let whole = value.round();
        let x = (value - whole) * LN_2;
        let series = (1..15).rev().fold(1.0, |sum, k| 1.0 + sum * (x / f64::from(k)));
        self.widen(series, 2.0 * SERIES_ERROR) * two_to(whole as i32)
    }

    /// A bound on `log2(2^a + 2^b)`.
    pub fn log2_of_sum(self, a: f64, b: f64) -> f64 {
        let (large, small) = (a.max(b), a.min(b));
        if small < large - 64.0 {
            return if self == Self::Up { self.widen(large, SERIES_ERROR) } else { large };
        }
        let sum = self.past(1.0 + self.exp2(self.past(small - large)));
        self.past(large + self.log2(sum))
    }
}

/// The low end is never +∞, nor the high end -∞.
#[derive(Clone, Copy, Default)]
pub(crate) struct Interval<End = f64> {
    pub low: End,
    pub high: End,
}

/// What the ends of an interval can be.
pub(crate) trait End: Neg<Output = Self> + Sized {
    fn plus(self, other: Self, round: Round) -> Self;
}

impl End for f64 {
    fn plus(self, other: Self, round: Round) -> Self {
        round.past(self + other)
    }
}

impl Interval {
    pub const ALL: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };

    pub const fn exactly(value: f64) -> Self {
        Self { low: value, high: value }
    }

    #[expect(clippy::cast_precision_loss, reason = "the ends are moved past the rounding")]
    pub fn around(value: i128) -> Self {
        Self { low: (value as f64).next_down(), high: (value as f64).next_up() }
    }

    /// The logarithm of a number.
    pub fn log2_of(number: &Nat) -> Self {
        if let Some(word) = number.to_u64() {
            if word.is_power_of_two() {
                return Self::exactly(word.ilog2().into());
            }
            return Self::around(word.into()).log2();
        }
        if let Some((_, coefficient, position)) = number.sparse_terms().and_then(|mut t| t.next()) {
            let Some(position) = position.to_u64() else {
                return Self { low: two_to(63), ..Self::ALL };
            };
            return Self::log2_of_top(&coefficient) + Self::around(position.into());
        }
        let int = number.to_int("the size").expect("a dense number is written out already");
        let dropped = int.bits() - 64;
        let top = (int.as_ref() >> dropped).to_i128().expect("64 bits are left");
        Self::around(top).log2() + Self::around(dropped.into())
    }

    /// The logarithm of a sparse number's top coefficient, with room for the terms far below it.
    pub fn log2_of_top(coefficient: &Nat) -> Self {
        Self::log2_of(coefficient) + Self { low: -SERIES_ERROR, high: SERIES_ERROR }
    }

    pub fn log2(self) -> Self {
        Self { low: Round::Down.log2(self.low), high: Round::Up.log2(self.high) }
    }

    pub fn exp2(self) -> Self {
        Self { low: Round::Down.exp2(self.low), high: Round::Up.exp2(self.high) }
    }

    /// Times a positive factor that is itself correctly rounded.
    pub fn scaled(self, factor: f64) -> Self {
        let end = |round: Round, end: f64| round.past(round.past(round.past(end * factor)));
        Self { low: end(Round::Down, self.low), high: end(Round::Up, self.high) }
    }

    /// What lies in both.
    pub fn meet(self, other: Self) -> Self {
        Self { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    /// Whether all of it lies further than `margin` from zero.
    pub fn clears(self, margin: f64) -> bool {
        self.low > margin || self.high < -margin
    }
}

impl<E: End> Add for Interval<E> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            low: self.low.plus(other.low, Round::Down),
            high: self.high.plus(other.high, Round::Up),
        }
    }
}

impl<E: End> Neg for Interval<E> {
    type Output = Self;
    fn neg(self) -> Self {
        Self { low: -self.high, high: -self.low }
    }
}

impl<E: End> Sub for Interval<E> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
