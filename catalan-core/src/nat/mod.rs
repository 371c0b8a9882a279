//! The engine: natural numbers as sums of terms `m * 2^p`, where each position `p` is again one.
//!
//! # The canonical form
//!
//! Write a number in non-adjacent form (digits -1, 0 and 1, no two neighbours both non-zero) and cut
//! it wherever successive non-zero digits lie [`GAP`](repr::value::GAP) or more places apart. The pieces
//! are its *terms*: each has an odd, signed coefficient, and the highest is positive. A number is
//! stored as a word if it fits one, as its terms if [`density`](repr::density) finds that worthwhile, and otherwise
//! as one dense integer. Each number therefore has exactly one representation.
//!
//! Two facts about this form keep every operation free of recursion on the depth of a tower:
//!
//! - Numbers compare as their terms do, from the top, since non-adjacent forms compare digit by digit.
//! - Adding a word changes only terms whose positions are words, since a gap absorbs any carry.
//!
//! # Methods
//!
//! Each operation is a method of `Nat`, in the file of its algorithm. The trait `Arithmetic` has the
//! same names and signatures, documents them in full, and forwards here.

#![allow(clippy::missing_errors_doc, reason = "each method links to the trait's full account")]

pub(crate) mod ops;
pub(crate) mod repr;
#[cfg(test)]
mod tests;
pub(crate) mod text;
pub(crate) mod theory;
mod traits;

pub use self::repr::value::Nat;
