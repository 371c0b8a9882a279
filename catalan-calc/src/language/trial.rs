//! Telling quick work from long work, without a clock.
//!
//! Work is tried under limits so low that it takes a moment. If it overruns them by less than the
//! true limits allow, it is long but may well succeed, and can wait until all else has been checked.
//! Low limits can leave a value in another form, or its sign open, so only a value that has one form
//! under all limits is kept.

use catalan_core::{Error, ErrorKind, Giant, Limit, Limits, Overrun};

use crate::diagnostic::Diagnostic;
use crate::value::Value;

const QUICK_BITS: u64 = 1 << 15;
const QUICK_TERMS: u64 = 1 << 12;

/// The value that `work` has under the true limits, unless it is long. Any error is one that it
/// gives under those too.
pub(super) fn value(
    work: impl Fn() -> Result<Value, Diagnostic>,
) -> Result<Option<Value>, Diagnostic> {
    let quick = quick_limits();
    match quick.scope(&work) {
        // The search for factors goes on for as long as the limits allow.
        Ok(Value::Factored { .. }) => Ok(None),
        Ok(Value::Number(draft)) => match quick.scope(|| in_binary(&draft)) {
            Err(error) if error.kind() != ErrorKind::Cancelled => work().map(Some),
            number => Ok(Some(number?.into())),
        },
        Ok(truth @ Value::Truth(_)) => Ok(Some(truth)),
        Err(fault) => confirm(fault, work),
    }
}

/// Gives the error that `work` has under the true limits, unless finding out is long.
pub(super) fn check(work: impl Fn() -> Result<(), Diagnostic>) -> Result<(), Diagnostic> {
    quick_limits().scope(&work).or_else(|fault| confirm(fault, work).map(drop))
}

/// Does `work` in earnest, unless its `fault` under the low limits shows it to be long.
fn confirm<T>(
    fault: Diagnostic,
    work: impl Fn() -> Result<T, Diagnostic>,
) -> Result<Option<T>, Diagnostic> {
    match fault.overrun() {
        _ if fault.kind() == ErrorKind::Cancelled => Err(fault),
        Some(overrun) if fits(overrun, quick_limits(), Limits::current()) => Ok(None),
        _ => work().map(Some),
    }
}

fn quick_limits() -> Limits {
    let full = Limits::current();
    full.with_max_bits(full.max_bits().min(QUICK_BITS))
        .with_max_terms(full.max_terms().min(QUICK_TERMS))
}

/// The number as a [`Nat`](catalan_core::Nat) with a sign, which has only one form.
fn in_binary(number: &Giant) -> Result<Giant, Error> {
    let magnitude = Giant::from(number.checked_abs()?.try_to_nat()?);
    Ok(if number.checked_sign()?.is_lt() { -magnitude } else { magnitude })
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
