//! Carries a shape over to a struct or a pointer around the value.

use std::marker::PhantomData;

use super::pointer::Pointer;
use super::{Direction, Scale, Shape};
use crate::form::Form;
use crate::{Catalan, Error};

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
    /// The shape of a wrapper around this field.
    fn wrapped<W: Wrapper<Self>>() -> impl Shape<W>;
}

pub enum Directly {}
pub enum ThroughPointer {}

#[diagnostic::do_not_recommend]
impl<T: Catalan> Family<Directly> for T {
    #[inline]
    fn wrapped<W: Wrapper<Self>>() -> impl Shape<W> {
        Wrapped::new(T::shape())
    }
}

#[diagnostic::do_not_recommend]
impl<P: Pointer<Target: Catalan>> Family<ThroughPointer> for P {
    #[inline]
    fn wrapped<W: Wrapper<Self>>() -> impl Shape<W> {
        Wrapped::<P, _>::new(Wrapped::new(P::Target::shape()))
    }
}

/// The shape of any wrapper around a `T` of shape `S`.
pub(super) struct Wrapped<T, S>(S, PhantomData<fn(T) -> T>);

impl<T, S: Shape<T>> Wrapped<T, S> {
    #[inline]
    pub(super) fn new(shape: S) -> Self {
        Self(shape, PhantomData)
    }

    #[inline]
    fn open<'a>(&self, wrapper: &'a mut impl Wrapper<T>) -> &'a mut T {
        wrapper.inner_mut(|inner| self.0.duplicate(inner))
    }

    /// By swapping, because the wrapper may have a `Drop`.
    #[inline]
    fn unwrap(&self, mut wrapper: impl Wrapper<T>) -> T {
        self.0.take(self.open(&mut wrapper))
    }
}

impl<W: Wrapper<T>, T, S: Shape<T>> Shape<W> for Wrapped<T, S> {
    #[inline]
    fn e(&self) -> W {
        W::wrap(self.0.e())
    }

    #[inline]
    fn c(&self, head: W, tail: W) -> Result<W, Error> {
        self.0.c(self.unwrap(head), self.unwrap(tail)).map(W::wrap)
    }

    #[inline]
    fn c_inv(&self, value: W) -> Result<Option<(W, W)>, Error> {
        Ok(self.0.c_inv(self.unwrap(value))?.map(|(head, tail)| (W::wrap(head), W::wrap(tail))))
    }

    #[inline]
    fn is_e(&self, value: &W) -> bool {
        self.0.is_e(value.inner())
    }

    #[inline]
    fn duplicate(&self, value: &W) -> W {
        value.rewrap(|inner| self.0.duplicate(inner))
    }

    #[inline]
    fn lower(&self, value: &W) -> Result<Form, Error> {
        self.0.lower(value.inner())
    }

    #[inline]
    fn raise(&self, form: Form) -> Result<W, Error> {
        self.0.raise(form).map(W::wrap)
    }

    #[inline]
    fn is_odd(&self, value: &W) -> Result<bool, Error> {
        self.0.is_odd(value.inner())
    }

    #[inline]
    fn is_one(&self, value: &W) -> Result<bool, Error> {
        self.0.is_one(value.inner())
    }

    #[inline]
    fn trailing_zeros(&self, value: &W) -> Result<W, Error> {
        self.0.trailing_zeros(value.inner()).map(W::wrap)
    }

    #[inline]
    fn count(&self, value: &mut W, direction: Direction) -> Result<(), Error> {
        self.0.count(self.open(value), direction)
    }

    #[inline]
    fn scale(&self, value: &mut W, scale: Scale) -> Result<(), Error> {
        self.0.scale(self.open(value), scale)
    }

    #[inline]
    fn equal(&self, left: &W, right: &W) -> bool {
        self.0.equal(left.inner(), right.inner())
    }

    #[inline]
    fn dismantle(&self, value: &mut W) {
        self.0.dismantle(value.inner_mut(|_| self.0.e()));
    }
}
