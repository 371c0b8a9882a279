//! Lattice paths and other words of steps. Where the steps are only U and D, `true` is U.

mod cyclic;
mod dyck;
mod motzkin;
pub(crate) mod odd_returns;
mod schroder;

pub use cyclic::{BinaryNecklace, ChungFellerPath};
pub use dyck::{DyckPath, DyckPathWithoutHeightTwoPeaks, HeightBoundedDyckPair};
pub use motzkin::{MotzkinStep, TwoColouredMotzkinPath};
pub use odd_returns::OddReturnDyckPath;
pub use schroder::{PeaklessSchroderPath, SchroderStep, ValleylessSchroderArch};
