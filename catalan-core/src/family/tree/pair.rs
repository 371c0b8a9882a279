//! The way from a binary node to both of its children.

use super::child::{Child, Copier, IfShared, Way};
use super::link::Link;
use crate::family::pointer::Pointer;
use crate::family::sharing::Ownership;

/// Leads to the head and the tail of a node of the tree `T`. The methods are those of [`Link`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold the two children that a node of `{T}` needs",
    label = "expected two children",
    note = "write two fields, `Box<Self>, Box<Self>`, or one `Box<(Self, Self)>`, \
            or point to a struct that derives `Catalan` with `#[catalan(node)]`",
    note = "for any number of children, write `struct Tree(Vec<Tree>)`, which needs no empty variant"
)]
pub trait Pair<T>: Sized {
    /// What lies on the way to the children.
    const SHARING: Ownership;

    /// A new pair. `is_odd` is the parity of its node, if the tail's is cached or the tail is zero.
    fn new(head: T, tail: T, is_odd: bool) -> Self;

    /// The children.
    fn get(&self) -> Fork<'_, T>;

    /// The children that `access` reaches.
    fn get_mut(&mut self, access: IfShared<T>) -> ForkMut<'_, T>;

    /// A copy, with what `copier` gives for each child that cannot be shared.
    #[must_use]
    fn rebuild(&self, copier: &impl Copier<T>) -> Self;
}

/// A borrowed binary node.
pub struct Fork<'a, T> {
    pub(crate) head: Child<'a, T>,
    pub(crate) tail: Child<'a, T>,
    pub(super) parity: Option<bool>,
}

impl<'a, T> Fork<'a, T> {
    /// A node that does not cache its parity.
    #[inline]
    #[must_use]
    pub fn new(head: Child<'a, T>, tail: Child<'a, T>) -> Self {
        Self { head, tail, parity: None }
    }

    /// Adds the cached parity.
    #[inline]
    #[must_use]
    pub fn with_parity(self, is_odd: &bool) -> Self {
        Self { parity: Some(*is_odd), ..self }
    }

    /// The cached parity, even if it is inside a cell.
    #[inline]
    pub(super) fn cached_parity(&self) -> Option<bool> {
        match (self.parity, &self.head.way) {
            (None, Way::Beside(door, _)) => door.parity(),
            (parity, _) => parity,
        }
    }
}

/// Those parts of a binary node that may be changed.
pub struct ForkMut<'a, T> {
    pub(super) head: Option<&'a mut T>,
    pub(super) tail: Option<&'a mut T>,
    /// A cache may be kept both beside a pointer to the children and behind it; this is the outer.
    pub(super) parity: Option<&'a mut bool>,
}

impl<'a, T> ForkMut<'a, T> {
    /// Nothing: a leaf, or a node with other owners.
    pub const NONE: Self = Self { head: None, tail: None, parity: None };

    /// A node that does not cache its parity.
    #[inline]
    #[must_use]
    pub fn new(head: Option<&'a mut T>, tail: Option<&'a mut T>) -> Self {
        Self { head, tail, parity: None }
    }

    /// Adds the cached parity.
    #[inline]
    #[must_use]
    pub fn with_parity(self, is_odd: &'a mut bool) -> Self {
        Self { parity: Some(is_odd), ..self }
    }
}

#[diagnostic::do_not_recommend]
impl<T, H: Link<T>, R: Link<T>> Pair<T> for (H, R) {
    const SHARING: Ownership = H::SHARING.and(R::SHARING);

    #[inline]
    fn new(head: T, tail: T, _: bool) -> Self {
        (H::new(head), R::new(tail))
    }

    #[inline]
    fn get(&self) -> Fork<'_, T> {
        Fork::new(self.0.get(), self.1.get())
    }

    #[inline]
    fn get_mut(&mut self, access: IfShared<T>) -> ForkMut<'_, T> {
        ForkMut::new(self.0.get_mut(access), self.1.get_mut(access))
    }

    #[inline]
    fn rebuild(&self, copier: &impl Copier<T>) -> Self {
        (self.0.rebuild(copier), self.1.rebuild(copier))
    }
}

#[diagnostic::do_not_recommend]
impl<T, L: Link<T>> Pair<T> for [L; 2] {
    const SHARING: Ownership = L::SHARING;

    #[inline]
    fn new(head: T, tail: T, _: bool) -> Self {
        [L::new(head), L::new(tail)]
    }

    #[inline]
    fn get(&self) -> Fork<'_, T> {
        Fork::new(self[0].get(), self[1].get())
    }

    #[inline]
    fn get_mut(&mut self, access: IfShared<T>) -> ForkMut<'_, T> {
        let [head, tail] = self;
        ForkMut::new(head.get_mut(access), tail.get_mut(access))
    }

    #[inline]
    fn rebuild(&self, copier: &impl Copier<T>) -> Self {
        self.each_ref().map(|link| link.rebuild(copier))
    }
}

#[diagnostic::do_not_recommend]
impl<T, P: Pointer<Target: Pair<T>>> Pair<T> for P {
    const SHARING: Ownership = <P as Pointer>::SHARING.around(P::Target::SHARING);

    #[inline]
    fn new(head: T, tail: T, is_odd: bool) -> Self {
        P::wrap(Pair::new(head, tail, is_odd))
    }

    #[inline]
    fn get(&self) -> Fork<'_, T> {
        let Fork { head, tail, parity } = self.inner().get();
        let is_shared = self.has_other_owners();
        Fork { head: head.behind(is_shared), tail: tail.behind(is_shared), parity }
    }

    #[inline]
    fn get_mut(&mut self, access: IfShared<T>) -> ForkMut<'_, T> {
        let pair = match access {
            IfShared::Leave => self.unique(),
            // A node has one such pointer, so no sibling is waiting for it to be released.
            IfShared::Release(_) if self.has_other_owners() => None,
            IfShared::Release(leaf) => Some(self.inner_mut(|_| Pair::new(leaf(), leaf(), true))),
            IfShared::Copy(copy) => Some(self.inner_mut(|pair| pair.rebuild(&copy))),
        };
        pair.map_or(ForkMut::NONE, |pair| pair.get_mut(access))
    }

    #[inline]
    fn rebuild(&self, copier: &impl Copier<T>) -> Self {
        let copy = |pair: &P::Target| pair.rebuild(copier);
        if copier.shares() { self.rewrap(copy) } else { P::wrap(copy(self)) }
    }
}
