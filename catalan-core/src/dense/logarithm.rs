//! Powers of two as powers of ten, in fixed point.

use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;

/// Carried beyond what is asked for. Every rounding below, summed, stays far under 2^64 units.
const GUARD_BITS: u64 = 64;

/// Writes `2^exponent` as `f * 10^k` with `1 <= f <= 10`. Returns `k`, and `f * 2^precision` to
/// within two units.
pub(crate) fn as_power_of_ten(exponent: &Int, precision: u64) -> Result<(Int, Int), Error> {
    // Each halving of the argument below costs a bit when it is squared away.
    let halvings = precision.isqrt();
    let working = precision + halvings + GUARD_BITS;
    let scale = working + exponent.bits();
    let ln2 = inverse_tanh(3, scale)? << 1;
    let ln10 = &ln2 * &3u64.into() + &(inverse_tanh(9, scale)? << 1);
    let (tens, rest) = exponent.times(&ln2)?.div_rem(&ln10)?;
    let factor = exponential(&(rest >> (exponent.bits() + halvings)), halvings, working)?;
    Ok((tens, factor >> (working - precision)))
}

/// `exp(x)` squared `squarings` times, for a small `x`, all scaled by `2^scale`.
fn exponential(x: &Int, squarings: u64, scale: u64) -> Result<Int, Error> {
    let (mut sum, mut term) = (Int::default(), Int::one() << scale);
    for index in 1u64.. {
        if term.is_zero() {
            break;
        }
        watch::tick("finding leading digits")?;
        sum = sum + &term;
        term = (term.times(x)? >> scale).quotient(&index.into())?;
    }
    for done in 0..squarings {
        watch::poll("finding leading digits", done, squarings)?;
        sum = sum.times(&sum)? >> scale;
    }
    Ok(sum)
}

/// `atanh(1/n) * 2^scale`, to within two units.
fn inverse_tanh(n: u64, scale: u64) -> Result<Int, Error> {
    let count = scale / u64::from((n * n).ilog2()) + 2;
    let Series { numerator, odds, power } = Series::sum(n * n, 0, count)?;
    (numerator.times(&n.into())? << scale).quotient(&odds.times(&power)?)
}

/// The sum of `1 / ((2i + 1) * square^(i + 1 - from))` over a range, as
/// `numerator / (odds * power)`. Summing by halves keeps the products balanced.
struct Series {
    numerator: Int,
    odds: Int,
    power: Int,
}

impl Series {
    fn sum(square: u64, from: u64, to: u64) -> Result<Self, Error> {
        if to - from == 1 {
            return Ok(Self {
                numerator: Int::one(),
                odds: (2 * from + 1).into(),
                power: square.into(),
            });
        }
        if to - from > 1024 {
            watch::tick("finding logarithms")?;
        }
        let middle = from.midpoint(to);
        let (low, high) = (Self::sum(square, from, middle)?, Self::sum(square, middle, to)?);
        Ok(Self {
            numerator: low.numerator.times(&high.odds)?.times(&high.power)?
                + &high.numerator.times(&low.odds)?,
            odds: low.odds.times(&high.odds)?,
            power: low.power.times(&high.power)?,
        })
    }
}
