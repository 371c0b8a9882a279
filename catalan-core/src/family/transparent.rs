//! What a `transparent` type may wrap.

use std::marker::PhantomData;

use super::catalan::Catalan;
use super::pointer::Pointer;
use super::shape::Shape;
use super::wrapper::{Reading, Wrapped};

/// The field of a `transparent` type. `Route` only keeps the two impls apart, and is inferred.
#[diagnostic::on_unimplemented(
    message = "`transparent` needs another Catalan family to wrap, and `{Self}` is not one",
    label = "does not implement `Catalan`",
    note = "derive `Catalan` for the field's type, or wrap `Nat` to hold a plain number"
)]
pub trait Transparent<Route>: Sized {
    /// How it stores a number.
    fn shape() -> impl Shape<Self>;
}

/// Reads a field as a `Transparent`.
pub struct AsTransparent<Route>(PhantomData<Route>);

impl<Route, F: Transparent<Route>> Reading<F> for AsTransparent<Route> {
    #[inline]
    fn shape() -> impl Shape<F> {
        F::shape()
    }
}

pub enum Directly {}
pub enum ThroughPointer {}

#[diagnostic::do_not_recommend]
impl<T: Catalan> Transparent<Directly> for T {
    #[inline]
    fn shape() -> impl Shape<Self> {
        <T as Catalan>::shape()
    }
}

#[diagnostic::do_not_recommend]
impl<P: Pointer<Target: Catalan>> Transparent<ThroughPointer> for P {
    #[inline]
    fn shape() -> impl Shape<Self> {
        Wrapped::<P::Target, AsTransparent<Directly>>::NEW
    }
}
