//! Trying another way after a refusal.

use super::questions::is_postponing;
use super::{operation, rationed};
use crate::error::{Error, ErrorKind, Limit, Overrun};

/// Does what has this `role` in `Nat` or by a rationed search through the terms, whichever answers.
/// The search comes first if it `is_promising`.
pub(crate) fn either<T>(
    role: &str,
    is_promising: bool,
    by_terms: impl FnOnce() -> Result<T, Error>,
    in_nat: impl FnOnce() -> Result<T, Error>,
) -> Result<T, Error> {
    let search = || rationed(role, by_terms);
    operation(|| if is_promising { or_else(search(), in_nat) } else { or_else(in_nat(), search) })
}

/// No other way is tried while a question is being postponed, as all will be tried again.
fn leaves_other_ways(error: &Error) -> bool {
    error.is_refusal() && !is_postponing()
}

/// Turns a refusal into `None`, where there is another way to try.
#[inline]
pub(crate) fn attempt<T>(result: Result<T, Error>) -> Result<Option<T>, Error> {
    match result {
        Err(error) if leaves_other_ways(&error) => Ok(None),
        result => result.map(Some),
    }
}

/// Tries a second way after a refusal. If that is refused too, the refusal carries whichever limit
/// came nearer to letting one of them through.
#[inline]
pub(crate) fn or_else<T>(
    first: Result<T, Error>,
    second: impl FnOnce() -> Result<T, Error>,
) -> Result<T, Error> {
    match first {
        Err(first) if leaves_other_ways(&first) => second().map_err(|second| nearer(first, second)),
        first => first,
    }
}

fn nearer(first: Error, second: Error) -> Error {
    if !second.is_refusal() {
        return second;
    }
    let times_over = |overrun: Overrun| Some(overrun.size()? / overrun.allowed().max(1));
    let Some(passed) = second.overrun().filter(|passed| passed.size().is_some()) else {
        return first;
    };
    match first.overrun() {
        // Memory that ran out tells nothing of how far that way had to go.
        Some(_) if passed.limit() == Limit::Memory => first,
        Some(own) if times_over(own).is_some_and(|own| Some(own) <= times_over(passed)) => first,
        Some(_) if second.kind() == ErrorKind::TooLarge => second,
        // That way was open, and only too long, which is more to the point than a missing form.
        None if passed.limit() == Limit::Steps => second,
        _ => first.with_overrun(passed),
    }
}
