//! `Display` and `Debug` for `impl_std`: the number's text, for any value at all.

use std::fmt::{self, Display, Formatter};

use crate::context::limits::Limits;
use crate::context::watch::{unhindered, unwatched};
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::interchange::{Dag, Interchange};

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
    // As a `Nat`, a wide tree of distinct giants takes space quadratic in its own. So limits stay
    // in force, though no tighter than usual, and past them the nodes are written out instead.
    let (current, usual) = (Limits::current(), Limits::default());
    let limits = current
        .with_max_bits(current.max_bits().max(usual.max_bits()))
        .with_max_terms(current.max_terms().max(usual.max_terms()));
    if let Ok(number) = limits.scope(|| unwatched(|| lower()?.into_nat())) {
        return Display::fmt(&number, f);
    }
    match unhindered(|| lower()?.into_dag()) {
        Ok(dag) => write_nodes(&dag, f),
        Err(error) => write!(f, "<invalid: {error}>"),
    }
}

/// Writes one `let` for each node, by the definition of `c` on numbers.
fn write_nodes(dag: &Dag, f: &mut Formatter<'_>) -> fmt::Result {
    let mut is_odd = vec![false];
    f.write_str("let a0 = 0; ")?;
    for (node, &[head, tail]) in (1u64..).zip(dag.pairs()) {
        let tail_is_odd = is_odd[tail as usize];
        if tail_is_odd {
            write!(f, "let a{node} = a{tail} * 2^(a{head} + 1); ")?;
        } else {
            write!(f, "let a{node} = (a{tail} + 1) * 2^(a{head} + 1) - 1; ")?;
        }
        is_odd.push(!tail_is_odd);
    }
    write!(f, "a{}", dag.root())
}
