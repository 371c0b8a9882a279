//! A ration of work for searches that may lead nowhere, so that giving one up takes a moment
//! however wide its operands are.
//!
//! Work is counted in terms handled, and paid for before it is done. Outside a ration it is free.
//! Steps on a few terms are free too: the methods bound how many of those they take.

use std::cell::Cell;

use super::limits::Limits;
use crate::error::Error;

/// What any search may handle, on top of as many terms as a result may have.
const SPARE_TERMS: u64 = 1 << 19;

/// A step on no more terms than this is not counted.
const NARROW: u64 = 16;

/// Merging a term takes about as long as this many word products.
const STEPS_PER_TERM: u64 = 48;

#[derive(Clone, Copy, Default)]
struct Ration {
    spent: u64,
    has_refused: bool,
}

thread_local! {
    static RATION: Cell<Option<Ration>> = const { Cell::new(None) };
}

/// Runs a `search` on one ration, which searches within it share. If it fails after some step was
/// refused for want of that, this is given as the cause.
pub(crate) fn rationed<T>(
    operation: &str,
    search: impl FnOnce() -> Result<T, Error>,
) -> Result<T, Error> {
    struct End;
    impl Drop for End {
        fn drop(&mut self) {
            RATION.set(None);
        }
    }
    if RATION.get().is_some() {
        return search();
    }
    RATION.set(Some(Ration::default()));
    let _end = End;
    search().map_err(|error| match RATION.get() {
        Some(ration) if ration.has_refused && error.is_refusal() => exhausted(operation),
        _ => error,
    })
}

/// Pays for handling `terms`, each at the `cost` of so many in a plain merge.
#[inline]
pub(crate) fn spend(terms: u64, cost: u64) -> Result<(), Error> {
    if terms <= NARROW { Ok(()) } else { pay(terms.saturating_mul(cost)) }
}

/// Pays for dense work of this many word products.
#[inline]
pub(crate) fn spend_steps(steps: u64) -> Result<(), Error> {
    spend(steps / STEPS_PER_TERM, 1)
}

/// Counts work that is already done, against the steps that follow.
#[inline]
pub(crate) fn note(terms: u64) {
    if terms > NARROW
        && let Some(ration) = RATION.get()
    {
        RATION.set(Some(Ration { spent: ration.spent.saturating_add(terms), ..ration }));
    }
}

fn pay(amount: u64) -> Result<(), Error> {
    let Some(ration) = RATION.get() else { return Ok(()) };
    let spent = ration.spent.saturating_add(amount);
    if spent > SPARE_TERMS + Limits::current().max_terms() {
        RATION.set(Some(Ration { has_refused: true, ..ration }));
        return Err(exhausted("this step"));
    }
    RATION.set(Some(Ration { spent, ..ration }));
    Ok(())
}

#[cold]
fn exhausted(operation: &str) -> Error {
    Error::intractable(format_args!(
        "{operation} is out of reach: the search for a closed form would take too long"
    ))
}
