//! Refusals that are about an operand, and not about a result.

use std::fmt::Display;

use catalan_core::{Error, ErrorKind, Giant, Limit, Nat};

use crate::diagnostic::Diagnostic;

/// The number as a tree. A refusal calls it `subject`.
pub(crate) fn tree_of(number: &Giant, subject: &dyn Display) -> Result<Nat, Diagnostic> {
    if number.checked_sign()?.is_lt() {
        let message = format!("{subject} is negative, and only natural numbers have trees");
        return Err(Diagnostic::of_kind(ErrorKind::Negative, message));
    }
    expanded(number, subject)
}

/// A number that is not negative, in binary. A refusal calls it `subject`.
pub(crate) fn expanded(number: &Giant, subject: &dyn Display) -> Result<Nat, Diagnostic> {
    number.try_to_nat().map_err(|error| match error.kind() {
        ErrorKind::TooLarge => {
            let message = format!("{subject} is not compact: {}", why_not_compact(&error));
            Diagnostic::from(error).reworded(message)
        }
        _ => error.into(),
    })
}

fn why_not_compact(error: &Error) -> String {
    let known = error.overrun().and_then(|overrun| {
        let unit = match overrun.limit() {
            Limit::Bits => "bits",
            Limit::Terms => "terms",
            Limit::Memory => "bytes",
            _ => return None,
        };
        let (size, allowed) = (overrun.size()?, overrun.allowed());
        Some(format!("in binary it takes about {size} {unit}, over the limit of {allowed}"))
    });
    known.unwrap_or_else(|| "no memory could hold it in binary".to_owned())
}
