//! Carries a shape over to a struct or a pointer around the value.

use std::marker::PhantomData;

use super::pointer::Pointer;
use super::{Direction, Scale, Shape};
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::interchange::Interchange;

/// Holds one `T`, and perhaps fields that are not part of the number.
pub trait Wrapper<T>: Sized {
    /// A new wrapper, with defaults in its other fields.
    fn wrap(inner: T) -> Self;

    /// The value inside.
    fn inner(&self) -> &T;

    /// The value inside. If it has other owners, what `copy` makes of it takes its place first.
    fn inner_mut(&mut self, copy: impl FnOnce(&T) -> T) -> &mut T;

    /// A copy of the wrapper, around what `copy` makes of the value unless that can be shared.
    #[must_use]
    fn rewrap(&self, copy: impl FnOnce(&T) -> T) -> Self;
}

/// The field of a `transparent` type. `Route` only keeps the two impls apart, and is inferred.
#[diagnostic::on_unimplemented(
    message = "`transparent` needs another Catalan family to wrap, and `{Self}` is not one",
    label = "does not implement `Catalan`",
    note = "derive `Catalan` for the field's type, or wrap `Nat` to hold a plain number"
)]
pub trait Family<Route>: Sized {
    /// How it stores a number.
    fn shape() -> impl Shape<Self>;
}

/// Reads a field as a `Family`.
pub struct AsFamily<Route>(PhantomData<Route>);

impl<Route, F: Family<Route>> Reading<F> for AsFamily<Route> {
    #[inline]
    fn shape() -> impl Shape<F> {
        F::shape()
    }
}

pub enum Directly {}
pub enum ThroughPointer {}

#[diagnostic::do_not_recommend]
impl<T: Catalan> Family<Directly> for T {
    #[inline]
    fn shape() -> impl Shape<Self> {
        <T as Catalan>::shape()
    }
}

#[diagnostic::do_not_recommend]
impl<P: Pointer<Target: Catalan>> Family<ThroughPointer> for P {
    #[inline]
    fn shape() -> impl Shape<Self> {
        Wrapped::<P::Target, AsFamily<Directly>>::NEW
    }
}

/// One way to read a field of type `F` as a number.
///
/// Generated code names the reading and leaves the compiler to find that the field allows it. A
/// field that does not then breaks exactly one bound, and so gives exactly one error.
pub trait Reading<F> {
    fn shape() -> impl Shape<F>;
}

/// The shape of any wrapper around a `T`, read as `R`.
pub struct Wrapped<T, R>(PhantomData<fn(T, R)>);

impl<T, R> Wrapped<T, R> {
    /// The only value.
    pub const NEW: Self = Self(PhantomData);
}

impl<T, R: Reading<T>> Wrapped<T, R> {
    #[inline]
    fn open(wrapper: &mut impl Wrapper<T>) -> &mut T {
        wrapper.inner_mut(|inner| R::shape().duplicate(inner))
    }

    /// By swapping, because the wrapper may have a `Drop`.
    #[inline]
    fn unwrap(mut wrapper: impl Wrapper<T>) -> T {
        R::shape().take(Self::open(&mut wrapper))
    }
}

impl<W: Wrapper<T>, T, R: Reading<T>> Shape<W> for Wrapped<T, R> {
    #[inline]
    fn e(&self) -> W {
        W::wrap(R::shape().e())
    }

    #[inline]
    fn c(&self, head: W, tail: W) -> Result<W, Error> {
        R::shape().c(Self::unwrap(head), Self::unwrap(tail)).map(W::wrap)
    }

    #[inline]
    fn c_inv(&self, value: W) -> Result<Option<(W, W)>, Error> {
        Ok(R::shape()
            .c_inv(Self::unwrap(value))?
            .map(|(head, tail)| (W::wrap(head), W::wrap(tail))))
    }

    #[inline]
    fn is_e(&self, value: &W) -> bool {
        R::shape().is_e(value.inner())
    }

    #[inline]
    fn duplicate(&self, value: &W) -> W {
        value.rewrap(|inner| R::shape().duplicate(inner))
    }

    #[inline]
    fn lower(&self, value: &W) -> Result<Interchange, Error> {
        R::shape().lower(value.inner())
    }

    #[inline]
    fn raise(&self, form: Interchange) -> Result<W, Error> {
        R::shape().raise(form).map(W::wrap)
    }

    #[inline]
    fn is_odd(&self, value: &W) -> Result<bool, Error> {
        R::shape().is_odd(value.inner())
    }

    #[inline]
    fn is_one(&self, value: &W) -> Result<bool, Error> {
        R::shape().is_one(value.inner())
    }

    #[inline]
    fn trailing_zeros(&self, value: &W) -> Result<W, Error> {
        R::shape().trailing_zeros(value.inner()).map(W::wrap)
    }

    #[inline]
    fn count(&self, value: &mut W, direction: Direction) -> Result<(), Error> {
        R::shape().count(Self::open(value), direction)
    }

    #[inline]
    fn scale(&self, value: &mut W, scale: Scale) -> Result<(), Error> {
        R::shape().scale(Self::open(value), scale)
    }

    #[inline]
    fn equal(&self, left: &W, right: &W) -> bool {
        R::shape().equal(left.inner(), right.inner())
    }

    #[inline]
    fn dismantle(&self, value: &mut W) {
        R::shape().dismantle(value.inner_mut(|_| R::shape().e()));
    }
}
