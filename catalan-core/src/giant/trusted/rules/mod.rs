//! The rules: the only code that can make a sign or a bound. Each has its proof beside it.
//!
//! There are three goals. A [`Total`] seeks the sign of a sum, a [`Relation`] the ratio of two
//! products, and a [`Race`] the difference of two heights. A rule that does not apply, or fails,
//! leaves its goal as it was.

mod anchor;
mod fixed;
mod growth;
mod interval;
pub(crate) mod kinds;
mod logarithm;
mod margins;
mod measure;
mod order;
mod point;
mod race;
mod ratio;
mod relation;
mod residue;
mod rewrite;
mod size;
mod stirling;
mod survey;
mod total;

pub(crate) use self::anchor::{Anchor, Lead};
pub(crate) use self::fixed::Fixed;
pub(crate) use self::interval::{Interval, Round, two_to};
pub(crate) use self::kinds::Opaque;
pub(crate) use self::logarithm::{LONGEST_LOGARITHM, check_precision, ln_quotient};
pub(crate) use self::margins::COEFFICIENT_BITS;
pub(in crate::giant::trusted) use self::measure::Measure;
pub(crate) use self::point::Point;
pub(crate) use self::race::{Ground, Race};
pub(crate) use self::ratio::{Move, Ratio, coprime_basis, exponent_of, multiplicity};
pub(crate) use self::relation::Relation;
pub(crate) use self::residue::negated_if;
pub(crate) use self::size::Size;
pub(super) use self::size::forget_sizes;
pub(crate) use self::total::Total;
