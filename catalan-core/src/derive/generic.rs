//! What can be checked of a generic type where it is declared, before any use of it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::fmt::{self, Display, Formatter};
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};

/// Made of containers and derived types. Unlike the real bounds, this needs nothing of a parameter.
#[diagnostic::on_unimplemented(
    message = "this field leads to a type that does not derive `Catalan`",
    label = "holds no part of a tree",
    note = "add `#[derive(Catalan)]` and `#[catalan(node)]` to the node",
    note = "a collection from another crate needs `#[catalan(list)]` on the field"
)]
pub trait Derived {
    /// For [`Checked`].
    const SOUND: bool = true;
}

macro_rules! containers {
    ($($container:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Derived> Derived for $container {}
    )*};
}

containers!(Option<T>, Vec<T>, VecDeque<T>, [T], [T; 2]);

macro_rules! pointers {
    ($($pointer:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: Derived + ?Sized> Derived for $pointer<T> {}
    )*};
}

pointers!(Box, Rc, Arc, RefCell, Mutex, RwLock);

#[diagnostic::do_not_recommend]
impl<H: Derived, T: Derived> Derived for (H, T) {}

// The children of an arena's node.
macro_rules! indices {
    ($($index:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Derived for Option<$index> {}
    )*};
}

indices!(u8, u16, u32, u64, u128, usize);

/// Stands for a type parameter that has only the usual bounds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Parameter;

#[diagnostic::do_not_recommend]
impl Derived for Parameter {}

impl Display for Parameter {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("_")
    }
}

/// What generated code falls back on where [`Parameter`] does not meet the declared bounds.
pub trait Unsampled {
    /// For [`Checked`].
    const SOUND: bool = true;
}

impl<T> Unsampled for T {}

/// Selects a field's type, once [`Derived::SOUND`] has been asked of it. If that failed, the
/// compiler takes every bound on the selection as met, and so reports nothing further.
pub trait Checked<const SOUND: bool> {
    /// The same type.
    type Itself;
}

impl<T> Checked<true> for T {
    type Itself = T;
}

/// Has a method if `T` is fit for a skipped field. Generated code falls back on a deprecated one.
/// That cannot be an error: `T` is tried for one choice of its parameters, and another may fit.
pub struct Probe<T>(PhantomData<T>);

impl<T> Probe<T> {
    /// The receiver.
    pub const NEW: Self = Self(PhantomData);
}

impl<T: Default + Clone> Probe<T> {
    /// Found first, if it applies.
    pub fn without_default(self) {}
}
