//! The rounding mode of floats, which a host program in another language can change for a thread.

use std::hint::black_box;

use crate::error::Error;

/// Whether this thread rounds as Rust assumes. Each other mode moves one of the two sums.
#[inline]
pub(super) fn is_to_nearest() -> bool {
    let (one, tiny) = (black_box(1.0), f64::EPSILON / 8.0);
    (one + tiny).to_bits() == (one - tiny).to_bits()
}

/// Refuses to go on with work that began under rounding to nearest. Only an observer can have
/// changed that, so this follows wherever one may have run.
pub(super) fn check_unchanged() -> Result<(), Error> {
    if is_to_nearest() {
        return Ok(());
    }
    Err(Error::invalid("the rounding mode of floats changed during a product"))
}
