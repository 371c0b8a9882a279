//! Permutations and their factorisations.

mod avoiding;
mod baxter;
mod cycles;
mod dumont;
mod factorisations;
mod patterns;

pub use avoiding::{
    AlternatingPermutationAvoiding132, PermutationAvoiding123, PermutationAvoiding132,
    PermutationAvoiding213, PermutationAvoiding231, PermutationAvoiding312, PermutationAvoiding321,
};
pub use baxter::DoublyAlternatingBaxterPermutation;
pub use cycles::{KrewerasPair, OneDescentCycle};
pub use dumont::DumontPermutationAvoiding3142;
pub use factorisations::{FullyCommutativeWord, MonotoneFactorisation};

use crate::Result;

fn check_odd_length(entries: &[usize]) -> Result {
    ensure!(entries.len() % 2 == 1, "the length must be odd, but is {}", entries.len());
    Ok(())
}

fn check_even_length(entries: &[usize]) -> Result {
    ensure!(entries.len().is_multiple_of(2), "the length must be even, but is {}", entries.len());
    Ok(())
}

/// Checks that the entries rise and fall by turns, rising first.
fn check_alternating(entries: &[usize]) -> Result {
    for (&[a, b], i) in entries.array_windows().zip(2_usize..) {
        let must_rise = i.is_multiple_of(2);
        let side = if must_rise { "above" } else { "below" };
        ensure!(
            (a < b) == must_rise,
            "entry {i} must be {side} the one before, but {b} follows {a}"
        );
    }
    Ok(())
}

/// The places, or the values, that a part of a permutation takes up, counted from 1 in either
/// direction. This lets a bijection reverse a part without moving it.
#[derive(Clone, Copy)]
struct Axis {
    origin: usize,
    backwards: bool,
}

impl Axis {
    const WHOLE: Self = Self { origin: 0, backwards: false };

    fn at(self, offset: usize) -> usize {
        if self.backwards { self.origin - offset } else { self.origin + offset }
    }

    /// The inverse of [`Self::at`].
    fn offset_of(self, point: usize) -> usize {
        self.origin.abs_diff(point)
    }

    /// The axis that goes on from `offset`.
    fn after(self, offset: usize) -> Self {
        Self { origin: self.at(offset), ..self }
    }

    /// The axis that turns back from `offset`.
    fn before(self, offset: usize) -> Self {
        Self { origin: self.at(offset), backwards: !self.backwards }
    }
}
