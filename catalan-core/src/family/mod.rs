//! How each kind of declaration stores a number, and the fastest way to work on it there.
//!
//! The derive only writes accessors and names a [`Shape`]; all logic is here. There are four kinds:
//! pointer [`tree`]s, [`flat`] words, types known only [`by_parts`], and integers ([`number`]).
//! A [`wrapper`] carries any of them over to a struct around it.

pub(crate) mod by_parts;
pub(crate) mod calls;
pub(crate) mod catalan;
pub(crate) mod custom;
pub(crate) mod flat;
mod nat;
pub(crate) mod number;
mod pointer;
mod runs;
mod sequence;
pub(crate) mod skipped;
pub(crate) mod std_traits;
pub(crate) mod text;
pub(crate) mod tree;
pub(crate) mod wrapper;

use std::mem;

pub(crate) use self::runs::{Direction, Scale};
use crate::error::Error;
use crate::interchange::Interchange;

/// The operations on values of type `T` whose best algorithm depends on how `T` is stored.
///
/// The defaults need nothing but the first five. No method may recurse to the depth of a value,
/// and those that return a `Result` refuse a value that is not a member of its family.
pub trait Shape<T> {
    /// Zero.
    fn e(&self) -> T;

    /// Joins a head and a tail.
    ///
    /// # Errors
    /// If either is invalid, or the result does not fit the type.
    fn c(&self, head: T, tail: T) -> Result<T, Error>;

    /// Splits all but zero into a head and a tail.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error>;

    /// Whether `value` is zero.
    fn is_e(&self, value: &T) -> bool;

    /// A copy.
    fn duplicate(&self, value: &T) -> T;

    /// Converts to a form that the engine reads. Every value of a type gets the same kind of form.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        by_parts::lower(self, value)
    }

    /// The inverse of [`Self::lower`].
    ///
    /// # Errors
    /// If the value is past the limits or does not fit the type.
    fn raise(&self, form: Interchange) -> Result<T, Error> {
        by_parts::raise(self, &form.into_steps()?)
    }

    /// Whether `value` is odd.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        Ok(by_parts::runs(self, self.duplicate(value))?.len() % 2 == 1)
    }

    /// Whether `value` is one.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn is_one(&self, value: &T) -> Result<bool, Error> {
        let parts = self.c_inv(self.duplicate(value))?;
        Ok(parts.is_some_and(|(head, tail)| self.is_e(&head) && self.is_e(&tail)))
    }

    /// A copy of the head of `value`, unless it is zero.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn head(&self, value: &T) -> Result<Option<T>, Error> {
        Ok(self.c_inv(self.duplicate(value))?.map(|(head, _)| head))
    }

    /// The number of zero bits below the lowest one; zero for zero.
    ///
    /// # Errors
    /// If `value` is invalid.
    fn trailing_zeros(&self, value: &T) -> Result<T, Error> {
        runs::trailing_zeros(self, value)
    }

    /// Adds or subtracts one.
    ///
    /// # Errors
    /// If `value` is invalid, or the result is negative or does not fit the type.
    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        *value = by_parts::count(self, self.take(value), direction)?;
        Ok(())
    }

    /// Doubles or halves `value`, or moves it into or out of an exponent.
    ///
    /// # Errors
    /// If `value` is invalid or outside the operation's domain, or the result does not fit the type.
    fn scale(&self, value: &mut T, scale: Scale) -> Result<(), Error> {
        *value = runs::scale(self, self.take(value), scale)?;
        Ok(())
    }

    /// Whether two values are the same number. The limits do not apply.
    fn equal(&self, left: &T, right: &T) -> bool {
        std_traits::equal_forms(self, left, right)
    }

    /// Empties `value` far enough that dropping it does not recurse.
    fn dismantle(&self, _value: &mut T) {}

    /// Moves a value out, leaving zero.
    #[inline]
    fn take(&self, value: &mut T) -> T {
        mem::replace(value, self.e())
    }

    /// Drops a value of any depth, whatever its own `Drop` would do.
    #[inline]
    fn discard(&self, mut value: T) {
        self.dismantle(&mut value);
    }
}

/// Whether the subtrees of a type can have several owners.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharing {
    /// Every node has one owner.
    Never,
    /// One child can be shared, and the other is copied in full.
    Partly,
    /// A subtree is copied in constant time.
    Always,
}

impl Sharing {
    /// The sharing of a node whose two children have these.
    #[must_use]
    pub const fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Never, Self::Never) => Self::Never,
            (Self::Always, Self::Always) => Self::Always,
            _ => Self::Partly,
        }
    }

    /// The sharing of `inner` behind a pointer or container that has this one.
    const fn around(self, inner: Self) -> Self {
        match self {
            Self::Never => inner,
            Self::Partly | Self::Always => self,
        }
    }
}
