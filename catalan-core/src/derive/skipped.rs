//! Fields that are not part of the number.

use std::marker::PhantomData;
use std::ops::Deref;

/// The type of a `#[catalan(skip)]` field.
#[diagnostic::on_unimplemented(
    message = "a skipped field is filled by `Default`, which `{Self}` does not implement",
    label = "new nodes have nothing to put here",
    note = "implement `Default` for it, or make the field an `Option<{Self}>`"
)]
pub trait Skipped {
    /// The value for a new node.
    fn fill() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> Skipped for T {
    #[inline]
    fn fill() -> Self {
        Self::default()
    }
}

/// The type of a skipped field that depends on a parameter.
#[diagnostic::on_unimplemented(
    message = "a skipped field is filled by `Default` and copied by `Clone`, and `{Self}` lacks one of them",
    label = "this type's skipped field cannot hold it",
    note = "derive both for it"
)]
pub trait Label: Default + Clone {}

#[diagnostic::do_not_recommend]
impl<T: Default + Clone> Label for T {}

/// The type of a `#[catalan(parity)]` field.
#[diagnostic::on_unimplemented(
    message = "a `parity` field says whether the value is odd, which `{Self}` cannot; make it a `bool`",
    label = "not a `bool`"
)]
pub trait Parity {
    /// The field.
    fn new(is_odd: bool) -> Self;

    /// Its value.
    fn get(&self) -> &bool;

    /// Its value.
    fn get_mut(&mut self) -> &mut bool;
}

#[diagnostic::do_not_recommend]
impl Parity for bool {
    #[inline]
    fn new(is_odd: bool) -> Self {
        is_odd
    }

    #[inline]
    fn get(&self) -> &bool {
        self
    }

    #[inline]
    fn get_mut(&mut self) -> &mut bool {
        self
    }
}

/// Clones a `T` if it can be cloned, without demanding that it can.
///
/// `Cloner::<T>::NEW.try_clone(..)` finds the method below when `T: Clone`, and otherwise derefs
/// to the one on `NotClone`.
pub struct Cloner<T>(PhantomData<T>);

impl<T> Cloner<T> {
    /// The receiver for `try_clone`.
    pub const NEW: Self = Self(PhantomData);
}

impl<T: Clone> Cloner<T> {
    /// A clone.
    #[inline]
    pub fn try_clone(&self, value: &T) -> Option<T> {
        Some(value.clone())
    }
}

impl<T> Deref for Cloner<T> {
    type Target = NotClone;

    #[inline]
    fn deref(&self) -> &NotClone {
        &NotClone
    }
}

pub struct NotClone;

impl NotClone {
    #[expect(clippy::unused_self, reason = "it must be found by method lookup")]
    #[inline]
    pub fn try_clone<T>(&self, _: &T) -> Option<T> {
        None
    }
}
