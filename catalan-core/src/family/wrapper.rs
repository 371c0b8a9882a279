//! Carries a shape over to a struct or a pointer around the value.

use std::marker::PhantomData;
use std::mem;

use super::canonical::Canonical;
use super::pointer::Wrapper;
use super::runs::{Direction, Scale};
use super::shape::Shape;
use crate::error::{Error, OrPanic};
use crate::interchange::Interchange;

/// One way to read a field of type `F` as a number.
///
/// Generated code names the reading and leaves the compiler to find that the field allows it. A
/// field that does not then breaks exactly one bound, and so gives exactly one error.
pub trait Reading<F> {
    fn shape() -> impl Shape<F>;

    /// Runs the `finish` of any family in the field.
    #[inline]
    fn finish(field: &mut F) -> Result<(), Error> {
        Self::shape().finish_inner(field)
    }
}

/// The shape of any wrapper around a `T`, read as `R`.
pub struct Wrapped<T, R>(PhantomData<fn(T, R)>);

impl<T, R> Wrapped<T, R> {
    /// The only value.
    pub const NEW: Self = Self(PhantomData);
}

impl<T, R: Reading<T>> Wrapped<T, R> {
    #[inline]
    fn open<W: Wrapper<T>>(wrapper: &mut W) -> Result<&mut T, Error> {
        if W::SHARES && R::shape().has_cells() && wrapper.unique().is_none() {
            let copy = W::wrap(R::shape().try_duplicate(wrapper.inner())?);
            Self::NEW.discard(mem::replace(wrapper, copy));
        }
        Ok(wrapper.inner_mut(|inner| R::shape().duplicate(inner)))
    }

    /// By swapping, because the wrapper may have a `Drop`.
    #[inline]
    fn unwrap(mut wrapper: impl Wrapper<T>) -> Result<T, Error> {
        Ok(R::shape().take(Self::open(&mut wrapper)?))
    }
}

impl<W: Wrapper<T>, T, R: Reading<T>> Shape<W> for Wrapped<T, R> {
    #[inline]
    fn e(&self) -> W {
        W::wrap(R::shape().e())
    }

    #[inline]
    fn c(&self, head: W, tail: W) -> Result<W, Error> {
        R::shape().c(Self::unwrap(head)?, Self::unwrap(tail)?).map(W::wrap)
    }

    #[inline]
    fn c_inv(&self, value: W) -> Result<Option<(W, W)>, Error> {
        Ok(R::shape()
            .c_inv(Self::unwrap(value)?)?
            .map(|(head, tail)| (W::wrap(head), W::wrap(tail))))
    }

    #[inline]
    fn is_e(&self, value: &W) -> bool {
        R::shape().is_e(value.inner())
    }

    #[inline]
    fn duplicate(&self, value: &W) -> W {
        if R::shape().has_cells() {
            return self.try_duplicate(value).or_panic();
        }
        value.rewrap(|inner| R::shape().duplicate(inner))
    }

    #[inline]
    fn try_duplicate(&self, value: &W) -> Result<W, Error> {
        if !R::shape().has_cells() {
            return Ok(self.duplicate(value));
        }
        let copy = R::shape().try_duplicate(value.inner())?;
        Ok(if W::SHARES { W::wrap(copy) } else { value.rewrap(|_| copy) })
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
        R::shape().count(Self::open(value)?, direction)
    }

    #[inline]
    fn scale(&self, value: &mut W, scale: Scale) -> Result<(), Error> {
        R::shape().scale(Self::open(value)?, scale)
    }

    #[inline]
    fn equal(&self, left: &W, right: &W) -> bool {
        R::shape().equal(left.inner(), right.inner())
    }

    #[inline]
    fn canonical(&self, value: &W) -> Result<Canonical, Error> {
        R::shape().canonical(value.inner())
    }

    #[inline]
    fn has_cells(&self) -> bool {
        R::shape().has_cells()
    }

    #[inline]
    fn isolate(&self, value: &mut W) -> Result<(), Error> {
        R::shape().isolate(Self::open(value)?)
    }

    #[inline]
    fn finish_inner(&self, value: &mut W) -> Result<(), Error> {
        // What is shared with the value that this one was copied from is finished already.
        value.unique().map_or(Ok(()), R::finish)
    }

    #[inline]
    fn dismantle(&self, value: &mut W) {
        R::shape().dismantle(value.inner_mut(|_| R::shape().e()));
    }
}
