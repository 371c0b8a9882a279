//! Long products, by a number-theoretic transform.
//!
//! The limbs of each operand are the coefficients of a polynomial. The polynomials are multiplied
//! modulo three or four primes, and the product's coefficients are put together from their residues.
//! A coefficient is a sum of at most `overlap` products of two limbs, so it is below
//! `overlap * 2^128`, and enough primes are taken that their product is over twice that.
//! [`lanes`] shows why the arithmetic modulo each is exact.

#![expect(clippy::inline_always, reason = "only inlined code gets its caller's instruction set")]

mod block;
mod buffer;
mod field;
mod garner;
mod kernel;
mod lanes;
mod primes;
mod scalar;
#[cfg(test)]
mod tests;
mod truncated;

use block::GRANULE;
use buffer::Buffer;
pub(super) use garner::SPILL;
use kernel::{Kernel, Pointwise};
pub(super) use primes::MOST_FOR_THREE;
use primes::Prime;
use truncated::Transform;

use super::int::limbs::try_zeroed;
use super::int::slices;
use super::parallel;
use crate::error::Error;

/// Coefficients are put together in stretches of this many, which threads can share.
const STRETCH: usize = 1 << 13;

/// Past this many points the primes take turns, which saves memory. Each still uses every core.
const IN_TURN: usize = 1 << 20;

pub(super) fn is_vectorised() -> bool {
    kernel::chosen().is_vectorised()
}

/// The most bytes that the spectrum of this many limbs takes.
pub(super) fn spectrum_bytes(limbs: u64) -> u64 {
    // A product just past a power of two wraps around instead.
    (limbs - limbs / 32)
        .checked_next_power_of_two()
        .map_or(u64::MAX, |length| length.saturating_mul(32))
}

/// What two spectra must have in common to be multiplied. Each kernel orders one in its own way.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    kernel: &'static dyn Kernel,
    points: usize,
    primes: usize,
}

impl Shape {
    /// For a product of up to `coefficients`, each a sum of at most `overlap` products of limbs. If
    /// that is a power of two and at least 64, a longer product wraps around.
    pub fn new(coefficients: usize, overlap: usize) -> Self {
        let primes = if overlap <= MOST_FOR_THREE { 3 } else { 4 };
        let points = coefficients.next_multiple_of(GRANULE);
        // The last few points cost less than leaving them out does.
        let whole = points.next_power_of_two();
        let points = if whole - points <= whole / 16 { whole } else { points };
        Self { kernel: kernel::chosen(), points, primes }
    }

    fn length(self) -> usize {
        self.points.next_power_of_two()
    }

    /// Runs `work` with a buffer for each prime.
    fn residues(
        self,
        work: impl Fn(usize, Transform, &mut [f64]) -> Result<(), Error> + Sync,
    ) -> Result<Vec<Buffer>, Error> {
        // A longer one would take terabytes, which the allocator refuses first.
        let buffers = (0..self.primes).map(|_| Buffer::new(self.length()));
        let mut buffers = buffers.collect::<Result<Vec<_>, _>>()?;
        assert!(self.length().ilog2() <= primes::LONGEST);
        let is_shared = (parallel::WORTHWHILE..=IN_TURN).contains(&self.points);
        parallel::chunks(is_shared, &mut buffers, 1, |index, buffer| {
            let transform = Transform { kernel: self.kernel, prime: Prime::get(index) };
            transform.check_rounding()?;
            work(index, transform, &mut buffer[0])
        })?;
        Ok(buffers)
    }

    /// The number whose values `fill` gives, in two's complement and with [`SPILL`] limbs to spare.
    fn number(
        self,
        fill: impl Fn(usize, Transform, &mut [f64]) -> Result<(), Error> + Sync,
    ) -> Result<Vec<u64>, Error> {
        let mut limbs = try_zeroed(self.points + SPILL)?;
        parallel::spread(self.points >= parallel::WORTHWHILE, || {
            let residues = self.residues(|index, transform, data| {
                fill(index, transform, data)?;
                transform.interpolate(data, self.points)
            })?;
            let (lower, spill) = limbs.split_at_mut(self.points);
            spill.copy_from_slice(&self.stretch(&residues, 0, lower)?);
            Ok(())
        })?;
        Ok(limbs)
    }

    /// Puts together the coefficients from `start` on, and returns what they spill past `limbs`.
    fn stretch(
        self,
        residues: &[Buffer],
        start: usize,
        limbs: &mut [u64],
    ) -> Result<[u64; SPILL], Error> {
        if limbs.len() <= STRETCH || self.points < parallel::WORTHWHILE {
            let from = [0, 1, 2, 3].map(|index| &residues[index % self.primes][start..]);
            return Ok(self.kernel.assemble(&from[..self.primes], self.length(), limbs));
        }
        let half = (limbs.len() / 2).next_multiple_of(GRANULE);
        let ((low, high), [mut carried, mut spill]) = (limbs.split_at_mut(half), [[0; SPILL]; 2]);
        parallel::both(
            true,
            || self.stretch(residues, start, low).map(|above| carried = above),
            || self.stretch(residues, start + half, high).map(|above| spill = above),
        )?;
        let overflow = slices::add_signed(high, &carried);
        slices::add_signed(&mut spill, &[overflow.cast_unsigned()]);
        Ok(spill)
    }

    /// The product of two numbers, in two's complement.
    pub fn multiply(self, a: &[u64], b: &[u64]) -> Result<Vec<u64>, Error> {
        self.number(|_, transform, data| {
            transform.evaluate(a, data, self.points)?;
            if a == b {
                transform.multiply(&mut data[..self.points], Pointwise::Square)
            } else {
                let mut other = Buffer::new(self.length())?;
                transform.evaluate(b, &mut other, self.points)?;
                transform.multiply(&mut data[..self.points], Pointwise::Times(&other))
            }
        })
    }
}

/// A transformed number, which saves a third of each product that it takes part in.
pub(super) struct Spectrum {
    shape: Shape,
    residues: Vec<Buffer>,
}

impl Spectrum {
    pub fn new(shape: Shape, limbs: &[u64]) -> Result<Self, Error> {
        let residues = parallel::spread(shape.points >= parallel::WORTHWHILE, || {
            shape.residues(|_, transform, data| transform.evaluate(limbs, data, shape.points))
        })?;
        Ok(Self { shape, residues })
    }

    /// The product with a number, in two's complement.
    pub fn times(&self, limbs: &[u64]) -> Result<Vec<u64>, Error> {
        let shape = self.shape;
        shape.number(|index, transform, data| {
            transform.evaluate(limbs, data, shape.points)?;
            transform.multiply(&mut data[..shape.points], Pointwise::Times(&self.residues[index]))
        })
    }

    /// `ab + cd` or `ab - cd`, in two's complement. The shape's overlap must count both products.
    pub fn dot(factors: [&Self; 4], subtract: bool) -> Result<Vec<u64>, Error> {
        let shape = factors[0].shape;
        shape.number(|index, transform, data| {
            let values = factors.map(|factor| &*factor.residues[index]);
            transform.multiply(&mut data[..shape.points], Pointwise::Dot(values, subtract))
        })
    }
}
