//! Finding a refusal before any long work is done.
//!
//! Work is tried under limits so low that it takes a moment. If it overruns them by less than the
//! true limits allow, it is long but may well succeed, and can wait until all else has been checked.

use catalan_core::{ErrorKind, Limit, Limits, Overrun};

use crate::diagnostic::Diagnostic;

const QUICK_BITS: u64 = 1 << 15;
const QUICK_TERMS: u64 = 1 << 12;

pub(super) enum Outcome<T> {
    /// It was done under the low limits.
    Quick(T),
    /// It has to be done later.
    Long,
    /// It seemed bound to fail, and yet succeeded under the true limits.
    Done(T),
}

/// Tries `work`. Any error is one that it gives under the true limits.
pub(super) fn rehearse<T>(
    mut work: impl FnMut() -> Result<T, Diagnostic>,
) -> Result<Outcome<T>, Diagnostic> {
    let full = Limits::current();
    let quick = full
        .with_max_bits(full.max_bits().min(QUICK_BITS))
        .with_max_terms(full.max_terms().min(QUICK_TERMS));
    match quick.scope(&mut work) {
        Ok(value) => Ok(Outcome::Quick(value)),
        Err(fault) if fault.kind() == ErrorKind::Cancelled => Err(fault),
        Err(fault) if fault.overrun().is_some_and(|overrun| fits(overrun, quick, full)) => {
            Ok(Outcome::Long)
        }
        Err(_) => work().map(Outcome::Done),
    }
}

/// Whether what overran the `quick` limits is within the `full` ones.
fn fits(overrun: Overrun, quick: Limits, full: Limits) -> bool {
    let ratio = match overrun.limit() {
        Limit::Terms => full.max_terms() / quick.max_terms(),
        Limit::Memory => 1,
        _ => full.max_bits() / quick.max_bits(),
    };
    overrun.size().is_some_and(|size| size <= overrun.allowed().saturating_mul(ratio))
}
