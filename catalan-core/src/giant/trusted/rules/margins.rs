//! The margins that rules rest on, each as a base-2 logarithm. The compiler checks how they depend
//! on each other.

use super::two_to;

/// No part of a coefficient is longer than this many bits.
pub(crate) const COEFFICIENT_BITS: u64 = 1 << 50;

/// A logarithm past two to this power outweighs any coefficient, and any precision.
pub(super) const FAR_LOGARITHM_BITS: i32 = 56;
pub(super) const FAR_LOGARITHM: f64 = two_to(FAR_LOGARITHM_BITS);

/// A point has fewer than two to this power of levels, besides its anchor.
pub(super) const LEVEL_BITS: i32 = 106;

/// Anchors are far when they differ by two to this power, which levels cannot make up for.
pub(super) const FAR_ANCHOR_BITS: i32 = 110;

/// A chain of three arrows or more is a tower of more than two to this power of levels.
pub(super) const CHAIN_HEIGHT_BITS: i32 = 512;

/// The top of a point with levels is at least this, and any top is less than two to this power.
pub(super) const FLOOR: i32 = 500;

/// A step of the top of a point with levels moves it by more than this.
pub(super) const STEP: f64 = two_to(STEP_BITS);
const STEP_BITS: i32 = 400;

const _: () = {
    assert!(16 * COEFFICIENT_BITS < 1 << FAR_LOGARITHM_BITS);
    assert!(FAR_LOGARITHM_BITS < STEP_BITS);
    assert!(LEVEL_BITS + 2 <= FAR_ANCHOR_BITS && FAR_ANCHOR_BITS + 2 < 127);
    assert!(FAR_ANCHOR_BITS + 8 < CHAIN_HEIGHT_BITS);
    // A top has 53 bits, so a step of it changes 2^top by more than one part in 2^53.
    assert!(STEP_BITS + 53 < FLOOR && FLOOR < 1000);
};
