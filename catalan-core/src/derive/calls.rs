//! The bodies of the generated `Catalan` methods.

use crate::error::OrPanic;
use crate::family::catalan::{Catalan, finished};
use crate::family::shape::Shape;

/// [`Catalan::e`].
#[inline]
#[must_use]
pub fn e<T: Catalan>() -> T {
    finished(T::shape().e()).or_panic()
}

/// [`Catalan::c`].
#[inline]
#[track_caller]
pub fn c<T: Catalan>(head: T, tail: T) -> T {
    T::shape().c(head, tail).and_then(finished).or_panic()
}

/// [`Catalan::c_inv`].
#[inline]
#[track_caller]
pub fn c_inv<T: Catalan>(value: T) -> Option<(T, T)> {
    let (head, tail) = T::shape().c_inv(value).or_panic()?;
    Some((finished(head).or_panic(), finished(tail).or_panic()))
}

/// [`Catalan::is_e`].
#[inline]
pub fn is_e<T: Catalan>(value: &T) -> bool {
    T::shape().is_e(value)
}

/// [`Catalan::duplicate`] and `Clone`.
#[inline]
pub fn duplicate<T: Catalan>(value: &T) -> T {
    finished(T::shape().duplicate(value)).or_panic()
}
