//! `Box`, `Rc`, `Arc` and structs around one value, seen alike.

use std::mem;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use super::sharing::Ownership;

/// Holds one `T`, and perhaps fields that are not part of the number.
pub trait Wrapper<T>: Sized {
    /// Whether a copy of the wrapper holds the same value, and not a copy of it.
    const SHARES: bool = false;

    /// A new wrapper, with defaults in its other fields.
    fn wrap(inner: T) -> Self;

    /// The value inside.
    fn inner(&self) -> &T;

    /// The value inside. If it has other owners, what `copy` makes of it takes its place first.
    fn inner_mut(&mut self, copy: impl FnOnce(&T) -> T) -> &mut T;

    /// The value inside, unless something else can reach it.
    #[inline]
    fn unique(&mut self) -> Option<&mut T> {
        Some(self.inner_mut(|_| unreachable!("only a shared pointer copies its target")))
    }

    /// A copy of the wrapper, around what `copy` makes of the value unless that can be shared.
    #[must_use]
    fn rewrap(&self, copy: impl FnOnce(&T) -> T) -> Self;
}

/// An owning pointer. As a [`Wrapper`], a shared one copies its target before it is changed, and
/// not when it is itself copied.
pub trait Pointer: Deref<Target: Sized> + Wrapper<Self::Target> {
    const SHARING: Ownership;

    fn has_other_owners(&self) -> bool;
}

impl<T> Pointer for Box<T> {
    const SHARING: Ownership = Ownership::UNIQUE;

    #[inline]
    fn has_other_owners(&self) -> bool {
        false
    }
}

impl<T> Wrapper<T> for Box<T> {
    #[inline]
    fn wrap(inner: T) -> Self {
        Self::new(inner)
    }

    #[inline]
    fn inner(&self) -> &T {
        self
    }

    #[inline]
    fn inner_mut(&mut self, _: impl FnOnce(&T) -> T) -> &mut T {
        self
    }

    #[inline]
    fn rewrap(&self, copy: impl FnOnce(&T) -> T) -> Self {
        Self::new(copy(self))
    }
}

macro_rules! counted_pointer {
    ($($pointer:ident),*) => {$(
        impl<T> Pointer for $pointer<T> {
            const SHARING: Ownership = Ownership::SHARED;

            #[inline]
            fn has_other_owners(&self) -> bool {
                Self::strong_count(self) > 1
            }
        }

        impl<T> Wrapper<T> for $pointer<T> {
            const SHARES: bool = true;

            #[inline]
            fn unique(&mut self) -> Option<&mut T> {
                Self::get_mut(self)
            }

            #[inline]
            fn wrap(inner: T) -> Self {
                Self::new(inner)
            }

            #[inline]
            fn inner(&self) -> &T {
                self
            }

            #[inline]
            fn inner_mut(&mut self, copy: impl FnOnce(&T) -> T) -> &mut T {
                if Self::get_mut(self).is_none() {
                    let copy = Self::new(copy(self));
                    // We are the last owner after all if only weak pointers were in the way, or if
                    // another thread has just let go. Dropping the original here could recurse.
                    if let Some(original) = Self::into_inner(mem::replace(self, copy)) {
                        *self = Self::new(original);
                    }
                }
                Self::get_mut(self).expect("nothing else can reach a new pointer")
            }

            #[inline]
            fn rewrap(&self, _: impl FnOnce(&T) -> T) -> Self {
                Self::clone(self)
            }
        }
    )*};
}

counted_pointer!(Rc, Arc);
