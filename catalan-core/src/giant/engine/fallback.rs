//! Trying another way after a refusal.

use super::Engine;
use crate::context::effort;
use crate::error::{Error, ErrorKind, Limit, Overrun};

impl Engine {
    /// Does an `operation` in `Nat` or by a rationed search through the terms, whichever answers.
    /// The search comes first if it `is_promising`.
    pub fn either<T>(
        &mut self,
        operation: &str,
        is_promising: bool,
        by_terms: impl FnOnce(&mut Self) -> Result<T, Error>,
        in_nat: impl FnOnce() -> Result<T, Error>,
    ) -> Result<T, Error> {
        let search = || effort::rationed(operation, || by_terms(self));
        if is_promising { or_else(search(), in_nat) } else { or_else(in_nat(), search) }
    }
}

/// Turns a refusal into `None`, where there is another way to try.
#[inline]
pub(in crate::giant) fn attempt<T>(result: Result<T, Error>) -> Result<Option<T>, Error> {
    match result {
        Err(error) if error.is_refusal() => Ok(None),
        result => result.map(Some),
    }
}

/// Tries a second way after a refusal. If that is refused too, the refusal carries whichever limit
/// came nearer to letting one of them through.
#[inline]
pub(in crate::giant) fn or_else<T>(
    first: Result<T, Error>,
    second: impl FnOnce() -> Result<T, Error>,
) -> Result<T, Error> {
    match first {
        Err(first) if first.is_refusal() => second().map_err(|second| nearer(first, second)),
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
