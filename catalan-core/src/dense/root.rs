//! Roots of any degree.

use super::{Int, word};
use crate::error::Error;

/// A root this short is found to within a unit in floating point.
const FLOAT_BITS: u64 = 40;

impl Int {
    /// The root of a non-negative number, rounded down, for a degree of at least one.
    #[allow(dead_code, reason = "its callers are on the way")]
    pub fn nth_root(&self, degree: u64) -> Result<Self, Error> {
        match degree {
            1 => return Ok(self.clone()),
            2 => return self.sqrt(),
            _ if degree >= self.bits() => return Ok(u64::from(!self.is_zero()).into()),
            _ => {}
        }
        let length = self.bits().div_ceil(degree);
        let mut root = if length <= FLOAT_BITS {
            self.float_root(degree).into()
        } else {
            // One Newton step from above doubles the precision, and stays above.
            let gained = (length.saturating_sub(word::bit_length(degree) + 4) / 2).max(1);
            let upper = (self >> (gained * degree)).nth_root(degree)? + &Self::one();
            let share = (self >> (gained * (degree - 1))).quotient(&upper.pow(degree - 1)?)?;
            (((upper * &(degree - 1).into()) << gained) + &share).quotient(&degree.into())?
        };
        while root.pow(degree)? > *self {
            root = root - &Self::one();
        }
        Ok(root)
    }

    /// No less than a short root's floor. The margin is far above any error of `log2` and `exp2`.
    #[expect(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss)]
    fn float_root(&self, degree: u64) -> u64 {
        let ignored = self.bits().saturating_sub(64);
        let top = (self >> ignored).to_u64().expect("64 bits are left") as f64;
        let fraction = ((ignored % degree) as f64 + top.log2()) / degree as f64;
        (fraction.exp2() * (1u64 << (ignored / degree)) as f64 * (1.0 + 1e-13)) as u64
    }
}
