//! How to transform for `ab - c`, when a bound on its length is known.
//!
//! With `B = 2^64`, a transform of length `n` that wraps around gives the result modulo `B^n - 1`. A
//! short product of the lowest limbs gives it modulo `B^e`, and the two fix it to `n + e` limbs.
//! That suits a product just past a power of two, and any whose high limbs cancel, as in a remainder.

use std::borrow::Cow;

use super::multiply;
use crate::dense::int::limbs::Limbs;
use crate::dense::int::{Int, slices};
use crate::dense::transform::{SPILL, Shape};
use crate::error::Error;

#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub shape: Shape,
    wrap: Option<Wrap>,
}

/// `n` and `e`.
#[derive(Clone, Copy)]
struct Wrap {
    length: usize,
    extra: usize,
}

impl Plan {
    /// For operands of up to `a` and `b` limbs, and a result of up to `bound`.
    pub fn new(a: usize, b: usize, bound: usize) -> Self {
        let whole = a + b - 1;
        let above = bound.next_power_of_two().max(128);
        // Each costs about as much as this many points of a transform.
        let truncated = whole.next_power_of_two().min(whole + whole.next_power_of_two() / 8);
        let cost = |wrap: &Wrap| wrap.length + 3 * wrap.extra;
        let wrap = [above / 2, above]
            .map(|length| Wrap { length, extra: bound.saturating_sub(length).max(SPILL) + 1 })
            .into_iter()
            .min_by_key(cost)
            .filter(|wrap| cost(wrap) < truncated);
        let points = wrap.map_or(whole, |wrap| wrap.length);
        Self { shape: Shape::new(points, a.min(b).min(points)), wrap }
    }

    /// For a product whose high limbs may wrap around, past the `long` limbs of one operand.
    pub fn cyclic(long: usize, short: usize) -> Self {
        Self { shape: Shape::new(long.next_power_of_two(), short), wrap: None }
    }

    /// `ab - less`.
    pub fn run(&self, [a, b]: [&[u64]; 2], less: &[u64]) -> Result<Int, Error> {
        self.finish(self.shape.multiply(&self.folded(a), &self.folded(b))?, [a, b], less)
    }

    /// An operand as the transform takes it.
    pub fn folded<'a>(&self, limbs: &'a [u64]) -> Cow<'a, [u64]> {
        let Some(Wrap { length, .. }) = self.wrap.filter(|wrap| limbs.len() > wrap.length) else {
            return limbs.into();
        };
        let mut sum = limbs[..length].to_vec();
        for part in limbs[length..].chunks(length) {
            if slices::add(&mut sum, part) {
                slices::ripple::<false>(&mut sum);
            }
        }
        sum.into()
    }

    /// `ab - less`, from what the transform gave for `ab`.
    pub fn finish(
        &self,
        mut limbs: Vec<u64>,
        [a, b]: [&[u64]; 2],
        less: &[u64],
    ) -> Result<Int, Error> {
        let Some(Wrap { length, extra }) = self.wrap else {
            return Ok(Int::new(false, Limbs::Heap(limbs)).less(less));
        };
        for part in less.chunks(length) {
            slices::subtract(&mut limbs, part);
        }
        // The result is `limbs + turns * (B^n - 1)`, and its lowest limbs tell how many turns.
        let [a, b, less] = [a, b, less].map(|limbs| &limbs[..extra.min(limbs.len())]);
        let low = multiply(a, b)?;
        let mut turns = limbs[..extra].to_vec();
        slices::subtract(&mut turns, &low.magnitude()[..extra.min(low.magnitude().len())]);
        slices::add(&mut turns, less);
        let fill = if slices::has_sign(&limbs) { u64::MAX } else { 0 };
        limbs.reserve_exact(extra - SPILL);
        limbs.resize(length + extra, fill);
        slices::add(&mut limbs[length..], &turns);
        slices::negate(&mut turns);
        slices::add_signed(&mut limbs, &turns);
        Ok(Int::from_twos_complement(Limbs::Heap(limbs)))
    }
}
