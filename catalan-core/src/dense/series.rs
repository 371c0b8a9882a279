//! Series whose terms are in a ratio of short integers, summed by halves.

use super::{Int, balanced};
use crate::context::watch;
use crate::error::Error;

/// A run of terms. The last is `growth / (divisor * 2^twos)` times the one before the run, and their
/// weighted sum is `sum / (divisor * 2^twos)` times that one.
pub(super) struct Terms {
    growth: Int,
    divisor: Int,
    twos: u64,
    sum: Int,
}

impl Terms {
    /// One term, which counts `weight` times.
    pub fn new(growth: Int, divisor: Int, twos: u64, weight: u128) -> Self {
        Self { sum: &growth * &weight.into(), growth, divisor, twos }
    }

    /// `2^scale` times the sum of terms 1 to `count`, to within a unit, where term 0 is one.
    pub fn total(count: u64, scale: u64, term: impl Fn(u64) -> Self) -> Result<Int, Error> {
        let all = balanced((1..=count).map(term), |first, second| {
            if first.sum.bits() > 1 << 14 {
                watch::tick("summing a series")?;
            }
            Ok(Self {
                sum: (first.sum.times(&second.divisor)? << second.twos)
                    + &first.growth.times(&second.sum)?,
                growth: first.growth.times(&second.growth)?,
                divisor: first.divisor.times(&second.divisor)?,
                twos: first.twos + second.twos,
            })
        })?;
        let Some(Self { sum, divisor, twos, .. }) = all else { return Ok(Int::default()) };
        (sum << scale.saturating_sub(twos) >> twos.saturating_sub(scale)).quotient(&divisor)
    }
}
