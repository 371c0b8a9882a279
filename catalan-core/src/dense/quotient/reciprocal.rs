//! Reciprocals, by Newton's method.

use crate::dense::Int;
use crate::dense::product::excess;
use crate::error::Error;

/// Up to this precision long division is quicker.
const DIVIDED_BITS: u64 = 64 * 48;

/// Bits of the divisor that are read beyond the precision.
const GUARD: u64 = 8;

/// `2^exponent / d` to within two units. Its precision is the exponent less the length of `d`.
pub(in crate::dense) struct Reciprocal {
    pub value: Int,
    pub exponent: u64,
}

impl Reciprocal {
    pub fn new(divisor: &Int, precision: u64) -> Result<Self, Error> {
        if precision > DIVIDED_BITS {
            return Self::new(divisor, precision / 2 + GUARD)?.refined(divisor, precision);
        }
        let leading = leading(divisor, precision);
        let power = Int::one() << (leading.bits() + precision);
        let (value, _) = super::short_div_rem(&power, &leading, false)?;
        Ok(Self { value, exponent: divisor.bits() + precision })
    }

    /// One step, from 8 bits more than half the precision: if `dv = 1 + e`, then `v - ve` is off by
    /// `e^2` of itself. Even from eight units off, that and the truncations come to under 1/8 unit,
    /// and rounding adds one.
    pub fn refined(&self, divisor: &Int, precision: u64) -> Result<Self, Error> {
        let known = self.exponent - divisor.bits();
        debug_assert!(known >= precision / 2 + GUARD);
        let (leading, gained) = (leading(divisor, precision), precision - known);
        let one = Int::one() << (leading.bits() + known);
        let error = excess(&leading, &self.value, &one, leading.bits() + 4)?;
        let dropped = leading.bits().saturating_sub(gained + 5);
        let scale = leading.bits() + known - gained - dropped;
        let correction = (error >> dropped).times(&self.value)? >> scale;
        Ok(Self { value: (&self.value << gained) - &correction, exponent: self.exponent + gained })
    }
}

fn leading(divisor: &Int, precision: u64) -> Int {
    divisor >> divisor.bits().saturating_sub(precision + GUARD)
}
