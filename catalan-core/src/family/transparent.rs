//! What a `transparent` type may wrap.

use std::marker::PhantomData;

use super::catalan::Catalan;
use super::cell::Cell;
use super::in_cell::InCell;
use super::pointer::Pointer;
use super::shape::Shape;
use super::wrapper::{Reading, Wrapped};
use crate::error::Error;

/// The field of a `transparent` type. `Route` only keeps the impls apart, and is inferred.
#[diagnostic::on_unimplemented(
    message = "`transparent` needs another Catalan family to wrap, and `{Self}` is not one",
    label = "does not implement `Catalan`",
    note = "derive `Catalan` for the field's type, or wrap `Nat` to hold a plain number"
)]
pub trait Transparent<Route>: Sized {
    /// How it stores a number.
    fn shape() -> impl Shape<Self>;

    /// Runs the `finish` of the family inside.
    ///
    /// # Errors
    /// If that family's nodes are shared, and too many to copy.
    #[inline]
    fn finish(field: &mut Self) -> Result<(), Error> {
        Self::shape().finish_inner(field)
    }
}

/// Reads a field as `Transparent`.
pub struct AsTransparent<Route>(PhantomData<Route>);

impl<Route, F: Transparent<Route>> Reading<F> for AsTransparent<Route> {
    #[inline]
    fn shape() -> impl Shape<F> {
        F::shape()
    }

    #[inline]
    fn finish(field: &mut F) -> Result<(), Error> {
        F::finish(field)
    }
}

pub enum Directly {}
pub struct ThroughPointer<Route>(Route);
pub struct ThroughCell<Route>(Route);

#[diagnostic::do_not_recommend]
impl<T: Catalan> Transparent<Directly> for T {
    #[inline]
    fn shape() -> impl Shape<Self> {
        <T as Catalan>::shape()
    }

    #[inline]
    fn finish(field: &mut Self) -> Result<(), Error> {
        T::__finish(field)
    }
}

#[diagnostic::do_not_recommend]
impl<Route, P: Pointer<Target: Transparent<Route>>> Transparent<ThroughPointer<Route>> for P {
    #[inline]
    fn shape() -> impl Shape<Self> {
        Wrapped::<P::Target, AsTransparent<Route>>::NEW
    }
}

#[diagnostic::do_not_recommend]
impl<Route, C: Cell<Target: Transparent<Route>>> Transparent<ThroughCell<Route>> for C {
    #[inline]
    fn shape() -> impl Shape<Self> {
        InCell::<AsTransparent<Route>>(PhantomData)
    }
}
