//! A factor that is used more than once.

use super::plan::Plan;
use super::{is_transformed, multiply};
use crate::dense::int::Int;
use crate::dense::int::limbs::Limbs;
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
        Self::planned(value, longest, |length| Plan::new(length, longest, bound))
    }

    /// For [`roughly_times`](Self::roughly_times) alone.
    pub fn wrapping(value: Int, longest: usize) -> Result<Self, Error> {
        Self::planned(value, longest, |length| Plan::cyclic(longest, length))
    }

    fn planned(
        value: Int,
        longest: usize,
        plan: impl FnOnce(usize) -> Plan,
    ) -> Result<Self, Error> {
        let limbs = value.magnitude();
        // A short partner is better off with the transform of pieces that suit it.
        let pays =
            is_transformed(limbs.len() * 4 / 3, longest * 4 / 3) && limbs.len() <= 16 * longest;
        let prepared = if pays {
            let plan = plan(limbs.len());
            Some((plan, Spectrum::new(plan.shape, &plan.folded(limbs))?))
        } else {
            None
        };
        Ok(Self { value, longest, prepared })
    }

    /// As many low limbs of the product as `other` has, too large by less than this number. Any
    /// further limbs mean nothing, and missing ones are zero.
    pub fn roughly_times(&self, other: &[u64]) -> Result<Limbs, Error> {
        Ok(match &self.prepared {
            Some((_, spectrum)) => Limbs::Heap(spectrum.times(other)?),
            None => multiply(self.value.magnitude(), other)?.into_limbs(),
        })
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
