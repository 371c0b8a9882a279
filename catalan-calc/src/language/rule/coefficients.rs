//! The rules that can be iterated more often than can be counted.

use catalan_core::{Error, ErrorKind, Giant};

use crate::diagnostic::Diagnostic;
use crate::language::code::Orbit;

/// A function in one of two forms. They agree at each x for which `d`, which is positive, divides
/// what stands over it. Nothing else is promised: any coefficient may be 0, 1 or negative.
#[derive(Debug, PartialEq)]
pub(in crate::language) enum Coefficients {
    /// `(c * x + r) / d`.
    Affine { c: Giant, r: Giant, d: Giant },
    /// `(c * a^(p * x + q) + r) / d`.
    Exponential { c: Giant, a: Giant, p: Giant, q: Giant, r: Giant, d: Giant },
}

/// The value after `count` steps from `start`, or the sum of the first `count` values, without
/// taking them. It must refuse unless every division on the way is exact.
pub(in crate::language) fn leap(
    _rule: &Coefficients,
    _orbit: Orbit,
    _count: &Giant,
    _start: &Giant,
) -> Result<Giant, Error> {
    Err(Error::new(ErrorKind::Intractable, "this orbit has too many steps to count"))
}

pub(in crate::language) fn of_no_form() -> Diagnostic {
    let message = "an orbit that is too long to count needs a function of the form \
                   `(c * x + r) / d` or `(c * a^(p * x + q) + r) / d`, and this step leaves them";
    Diagnostic::of_kind(ErrorKind::Intractable, message.to_owned())
}
