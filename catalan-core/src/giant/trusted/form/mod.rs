//! How a value is stored: a sum of terms, each a [`Fraction`] times a [`Product`] of powers.

mod add;
mod binary;
mod build;
mod expand;
mod fraction;
mod likeness;
mod multiply;
mod product;
mod sum;
mod term;
mod value;

pub(crate) use self::expand::{OPERAND, expand_both};
pub(crate) use self::fraction::Fraction;
pub(super) use self::likeness::forget_likeness;
pub(crate) use self::product::{Atom, Factor, Product};
pub(super) use self::sum::Sum;
pub(crate) use self::term::{TERM_EFFORT, Term, check_terms, common_denominator, divisors};
pub(super) use self::term::{distribute, merge};
pub use self::value::Giant;
use crate::context::limits::Limits;
use crate::context::memory::Charge;
use crate::nat::Nat;

/// What the allocator and a reference count add to a node and its list.
const OVERHEAD_BYTES: usize = 48;

#[cfg(test)]
thread_local! {
    pub(crate) static SHORT_BITS: std::cell::Cell<u64> = const { std::cell::Cell::new(1 << 16) };
}

/// The length up to which a power is written out as soon as it is made.
pub(crate) fn short_bits() -> u64 {
    #[cfg(test)]
    let bits = SHORT_BITS.get();
    #[cfg(not(test))]
    let bits = 1 << 16;
    Limits::current().max_bits().min(bits)
}

/// The length up to which writing a number out takes a moment.
pub(crate) fn quick_bits() -> u64 {
    short_bits().pow(2) >> 10
}

/// Counts a shared node and its list of items as held.
pub(super) fn charge<Node, Item>(items: &Vec<Item>) -> Charge {
    let mut charge = Charge::default();
    charge.grow((OVERHEAD_BYTES + size_of::<Node>() + items.capacity() * size_of::<Item>()) as u64);
    charge
}

/// The bit length of a number, or the greatest word.
pub(crate) fn bits(number: &Nat) -> u64 {
    number.bitsize().to_u64().unwrap_or(u64::MAX)
}
