//! The transform modulo one prime, at only as many points as a product has coefficients.
//!
//! This is van der Hoeven's truncated transform, so cost does not jump at a power of two. It goes
//! depth first, so each node is finished while it is in a cache.

use super::block::{BLOCK, GRANULE};
use super::field::quarters;
use super::kernel::{Direction, Kernel, Pointwise, Step};
use super::primes::Prime;
use crate::context::watch;
use crate::dense::{parallel, rounding};
use crate::error::Error;

/// A node this long takes about a millisecond, and is reported.
const REPORTED: usize = 1 << 18;

/// The halves of a node this long are worth a thread each.
const SHARED: usize = 1 << 14;

#[derive(Clone, Copy)]
pub(super) struct Transform {
    pub kernel: &'static dyn Kernel,
    pub prime: &'static Prime,
}

impl Transform {
    pub fn check_rounding(self) -> Result<(), Error> {
        if self.kernel.is_vectorised() { rounding::check_unchanged() } else { Ok(()) }
    }

    /// Leaves the values of the polynomial with these coefficients at the first `points` places.
    pub fn evaluate(self, words: &[u64], data: &mut [f64], points: usize) -> Result<(), Error> {
        let filled = words.len().next_multiple_of(GRANULE);
        parallel::stripes([&mut data[..filled]], |start, [stripe]| {
            let words = &words[start..words.len().min(start + stripe.len())];
            self.kernel.read(self.prime, words, stripe);
        })?;
        self.forward(data, 0, filled, points)
    }

    /// Multiplies the values in `data`, or replaces them by a product.
    pub fn multiply(self, data: &mut [f64], source: Pointwise) -> Result<(), Error> {
        parallel::stripes([data], |start, [stripe]| {
            self.kernel.pointwise(self.prime, stripe, source.skip(start));
        })
    }

    /// From the values at the first `points` places to as many coefficients, each times the length.
    pub fn interpolate(self, data: &mut [f64], points: usize) -> Result<(), Error> {
        data[points..].fill(0.0);
        self.backward(data, 0, points)
    }

    /// Coefficients from `filled` on count as zero.
    fn forward(
        self,
        data: &mut [f64],
        node: usize,
        filled: usize,
        points: usize,
    ) -> Result<(), Error> {
        let (length, half) = (data.len(), data.len() / 2);
        if points == length && (filled > half || length == GRANULE) {
            data[filled..].fill(0.0);
            return self.whole(Direction::Forward, data, node);
        }
        let (low, high) = data.split_at_mut(half);
        let (overlap, filled) = (filled.saturating_sub(half), filled.min(half));
        if points <= half {
            self.step(Step::Fold, &mut low[..overlap], &mut high[..overlap], node)?;
            return self.forward(low, 2 * node, filled, points);
        }
        self.step(
            Step::Level(Direction::Forward),
            &mut low[..overlap],
            &mut high[..overlap],
            node,
        )?;
        parallel::stripes(
            [&mut low[overlap..filled], &mut high[overlap..filled]],
            |_, [low, high]| {
                high.copy_from_slice(low);
            },
        )?;
        parallel::both(
            length >= SHARED,
            || self.forward(low, 2 * node, filled, half),
            || self.forward(high, 2 * node + 1, filled, points - half),
        )
    }

    /// Values stand before `points`, and from there on the coefficients, already scaled.
    fn backward(self, data: &mut [f64], node: usize, points: usize) -> Result<(), Error> {
        if points == data.len() {
            return self.whole(Direction::Backward, data, node);
        }
        let half = data.len() / 2;
        let (low, high) = data.split_at_mut(half);
        if points <= half {
            self.step(Step::HalfFold, &mut low[points..], &mut high[points..], node)?;
            self.backward(low, 2 * node, points)?;
            self.step(Step::Unfold, &mut low[..points], &mut high[..points], node)?;
        } else {
            let rest = points - half;
            self.whole(Direction::Backward, low, 2 * node)?;
            self.step(Step::Unfold, &mut low[rest..], &mut high[rest..], node)?;
            self.backward(high, 2 * node + 1, rest)?;
            self.step(Step::Level(Direction::Backward), &mut low[..rest], &mut high[..rest], node)?;
        }
        Ok(())
    }

    fn step(self, step: Step, low: &mut [f64], high: &mut [f64], node: usize) -> Result<(), Error> {
        if low.is_empty() {
            return Ok(());
        }
        parallel::stripes([low, high], |_, halves| self.kernel.step(self.prime, step, halves, node))
    }

    fn two_levels(self, direction: Direction, data: &mut [f64], node: usize) -> Result<(), Error> {
        parallel::stripes(quarters(data), |_, quarters| {
            self.kernel.two_levels(self.prime, direction, quarters, node);
        })
    }

    fn whole(self, direction: Direction, data: &mut [f64], node: usize) -> Result<(), Error> {
        let length = data.len();
        if length <= BLOCK {
            self.kernel.blocks(self.prime, direction, data, length, node);
            return Ok(());
        }
        if length >= REPORTED {
            watch::tick("multiplication")?;
            self.check_rounding()?;
        }
        if let Direction::Forward = direction {
            self.two_levels(direction, data, node)?;
        }
        if length <= 4 * BLOCK {
            self.kernel.blocks(self.prime, direction, data, length / 4, 4 * node);
        } else {
            parallel::chunks(length >= SHARED, data, length / 4, |index, quarter| {
                self.whole(direction, quarter, 4 * node + index)
            })?;
        }
        if let Direction::Backward = direction {
            self.two_levels(direction, data, node)?;
        }
        Ok(())
    }
}
