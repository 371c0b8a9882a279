//! Everything that a Catalan family gets for free.
//!
//! One trait is one import for the user. Its body comes from one macro a topic, as that of the
//! standard library's integers does, so that each topic has a file.

#[macro_use]
mod bits;
#[macro_use]
mod as_collection;
#[macro_use]
mod conversion;
#[macro_use]
mod counting;
#[macro_use]
mod enumeration;
#[macro_use]
mod number_theory;
#[macro_use]
mod powers;
#[macro_use]
mod ring;
#[macro_use]
mod structure;
#[macro_use]
mod truth_tables;
mod orbit;

use std::cmp::Ordering;

pub use orbit::SyracuseOrbit;

use crate::combinatorics::collections::{self, Repeats, lower_all, raise_all};
use crate::combinatorics::{Enumeration, numeric_order, rank, sample};
use crate::error::{Error, OrPanic};
use crate::family::catalan::{Catalan, finished, lowered_zero};
use crate::family::runs::{Direction, Scale};
use crate::family::shape::Shape;
use crate::interchange;
use crate::interchange::{Dag, Depths, Interchange};
use crate::nat::Nat;

/// The arithmetic of every [`Catalan`] family. It is implemented for all of them and by no one else.
///
/// ```
/// use catalan_core::{Arithmetic, Nat};
///
/// let tower = Nat::best_case(100); // 2^^100 - 1
/// assert_eq!(tower.square().isqrt(), tower);
/// assert_eq!(tower.catsize(), Nat::from(100u64));
/// ```
///
/// # Cost
///
/// Counting (`succ`, `double`, `exp2` and their kin) works in place. Every other method converts its
/// operands to [`Nat`] in one pass, computes there, and converts the result back in one pass. The
/// cost that each method states is that of the middle step, where
///
/// - *n* is the dense size of the operands in bits, and *M(n)* the time to multiply that many;
/// - *t* is their number of terms, each handled by a comparison or a sum of positions, which is
///   constant time unless the positions are themselves wide or are towers that differ only far down;
/// - *d* is the number of distinct subtrees.
///
/// # Errors and panics
///
/// Where Rust's integers have a method or an operator that panics, so do these, with the message of
/// the [`Error`] that its `checked_` or `try_` twin returns. Any other method that can be refused
/// returns a `Result`. Besides the causes that a method lists, any of them fails if an operand is
/// not a member of its family, if the result does not fit the family or the
/// [`Limits`](crate::Limits), or if it is cancelled through [`watch`](crate::watch).
pub trait Arithmetic: Catalan {
    conversion_methods!();
    counting_methods!();
    ring_methods!();
    power_methods!();
    bit_methods!();
    number_theory_methods!();
    structure_methods!();
    collection_methods!();
    truth_table_methods!();
    enumeration_methods!();
}

impl<T: Catalan> Arithmetic for T {}

#[inline]
fn raised<T: Catalan>(number: Nat) -> Result<T, Error> {
    T::raise(Interchange::Number(number))
}

#[inline]
fn unary<T: Catalan>(
    x: &T,
    operation: impl FnOnce(&Nat) -> Result<Nat, Error>,
) -> Result<T, Error> {
    raised(operation(&x.try_to_nat()?)?)
}

#[inline]
fn binary<T: Catalan>(
    x: &T,
    y: &T,
    operation: impl FnOnce(&Nat, &Nat) -> Result<Nat, Error>,
) -> Result<T, Error> {
    raised(operation(&x.try_to_nat()?, &y.try_to_nat()?)?)
}
