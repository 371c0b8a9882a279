//! The small operations, as edits to a number's list of runs.
//!
//! The heads along a value's right spine are the lengths, less one, of the runs of equal bits in
//! the number, lowest first. The highest run is of ones, so the number is odd when the list is.
//!
//! Adding one flips the lowest zero and the ones below it; subtracting one does the same with ones
//! and zeros exchanged. The run below keeps its length, so only the run that holds the flipped bit
//! changes, which [`Direction::pivot`] finds:
//!
//! - If it is one bit long, it vanishes, and the run above it, if any, grows by one.
//! - If it is longer, a run of one bit is inserted below it, and it shrinks by one.
//! - If it is missing, because the number was all ones, a run of one bit is added.
//!
//! Growing and shrinking a run is the same operation on a subtree, with nothing left to do
//! afterwards, so every shape does it in a loop.

use crate::error::Error;

/// Which way to count.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// Add one.
    Up,
    /// Subtract one.
    Down,
}

impl Direction {
    /// The index, 0 or 1, of the run that holds the bit to flip.
    #[inline]
    pub(super) fn pivot(self, is_odd: bool) -> usize {
        usize::from(is_odd == (self == Self::Up))
    }

    /// Refuses to count down from zero.
    #[inline]
    pub(super) fn check(self, is_zero: bool) -> Result<(), Error> {
        if is_zero && self == Self::Down { Err(Error::negative()) } else { Ok(()) }
    }
}

/// An operation that changes only the lowest runs of a number.
#[derive(Clone, Copy)]
pub enum Scale {
    /// `2 * x`.
    Double,
    /// `x / 2`, rounded down.
    Half,
    /// `2^x`.
    Exp2,
    /// The inverse of `Exp2`.
    Log2,
}
