//! The bodies of the generated `Catalan` methods and operators.

use crate::arithmetic::Arithmetic;
use crate::error::{Error, OrPanic};
use crate::family::catalan::Catalan;
use crate::family::shape::Shape;
use crate::nat::Nat;

/// [`Catalan::e`].
#[inline]
#[must_use]
pub fn e<T: Catalan>() -> T {
    T::shape().e()
}

/// [`Catalan::c`].
#[inline]
#[track_caller]
pub fn c<T: Catalan>(head: T, tail: T) -> T {
    T::shape().c(head, tail).or_panic()
}

/// [`Catalan::c_inv`].
#[inline]
#[track_caller]
pub fn c_inv<T: Catalan>(value: T) -> Option<(T, T)> {
    T::shape().c_inv(value).or_panic()
}

/// [`Catalan::is_e`].
#[inline]
pub fn is_e<T: Catalan>(value: &T) -> bool {
    T::shape().is_e(value)
}

/// [`Catalan::duplicate`] and `Clone`.
#[inline]
pub fn duplicate<T: Catalan>(value: &T) -> T {
    T::shape().duplicate(value)
}

/// `From<u64>`.
#[must_use]
pub fn from_u64<T: Catalan>(value: u64) -> T {
    T::from_nat(&Nat::from(value))
}

/// An operand, owned or borrowed.
pub trait Operand<T> {
    fn value(&self) -> &T;

    /// Lets go of it. An owned one may be too deep for its own `Drop`.
    fn release(self);
}

impl<T: Catalan> Operand<T> for T {
    fn value(&self) -> &T {
        self
    }

    fn release(self) {
        T::shape().discard(self);
    }
}

impl<T> Operand<T> for &T {
    fn value(&self) -> &T {
        self
    }

    fn release(self) {}
}

type Checked<T> = fn(&T, &T) -> Result<T, Error>;

/// A binary operator.
#[track_caller]
pub fn operate<T>(left: impl Operand<T>, right: impl Operand<T>, checked: Checked<T>) -> T {
    let result = checked(left.value(), right.value());
    left.release();
    right.release();
    result.or_panic()
}

/// An assigning operator. If it panics, `left` keeps its value.
#[track_caller]
pub fn assign<T: Catalan>(left: &mut T, right: impl Operand<T>, checked: Checked<T>) {
    let result = operate::<T>(&*left, right, checked);
    T::shape().discard(std::mem::replace(left, result));
}
