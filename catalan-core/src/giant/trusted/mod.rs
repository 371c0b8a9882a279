//! All that a wrong value, sign or bound could come from.
//!
//! Only the constructors of [`form`] make a value, and only [`rules`] make a sign or a bound. Their
//! fields are private, so the compiler holds the rest of the crate to that.
//!
//! This part asks [`search`](super::search) which rule to apply, and believes nothing that it says.
//! A goal carries its subject, and changes only through a rule that has checked its hypotheses.

mod form;
mod rules;

pub use self::form::Giant;
#[cfg(test)]
pub(super) use self::form::SHORT_BITS;
pub(super) use self::form::{
    Atom, Factor, Fraction, OPERAND, Product, TERM_EFFORT, Term, bits, common_denominator,
    divisors, expand_both, quick_bits, short_bits,
};
use self::form::{distribute, merge};
use self::rules::Measure;
pub(super) use self::rules::{
    Anchor, COEFFICIENT_BITS, Fixed, Ground, Interval, LONGEST_LOGARITHM, Lead, Move, Opaque,
    Point, Race, Ratio, Relation, Round, Size, Total, check_precision, coprime_basis, exponent_of,
    kinds, ln_quotient, multiplicity, negated_if, two_to,
};

/// Drops what was remembered for the length of an operation.
pub(super) fn forget() {
    form::forget_likeness();
    rules::forget_sizes();
}
