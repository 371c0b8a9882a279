//! How a value is stored: a [`Sum`] of terms, each a [`Fraction`] times a [`Product`] of powers.

mod binary;
mod build;
mod expand;
mod fraction;
mod likeness;
mod product;
mod ratio;
mod sum;

pub(super) use build::{TERM_EFFORT, check_terms};
pub(super) use expand::{OPERAND, expand_both};
pub(super) use fraction::Fraction;
pub(super) use likeness::Likeness;
pub(super) use product::{Arrow, Atom, Factor, Product};
pub(super) use ratio::{Excess, Ratio};
pub(super) use sum::{Sum, Term, common_denominator};

use crate::context::memory::Charge;
use crate::nat::Nat;

/// What the allocator and a reference count add to a node and its list.
const OVERHEAD_BYTES: usize = 48;

/// Counts a shared node and its list of items as held.
fn charge<Node, Item>(items: &Vec<Item>) -> Charge {
    let mut charge = Charge::default();
    charge.grow((OVERHEAD_BYTES + size_of::<Node>() + items.capacity() * size_of::<Item>()) as u64);
    charge
}

/// The bit length of a number, or the greatest word.
pub(super) fn bits(number: &Nat) -> u64 {
    number.bitsize().to_u64().unwrap_or(u64::MAX)
}
