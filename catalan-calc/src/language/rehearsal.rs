//! Finding a refusal before any long work is done.
//!
//! Work is tried under limits so low that it takes a moment. If it overruns them by less than the
//! true limits allow, it is long but may well succeed, and can wait until all else has been checked.
//! Low limits can leave a value in another form, or its sign open, so only a value that has one form
//! under all limits is kept.

use catalan_core::{ErrorKind, Giant, Limit, Limits, Overrun};

use crate::diagnostic::Diagnostic;
use crate::value::Value;

const QUICK_BITS: u64 = 1 << 15;
const QUICK_TERMS: u64 = 1 << 12;

/// The value that `work` has under the true limits, unless it is long. Any error is one that it
/// gives under those too.
pub(super) fn rehearse(
    mut work: impl FnMut() -> Result<Value, Diagnostic>,
) -> Result<Option<Value>, Diagnostic> {
    let (full, quick) = (Limits::current(), quick_limits());
    match quick.scope(&mut work) {
        // The search for factors goes on for as long as the limits allow.
        Ok(Value::Factored { .. }) => Ok(None),
        Ok(draft) => match quick.scope(|| in_its_one_form(draft)) {
            Err(fault) if fault.kind() != ErrorKind::Cancelled => work().map(Some),
            kept => kept.map(Some),
        },
        Err(fault) if fault.kind() == ErrorKind::Cancelled => Err(fault),
        Err(fault) if fault.overrun().is_some_and(|overrun| fits(overrun, quick, full)) => Ok(None),
        Err(_) => work().map(Some),
    }
}

fn quick_limits() -> Limits {
    let full = Limits::current();
    full.with_max_bits(full.max_bits().min(QUICK_BITS))
        .with_max_terms(full.max_terms().min(QUICK_TERMS))
}

/// A truth, or a number as a [`Nat`](catalan_core::Nat) with a sign, if it can be one.
fn in_its_one_form(draft: Value) -> Result<Value, Diagnostic> {
    let Value::Number(number) = &draft else { return Ok(draft) };
    let magnitude = Giant::from(number.checked_abs()?.try_to_nat()?);
    Ok(if number.checked_sign()?.is_lt() { -magnitude } else { magnitude }.into())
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
