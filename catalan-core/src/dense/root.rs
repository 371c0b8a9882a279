//! Square roots, and roots of any degree.

use super::int::slices;
use super::product::{excess, reserve_products};
use super::quotient::Reciprocal;
use super::{Int, word};
use crate::error::Error;

/// A root this short is found to within a unit in floating point.
const FLOAT_BITS: u64 = 40;

/// Up to this length a square root is quicker with long division than with a reciprocal.
const DIVIDED_BITS: u64 = 64 * 160;

/// A long square root is found to this many places after the point.
const GUARD: u64 = 24;

/// The root of `square * 4^places` to within two units, and its reciprocal to half its length.
///
/// With `s` the root of the upper half and `r` what its square leaves, Newton's step is `r / 2s`.
/// The upper root is 32 bits longer than the step, so the step's own error, the lower half that it
/// ignores and the error of the reciprocal come to a tiny part of a unit, and rounding adds one.
fn approximate_sqrt(square: &Int, places: u64) -> Result<(Int, Reciprocal), Error> {
    let length = square.bits() / 2 + places;
    let gained = length / 2 - 16;
    let upper = square >> (2 * (gained - places));
    let precision = gained + 24;
    let (root, reciprocal) = if upper.bits() <= DIVIDED_BITS {
        let root = upper.sqrt()?;
        let reciprocal = Reciprocal::new(&root, precision)?;
        (root, reciprocal)
    } else {
        let (root, coarse) = approximate_sqrt(&upper, 0)?;
        let reciprocal = coarse.refined(&root, precision)?;
        (root, reciprocal)
    };
    let rest = -excess(&root, &root, &upper, root.bits() + 4)?;
    let step = rest.times(&reciprocal.value)? >> (reciprocal.exponent + 1 - gained);
    let exponent = reciprocal.exponent + gained;
    Ok(((root << gained) + &step, Reciprocal { exponent, ..reciprocal }))
}

impl Int {
    /// The square root of a non-negative number, rounded down.
    pub fn sqrt(&self) -> Result<Self, Error> {
        if let Some(double) = self.to_double() {
            return Ok(double.isqrt().into());
        }
        #[cfg(feature = "gmp")]
        if let Some(root) = super::gmp::sqrt(self) {
            return Ok(root);
        }
        reserve_products("the square root", self.bits() / 64, 1)?;
        let root = if self.bits() <= DIVIDED_BITS {
            // The root of the top half, then one Newton step, which overshoots by at most one.
            let shift = self.bits() / 4 - 2;
            let upper = (self >> (2 * shift)).sqrt()?;
            (&upper << (shift - 1)) + &(self >> (shift + 1)).quotient(&upper)?
        } else {
            let above = approximate_sqrt(self, GUARD)?.0 + &2u64.into();
            if slices::window(above.magnitude(), 0) % (1 << GUARD) >= 4 {
                return Ok(above >> GUARD);
            }
            above >> GUARD
        };
        let is_over = excess(&root, &root, self, root.bits() + 2)? > Self::default();
        Ok(if is_over { root - &Self::one() } else { root })
    }

    /// The root of a non-negative number, rounded down, for a degree of at least one.
    pub fn nth_root(&self, degree: u64) -> Result<Self, Error> {
        match degree {
            1 => return Ok(self.clone()),
            2 => return self.sqrt(),
            _ if degree >= self.bits() => return Ok(u64::from(!self.is_zero()).into()),
            _ => {}
        }
        reserve_products("the root", self.bits() / 64, 2)?;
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
