//! A subtree as its parent sees it, and the ways to change or copy one.

use crate::error::{Error, OrPanic};

/// A borrowed subtree, or the cell that it is in.
pub struct Child<'a, T> {
    pub(super) way: Way<'a, T>,
    /// Whether a pointer before any cell has other owners, so that a walk may come here again.
    pub(super) is_shared: bool,
}

pub(super) enum Way<'a, T> {
    Open(&'a T),
    /// It has a cell to itself.
    Alone(&'a dyn Door<T, 1>),
    /// It is the head (0) or the tail (1) of a node in a cell.
    Beside(&'a dyn Door<T, 2>, usize),
}

/// What to do with a subtree while the cells on the way to it are held. The flag says whether a
/// pointer inside them has other owners.
pub(super) type Work<'a, T> = &'a mut dyn FnMut(&T, bool) -> Result<(), Error>;

/// What to do with it while all other readers are shut out.
pub(super) type WorkAlone<'a, T> = &'a mut dyn FnMut(&mut T) -> Result<(), Error>;

/// A cell that leads to `N` subtrees.
pub trait Door<T, const N: usize> {
    fn read(&self, index: usize, work: Work<'_, T>) -> Result<(), Error>;

    /// For a subtree that is not behind a shared pointer.
    fn read_alone(&self, index: usize, work: WorkAlone<'_, T>) -> Result<(), Error>;

    /// The parity that the node inside caches.
    fn parity(&self) -> Option<bool> {
        None
    }
}

impl<'a, T> Child<'a, T> {
    /// A subtree reached without passing a pointer.
    #[inline]
    pub fn new(tree: &'a T) -> Self {
        Self::by(Way::Open(tree))
    }

    #[inline]
    pub(super) fn by(way: Way<'a, T>) -> Self {
        Self { way, is_shared: false }
    }

    /// The subtree, in a type that has no cells.
    #[inline]
    pub(crate) fn tree(&self) -> &'a T {
        match self.way {
            Way::Open(tree) => tree,
            _ => unreachable!("a tree with cells is only read through `Guarded`"),
        }
    }

    /// The same subtree, from before a pointer to it.
    #[inline]
    pub(super) fn behind(self, has_other_owners: bool) -> Self {
        Self { is_shared: self.is_shared || has_other_owners, ..self }
    }

    /// As [`Self::read`], for a child that was found inside a cell.
    pub(super) fn read_on(&self, work: Work<'_, T>) -> Result<(), Error> {
        self.read(&mut |tree, is_shared| work(tree, is_shared || self.is_shared))
    }

    pub(super) fn read(&self, work: Work<'_, T>) -> Result<(), Error> {
        match self.way {
            Way::Open(tree) => work(tree, false),
            Way::Alone(door) => door.read(0, work),
            Way::Beside(door, index) => door.read(index, work),
        }
    }
}

/// What to do on the way to changing a subtree that has other owners.
pub enum IfShared<T> {
    /// Stop.
    Leave,
    /// Put this function's copy of it in its place.
    Copy(fn(&T) -> T),
    /// Give up our share, leaving this function's leaf. Its owner is about to be dropped.
    Release(fn() -> T),
}

impl<T> Clone for IfShared<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for IfShared<T> {}

/// Decides what a copy of a node has for children.
pub trait Copier<T> {
    /// What takes the place of a child that is not shared with the original.
    fn child(&self, tree: &T) -> T;

    /// Whether a child behind an `Rc` or an `Arc` is shared with the original.
    fn shares(&self) -> bool;

    /// What takes the place of a child in a cell that cannot be read.
    fn unreadable(&self, error: Error) -> T;
}

impl<T, F: Fn(&T) -> T> Copier<T> for F {
    #[inline]
    fn child(&self, tree: &T) -> T {
        self(tree)
    }

    #[inline]
    fn shares(&self) -> bool {
        true
    }

    fn unreadable(&self, error: Error) -> T {
        Err(error).or_panic()
    }
}
