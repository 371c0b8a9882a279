//! `Display`, `Debug` and `FromStr` for `impl_std`: the number's text, for any value at all.

use std::fmt::{self, Display, Formatter};

use crate::context::limits::Limits;
use crate::context::watch::{unhindered, unwatched};
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::interchange::{Interchange, nodes};

/// `Display`.
///
/// # Errors
/// Only if the formatter fails.
pub fn display<T: Catalan>(value: &T, f: &mut Formatter<'_>) -> fmt::Result {
    write_number(&|| unhindered(|| value.lower()), f)
}

/// `Debug`, as `Name(number)`.
///
/// # Errors
/// Only if the formatter fails.
pub fn debug<T: Catalan>(name: &str, value: &T, f: &mut Formatter<'_>) -> fmt::Result {
    write!(f, "{name}(")?;
    display(value, f)?;
    f.write_str(")")
}

fn write_number(
    lower: &dyn Fn() -> Result<Interchange, Error>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    if let Ok(number) = number_limits().scope(|| unwatched(|| lower()?.into_nat())) {
        return number_limits().scope(|| Display::fmt(&number, f));
    }
    match unhindered(|| lower()?.into_dag()) {
        Ok(dag) => nodes::write(&dag, f),
        Err(error) => write!(f, "<invalid: {error}>"),
    }
}

/// `FromStr`.
///
/// # Errors
/// If `text` is not a number, or the number does not fit the type.
pub fn parse<T: Catalan>(text: &str) -> Result<T, Error> {
    T::raise(match nodes::read(text) {
        Some(dag) => Interchange::Graph(dag?),
        None => Interchange::Number(number_limits().scope(|| text.parse())?),
    })
}

/// As a `Nat`, a wide tree of distinct giants takes space quadratic in its own. So limits stay in
/// force, though no tighter than usual, and past them the nodes are written out instead.
fn number_limits() -> Limits {
    let (current, usual) = (Limits::current(), Limits::default());
    current
        .with_max_bits(current.max_bits().max(usual.max_bits()))
        .with_max_terms(current.max_terms().max(usual.max_terms()))
}
