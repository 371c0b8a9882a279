//! Sequences of integers.

mod bounded;
mod forests;
mod sums;

pub use bounded::{AreaSequence, CatalanCode, NondecreasingParkingFunction};
pub use forests::{BracketVector, SelfDescribingSequence};
pub use sums::{DominatingCompositionPair, LukasiewiczWord, ZeroSumMultiset};
