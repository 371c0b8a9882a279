//! Logarithms, exponentials and pi, in fixed point: at `precision`, an integer `x` stands for
//! `x / 2^precision`. Every result is within two units of the truth.

use once_cell::race::OnceBox;

use super::series::Terms;
use super::{Int, word};
use crate::context::watch;
use crate::error::{Error, OrPanic};

/// Carried beyond what is asked for. Every rounding below, summed, stays far under 2^48 units.
const GUARD_BITS: u64 = 56;

/// Up to this precision the constants are made once, and series are summed a term at a time.
const SHORT_BITS: u64 = 4096;

/// Writes `2^exponent` as `f * 10^k` with `1 <= f <= 10`. Returns `k`, and `f * 2^precision`.
pub(crate) fn as_power_of_ten(exponent: &Int, precision: u64) -> Result<(Int, Int), Error> {
    let working = precision + GUARD_BITS;
    let [ln2, ln10] = logarithms(working + exponent.bits())?;
    let (tens, rest) = exponent.times(&ln2)?.div_rem(&ln10)?;
    Ok((tens, (rest >> exponent.bits()).exp(working)? >> GUARD_BITS))
}

/// Those of 2 and 10.
fn logarithms(precision: u64) -> Result<[Int; 2], Error> {
    static SHORT: OnceBox<[Int; 2]> = OnceBox::new();
    let sum = || Box::new(watch::unhindered(|| summed_logarithms(SHORT_BITS)).or_panic());
    match SHORT_BITS.checked_sub(precision) {
        Some(spare) => Ok(SHORT.get_or_init(sum).each_ref().map(|constant| constant >> spare)),
        None => summed_logarithms(precision),
    }
}

/// From those of 16/15, 25/24 and 81/80. That of `(n + 1) / (n - 1)` is twice `atanh(1 / n)`.
fn summed_logarithms(precision: u64) -> Result<[Int; 2], Error> {
    let scale = precision + GUARD_BITS;
    let mut sums = [Int::default(), Int::default()];
    for (n, weights) in [(31u64, [14u64, 46]), (49, [10, 34]), (161, [6, 20])] {
        let count = 4 * scale / u64::from(n.pow(8).ilog2()) + 1;
        let later = Terms::total(count, scale, |k| {
            let divisor = u128::from(2 * k + 1) * u128::from(n * n);
            Terms::new((2 * k - 1).into(), divisor.into(), 0, 1)
        })?;
        let inverse_tanh = (later + &(Int::one() << scale)).quotient(&n.into())?;
        for (sum, weight) in sums.iter_mut().zip(weights) {
            *sum = &inverse_tanh * &weight.into() + sum;
        }
    }
    Ok(sums.map(|sum| sum >> GUARD_BITS))
}

impl Int {
    /// The exponential of a fixed-point number from 0 up to 4.
    pub fn exp(&self, precision: u64) -> Result<Self, Error> {
        // Each halving of the argument costs a bit when it is squared away.
        let halvings = if precision <= SHORT_BITS { precision.isqrt() + 2 } else { 18 };
        let scale = precision + halvings + GUARD_BITS;
        let small = self << GUARD_BITS;
        let mut power =
            if precision <= SHORT_BITS { small.taylor(scale)? } else { small.by_bursts(scale)? };
        for _ in 0..halvings {
            power = power.times(&power)? >> scale;
        }
        Ok(power >> (scale - precision))
    }

    fn taylor(&self, scale: u64) -> Result<Self, Error> {
        let (mut sum, mut term) = (Self::one() << scale, self.clone());
        for index in 2u64.. {
            if term.is_zero() {
                break;
            }
            sum = sum + &term;
            term = (term.times(self)? >> scale).quotient(&index.into())?;
        }
        Ok(sum)
    }

    /// The exponential of a number below 2^-16, as the product of those of stretches of its bits.
    /// Each stretch is as long as all before it, so its series has half as many terms as the last.
    fn by_bursts(&self, scale: u64) -> Result<Self, Error> {
        let (mut power, mut start) = (Self::one() << scale, 16);
        while start < scale {
            watch::poll("the exponential", start.ilog2().into(), word::bit_length(scale))?;
            let end = scale.min(2 * start);
            let stretch = (self >> (scale - end)).low_bits(end - start);
            // Term k is below 2^(-k start) / k!.
            let mut smallness = 0;
            let count = (1u64..).take_while(|k| {
                smallness += start + u64::from(k.ilog2());
                smallness < scale
            });
            let count = count.last().unwrap_or(0);
            let later =
                Terms::total(count, scale, |k| Terms::new(stretch.clone(), k.into(), end, 1))?;
            power = (power.times(&later)? >> scale) + &power;
            start = end;
        }
        Ok(power)
    }

    /// The logarithm of a positive integer.
    pub fn ln(&self, precision: u64) -> Result<Self, Error> {
        let (scale, twos) = (precision + GUARD_BITS, self.bits() - 1);
        let [ln2, _] = logarithms(scale + 64)?;
        let whole = (ln2 * &twos.into()) >> 64;
        let mantissa = self >> twos.saturating_sub(scale) << scale.saturating_sub(twos);
        Ok((mantissa.ln_of_mantissa(scale)? + &whole) >> GUARD_BITS)
    }

    /// For a number `m` from 1 to 2: `ln m = y + 2 atanh((m - e^y) / (m + e^y))`, whatever the guess
    /// `y` is. A good one only makes the series short.
    fn ln_of_mantissa(&self, scale: u64) -> Result<Self, Error> {
        let guess = if scale <= 512 {
            self.float_ln(scale) << (scale - 52)
        } else {
            let dropped = scale - scale / 5;
            (self >> dropped).ln_of_mantissa(scale / 5)?.max(Self::default()) << dropped
        };
        let near = guess.exp(scale)?;
        let gap = self - &near;
        let is_over = gap.is_negative();
        let mut power = (gap.negated_if(is_over) << scale).quotient(&(near + self))?;
        let (square, mut sum) = (power.times(&power)? >> scale, Self::default());
        for odd in (1u64..).step_by(2) {
            if power.is_zero() {
                break;
            }
            sum = sum + &power.quotient(&odd.into())?;
            power = power.times(&square)? >> scale;
        }
        Ok(guess + &(sum << 1).negated_if(is_over))
    }

    /// A guess at the logarithm of a mantissa, at precision 52.
    #[expect(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss)]
    fn float_ln(&self, scale: u64) -> Self {
        let one = (1u64 << 52) as f64;
        let leading = (self >> (scale - 52)).to_u64().expect("it is below two") as f64;
        (((leading / one).ln() * one) as u64).into()
    }

    /// By the Chudnovskys' series, each term of which gives over 47 bits.
    pub fn pi(precision: u64) -> Result<Self, Error> {
        const FIRST: u128 = 13_591_409;
        let scale = precision + GUARD_BITS;
        let later = Terms::total(scale / 47 + 2, scale, |k| {
            let [wide, cube] = [u128::from(k), 10_939_058_860_032_000];
            let growth = Self::from((6 * wide - 5) * (2 * wide - 1)) * &(6 * k - 1).into();
            let divisor = Self::from(wide * wide) * &(wide * cube).into();
            Terms::new(-growth, divisor, 0, FIRST + 545_140_134 * wide)
        })?;
        let root = (Self::from(10_005u64) << (2 * scale)).sqrt()?;
        ((root * &426_880u64.into()) << precision)
            .quotient(&(later + &(Self::from(FIRST) << scale)))
    }
}
