//! A factor that is used more than once.

use super::plan::Plan;
use super::{is_transformed, multiply};
use crate::dense::int::Int;
use crate::dense::transform::Spectrum;
use crate::error::Error;

/// A number that is not negative, transformed beforehand where that pays.
pub(in crate::dense) struct Multiplier {
    value: Int,
    longest: usize,
    prepared: Option<(Plan, Spectrum)>,
}

impl Multiplier {
    /// For products with numbers of up to `longest` limbs.
    pub fn new(value: Int, longest: usize) -> Result<Self, Error> {
        let bound = value.magnitude().len() + longest;
        Self::bounded(value, longest, bound)
    }

    /// For [`excess`](Self::excess) alone, with results of up to `bound` limbs.
    pub fn bounded(value: Int, longest: usize, bound: usize) -> Result<Self, Error> {
        let limbs = value.magnitude();
        // A short partner is better off with the transform of pieces that suit it.
        let pays =
            is_transformed(limbs.len() * 4 / 3, longest * 4 / 3) && limbs.len() <= 16 * longest;
        let prepared = if pays {
            let plan = Plan::new(limbs.len(), longest, bound);
            Some((plan, Spectrum::new(plan.shape, &plan.folded(limbs))?))
        } else {
            None
        };
        Ok(Self { value, longest, prepared })
    }

    pub fn value(&self) -> &Int {
        &self.value
    }

    pub fn times(&self, other: &[u64]) -> Result<Int, Error> {
        self.excess(other, &[])
    }

    /// The product with `other`, less `less`.
    pub fn excess(&self, other: &[u64], less: &[u64]) -> Result<Int, Error> {
        let limbs = self.value.magnitude();
        match &self.prepared {
            Some((plan, spectrum)) if (self.longest / 16..=self.longest).contains(&other.len()) => {
                plan.finish(spectrum.times(&plan.folded(other))?, [limbs, other], less)
            }
            _ => Ok(multiply(limbs, other)?.less(less)),
        }
    }
}
