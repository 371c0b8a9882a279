//! The way from a node to one of its children.

use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use crate::family::pointer::Pointer;
use crate::family::sharing::Sharing;

/// Leads to exactly one tree `T`: it is that tree, or pointers and wrapper structs around it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a child of `{T}`",
    label = "does not lead back to `{T}`",
    note = "a child is the tree itself, or a `transparent` wrapper of it, behind `Box`, `Rc` or `Arc`",
    note = "if this field is not a child, mark it `#[catalan(skip)]`"
)]
pub trait Link<T>: Sized {
    /// Whether a pointer on the way can have several owners.
    const SHARING: Sharing;

    /// A new link to `tree`.
    fn new(tree: T) -> Self;

    /// The tree at the end.
    fn get(&self) -> Child<'_, T>;

    /// The tree at the end, unless it is shared and `access` says to leave it.
    fn get_mut(&mut self, access: IfShared<T>) -> Option<&mut T>;

    /// A copy of the way, to the same tree if that can be shared, or else to what `copy` makes of it.
    #[must_use]
    fn rebuild(&self, copy: fn(&T) -> T) -> Self;
}

/// A borrowed subtree.
pub struct Child<'a, T> {
    pub(super) tree: &'a T,
    /// Whether a pointer on the way to it has other owners, so that a walk may meet it again.
    pub(super) is_shared: bool,
}

impl<'a, T> Child<'a, T> {
    /// A subtree reached without passing a pointer.
    #[inline]
    pub fn new(tree: &'a T) -> Self {
        Self { tree, is_shared: false }
    }

    #[inline]
    pub(super) fn behind(self, pointer: &impl Pointer) -> Self {
        Self { is_shared: self.is_shared || pointer.has_other_owners(), ..self }
    }
}

/// What to do on the way to changing a subtree that has other owners.
pub enum IfShared<T> {
    /// Stop.
    Leave,
    /// Put this function's copy of it in its place.
    Copy(fn(&T) -> T),
    /// Give up our share, leaving what this function returns. Its owner is about to be dropped.
    Release(fn(&T) -> T),
}

impl<T> Clone for IfShared<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for IfShared<T> {}

#[diagnostic::do_not_recommend]
impl<T, P: Pointer<Target: Link<T>>> Link<T> for P {
    const SHARING: Sharing = <P as Pointer>::SHARING.around(P::Target::SHARING);

    #[inline]
    fn new(tree: T) -> Self {
        P::wrap(Link::new(tree))
    }

    #[inline]
    fn get(&self) -> Child<'_, T> {
        self.inner().get().behind(self)
    }

    #[inline]
    fn get_mut(&mut self, access: IfShared<T>) -> Option<&mut T> {
        let target = match access {
            IfShared::Leave => self.unique()?,
            // Releasing matters when the other owner is a sibling: that one is then the last, and
            // is taken apart in its turn. Otherwise the compiler's drop glue would get there first.
            IfShared::Copy(copy) | IfShared::Release(copy) => {
                self.inner_mut(|link| link.rebuild(copy))
            }
        };
        target.get_mut(access)
    }

    #[inline]
    fn rebuild(&self, copy: fn(&T) -> T) -> Self {
        self.rewrap(|link| link.rebuild(copy))
    }
}

macro_rules! trees {
    ($($tree:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C> Link<$tree> for $tree {
            const SHARING: Sharing = Sharing::Never;

            #[inline]
            fn new(tree: Self) -> Self {
                tree
            }

            #[inline]
            fn get(&self) -> Child<'_, Self> {
                Child::new(self)
            }

            #[inline]
            fn get_mut(&mut self, _: IfShared<Self>) -> Option<&mut Self> {
                Some(self)
            }

            #[inline]
            fn rebuild(&self, copy: fn(&Self) -> Self) -> Self {
                copy(self)
            }
        }
    )*};
}

trees!(Option<C>, Vec<C>, VecDeque<C>, Box<[C]>, Rc<[C]>, Arc<[C]>);
