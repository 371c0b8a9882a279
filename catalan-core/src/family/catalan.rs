//! The trait that makes a type a number system.

use super::shape::Shape;
use crate::error::Error;
use crate::interchange::Interchange;

/// A family of objects with an empty one, and a pairing that reaches every other exactly once.
///
/// That is all it takes to be a number system. The empty object is 0, and `c(x, y)` is the number
/// whose lowest run of equal bits is `x + 1` long and whose other bits are those of `y`. Everything
/// in [`Arithmetic`](crate::Arithmetic) follows.
///
/// ```
/// use catalan_core::{Arithmetic, Catalan};
///
/// #[derive(Catalan)]
/// #[catalan(impl_std)]
/// struct Rose(Vec<Rose>);
///
/// let (head, tail) = Rose::from(0b101_000).c_inv().unwrap();
/// assert_eq!((&head, &tail), (&Rose::from(2), &Rose::from(0b101)));
/// assert_eq!(Rose::c(head, tail).succ(), Rose::from(41));
/// ```
///
/// # Implementing
///
/// Use [the derive](macro@crate::Catalan) where you can: it also picks the fastest conversions for
/// the type, keeps sharing, and adds the operators. An impl by hand needs these five functions,
/// and each operation on it then calls `c` or `c_inv` up to once for every node. It must obey the
/// paper's two equations, which [`laws::check`](crate::laws::check) tests:
///
/// 1. `c_inv` undoes `c`, and `c` undoes `c_inv`.
/// 2. Every object is either `e` or made by `c`, and not both.
#[doc(alias = "Cat")]
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Catalan family, so it has no arithmetic",
    label = "does not implement `Catalan`",
    note = "add `#[derive(Catalan)]` to the declaration of `{Self}`"
)]
pub trait Catalan: Sized {
    /// The empty object, which is zero. Takes constant time.
    ///
    /// ```
    /// # use catalan_core::{Catalan, Nat};
    /// assert_eq!(Nat::e(), Nat::ZERO);
    /// ```
    #[must_use]
    fn e() -> Self;

    /// The object with this head and this tail: `2^(head + 1) * tail` if `tail` is odd, and
    /// `2^(head + 1) * (tail + 1) - 1` if it is even.
    ///
    /// Takes constant time on a binary tree, and time linear in the nodes on a flat type.
    ///
    /// ```
    /// # use catalan_core::{Catalan, Nat};
    /// assert_eq!(Nat::c(Nat::from(2u8), Nat::from(5u8)), Nat::from(40u8));
    /// ```
    ///
    /// # Panics
    ///
    /// If an argument is not a member of the family, or the type cannot hold the result.
    #[must_use]
    #[track_caller]
    fn c(head: Self, tail: Self) -> Self;

    /// The head and the tail, or `None` for the empty object. Costs what [`c`](Self::c) does.
    ///
    /// ```
    /// # use catalan_core::{Catalan, Nat};
    /// assert_eq!(Nat::from(40u8).c_inv(), Some((Nat::from(2u8), Nat::from(5u8))));
    /// assert_eq!(Nat::ZERO.c_inv(), None);
    /// ```
    ///
    /// # Panics
    ///
    /// If `self` is not a member of the family.
    #[doc(alias = "c′")]
    #[must_use]
    #[track_caller]
    fn c_inv(self) -> Option<(Self, Self)>;

    /// Whether this is the empty object. Takes constant time, unless the family is given by `with`.
    ///
    /// ```
    /// # use catalan_core::{Catalan, Nat};
    /// assert!(Nat::ZERO.is_e() && !Nat::ONE.is_e());
    /// ```
    #[doc(alias = "e_")]
    #[must_use]
    fn is_e(&self) -> bool;

    /// A copy, so that a family need not be `Clone`.
    ///
    /// The derived one works at any depth, in time linear in the nodes that cannot be shared.
    ///
    /// ```
    /// # use catalan_core::{Catalan, Nat};
    /// assert_eq!(Nat::ONE.duplicate(), Nat::ONE);
    /// ```
    #[must_use]
    fn duplicate(&self) -> Self;

    /// How values are stored. With `__finish`, the only hook: the rest must not be overridden.
    #[doc(hidden)]
    #[inline]
    #[must_use]
    fn shape() -> impl Shape<Self> {
        ByHand
    }

    #[doc(hidden)]
    #[inline]
    fn lower(&self) -> Result<Interchange, Error> {
        Self::shape().lower(self)
    }

    #[doc(hidden)]
    #[inline]
    fn raise(form: Interchange) -> Result<Self, Error> {
        finished(Self::shape().raise(form)?)
    }

    /// Prepares a value that a shape has made for the user. The underscores keep the name free.
    #[doc(hidden)]
    #[inline]
    fn __finish(value: &mut Self) -> Result<(), Error> {
        Self::shape().finish_inner(value)
    }
}

/// A value on its way from a shape to the user. Each must pass through here once.
#[inline]
pub(crate) fn finished<T: Catalan>(mut value: T) -> Result<T, Error> {
    T::__finish(&mut value)?;
    Ok(value)
}

/// What zero lowers to, which shows how the family stores its other values.
pub(crate) fn lowered_zero<T: Catalan>() -> Result<Interchange, Error> {
    T::shape().lower(&T::shape().e())
}

/// The shape of a type that implements [`Catalan`] by hand.
pub struct ByHand;

impl<T: Catalan> Shape<T> for ByHand {
    fn e(&self) -> T {
        T::e()
    }

    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        Ok(T::c(head, tail))
    }

    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error> {
        Ok(value.c_inv())
    }

    fn is_e(&self, value: &T) -> bool {
        value.is_e()
    }

    fn duplicate(&self, value: &T) -> T {
        value.duplicate()
    }
}
