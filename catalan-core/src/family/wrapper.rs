//! Carries a shape over to a struct or a pointer around the value.

use std::marker::PhantomData;

use super::pointer::Wrapper;
use super::runs::{Direction, Scale};
use super::shape::Shape;
use crate::error::Error;
use crate::interchange::Interchange;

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
