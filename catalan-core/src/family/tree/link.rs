//! The way from a node to one of its children.

use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use super::child::{Child, Copier, IfShared};
use crate::family::pointer::Pointer;
use crate::family::sharing::Ownership;

/// Leads to exactly one tree `T`: it is that tree, or pointers and wrapper structs around it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a child of `{T}`",
    label = "does not lead back to `{T}`",
    note = "a child is the tree itself, or a `transparent` wrapper of it, behind `Box`, `Rc` or \
            `Arc` and perhaps in a `RefCell`, `Mutex` or `RwLock`"
)]
pub trait Link<T>: Sized {
    /// What lies on the way.
    const SHARING: Ownership;

    /// A new link to `tree`.
    fn new(tree: T) -> Self;

    /// The tree at the end.
    fn get(&self) -> Child<'_, T>;

    /// The tree at the end, unless it is shared and `access` says to leave it.
    fn get_mut(&mut self, access: IfShared<T>) -> Option<&mut T>;

    /// A copy of the way, to the same tree if that can be shared, or else to what `copier` gives.
    #[must_use]
    fn rebuild(&self, copier: &impl Copier<T>) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T, P: Pointer<Target: Link<T>>> Link<T> for P {
    const SHARING: Ownership = <P as Pointer>::SHARING.around(P::Target::SHARING);

    #[inline]
    fn new(tree: T) -> Self {
        P::wrap(Link::new(tree))
    }

    #[inline]
    fn get(&self) -> Child<'_, T> {
        self.inner().get().behind(self.has_other_owners())
    }

    #[inline]
    fn get_mut(&mut self, access: IfShared<T>) -> Option<&mut T> {
        let target = match access {
            IfShared::Leave => self.unique()?,
            // Releasing matters when the other owner is a sibling: that one is then the last, and
            // is taken apart in its turn. Otherwise the compiler's drop glue would get there first.
            IfShared::Release(leaf) => self.inner_mut(|_| Link::new(leaf())),
            IfShared::Copy(copy) => self.inner_mut(|link| link.rebuild(&copy)),
        };
        target.get_mut(access)
    }

    #[inline]
    fn rebuild(&self, copier: &impl Copier<T>) -> Self {
        let copy = |link: &P::Target| link.rebuild(copier);
        if copier.shares() { self.rewrap(copy) } else { P::wrap(copy(self)) }
    }
}

macro_rules! trees {
    ($($tree:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C> Link<$tree> for $tree {
            const SHARING: Ownership = Ownership::UNIQUE;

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
            fn rebuild(&self, copier: &impl Copier<Self>) -> Self {
                copier.child(self)
            }
        }
    )*};
}

trees!(Option<C>, Vec<C>, VecDeque<C>, Box<[C]>, Rc<[C]>, Arc<[C]>);
