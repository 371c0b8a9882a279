//! Factorials and binomial coefficients.

use super::{Int, word};
use crate::context::limits::Limits;
use crate::error::Error;

#[allow(dead_code, reason = "their callers are on the way")]
impl Int {
    pub fn factorial(n: u64) -> Result<Self, Error> {
        // It is above (n / e)^n.
        let bits = n.saturating_mul(word::bit_length(n).saturating_sub(3));
        Limits::current().check_bits("the factorial", bits)?;
        Self::product(2..=n)
    }

    /// The number of ways to choose `k` of `n`, which is not negative.
    pub fn binomial(n: &Self, k: u64) -> Result<Self, Error> {
        let rest = n - &k.into();
        if rest.is_negative() {
            return Ok(Self::default());
        }
        let k = rest.to_u64().map_or(k, |rest| rest.min(k));
        // It is at least (n / k)^k.
        let each = n.bits().saturating_sub(word::bit_length(k) + 1).max(1);
        Limits::current().check_bits("the binomial coefficient", k.saturating_mul(each))?;
        let falling = super::balanced((0..k).map(|less| n - &less.into()), |a, b| a.times(&b))?;
        falling.unwrap_or_else(Self::one).quotient(&Self::product(2..=k)?)
    }
}
