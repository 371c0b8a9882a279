//! The engine: natural numbers as sums of terms `m * 2^p`, where each position `p` is again one.
//!
//! # The canonical form
//!
//! Write a number in non-adjacent form (digits -1, 0 and 1, no two neighbours both non-zero) and cut
//! it wherever successive non-zero digits lie [`GAP`](term::GAP) or more places apart. The pieces
//! are its *terms*: each has an odd, signed coefficient, and the highest is positive. A number is
//! stored as a word if it fits one, as its terms if [`density`] finds that worthwhile, and otherwise
//! as one dense integer. Each number therefore has exactly one representation.
//!
//! Two facts about this form keep every operation free of recursion on the depth of a tower:
//!
//! - Numbers compare as their terms do, from the top, since non-adjacent forms compare digit by digit.
//! - Adding a word changes only terms whose positions are words, since a gap absorbs any carry.

mod add;
mod assemble;
mod bitwise;
mod budget;
mod collect;
mod compare;
mod convert;
mod cut;
mod decimal;
mod density;
mod divide;
mod factor;
mod family;
mod gcd;
mod inherent;
mod logarithm;
pub(crate) mod modular;
mod multiply;
mod num_traits;
mod operators;
mod power;
mod prime;
mod root;
pub(crate) mod runs;
mod shift;
mod table;
mod term;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod tree;
mod window;

use std::hash::{Hash, Hasher};
use std::sync::Arc;

pub(crate) use bitwise::Gate;
pub(crate) use budget::{Budget, Weight};
pub(crate) use compare::Engine;
use term::{Sparse, Term};

use crate::dense::Int;

/// A natural number of any size, stored in space that follows its structure, not its length.
///
/// A value that fits a word is inline, an ordinary big number is one dense integer, and a number
/// with long runs of equal bits is a short sum of terms `m * 2^p` whose positions `p` are again
/// `Nat`s. Clones share their memory. `Nat` is itself a [`Catalan`](crate::Catalan) family, so all
/// of [`Arithmetic`](crate::Arithmetic) applies to it, with no conversion on the way.
///
/// ```
/// use catalan_core::{Arithmetic, Nat};
///
/// let giant: Nat = "2^(2^100) - 1".parse()?;
/// let square = &giant * &giant;
/// assert_eq!(square.to_string(), "2^(2^101) - 2^(2^100 + 1) + 1");
/// assert_eq!(square.isqrt(), giant);
/// assert_eq!(square % 1000u64, Nat::from(225u64));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Text
///
/// [`Display`](std::fmt::Display) and the other formatting traits write digits and honour the
/// formatter's flags. A number of over 2^20 bits that is mostly long runs is written as an
/// [expression](Nat::to_expression) instead. [`FromStr`](std::str::FromStr) reads decimal, `0x`,
/// `0o` and `0b` digits, and those expressions.
///
/// # Panics
///
/// An operator panics where its checked form, such as [`Nat::checked_sub`], returns an error.
#[derive(Clone)]
pub struct Nat(Repr);

#[derive(Clone)]
enum Repr {
    Word(u64),
    Dense(Arc<Int>),
    Sparse(Arc<Sparse>),
}

impl Nat {
    /// The number 0.
    pub const ZERO: Self = Self::word(0);

    /// The number 1.
    pub const ONE: Self = Self::word(1);

    #[inline]
    pub(crate) const fn word(value: u64) -> Self {
        Self(Repr::Word(value))
    }

    /// The value as a `u64`, if it fits. Takes constant time.
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!(Nat::from(7u8).to_u64(), Some(7));
    /// assert_eq!(Nat::from(u128::MAX).to_u64(), None);
    /// ```
    #[must_use]
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match self.0 {
            Repr::Word(word) => Some(word),
            _ => None,
        }
    }

    #[inline]
    fn as_sparse(&self) -> Option<&Sparse> {
        match &self.0 {
            Repr::Sparse(sparse) => Some(sparse),
            _ => None,
        }
    }

    /// A hash of the value, in constant time for a sparse number.
    fn digest(&self) -> u64 {
        match &self.0 {
            Repr::Word(word) => *word,
            Repr::Dense(int) => term::digest(int),
            Repr::Sparse(sparse) => sparse.digest,
        }
    }
}

impl Default for Nat {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Hash for Nat {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // Digits go to the caller's hasher as they are, so that a keyed hasher keeps its strength.
        match &self.0 {
            Repr::Word(word) => state.write_u64(*word),
            Repr::Dense(int) => {
                state.write_u64(int.bits());
                int.limbs().for_each(|limb| state.write_u64(limb));
            }
            Repr::Sparse(sparse) => {
                state.write_usize(sparse.terms.len());
                for Term { coefficient, position } in &sparse.terms {
                    coefficient.limbs().for_each(|limb| state.write_u64(limb));
                    state.write_u64(position.digest());
                }
                state.write_u64(sparse.digest);
            }
        }
    }
}
