//! What the one field of a struct that is a tree may hold.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::{Arc, Mutex, RwLock};

use super::linked::Linked;
use super::node::{Branched, Forked, Tree};
use crate::family::in_cell::InCell;
use crate::family::pointer::Pointer;
use crate::family::shape::Shape;
use crate::family::wrapper::{Reading, Wrapped};

/// The field of a struct that is a tree: a `Tree` from the standard library, or a pointer to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold the children of a tree",
    label = "not a shape that the derive knows",
    note = "a multiway tree holds a `Vec`, `VecDeque` or slice of `Self`; any other collection of \
            them needs `#[catalan(list)]` on the field",
    note = "a binary tree holds `Option<Box<(Self, Self)>>`, or `Option<Box<Node>>` where `Node` \
            derives `Catalan` with `#[catalan(node)]` and its children lead back here",
    note = "for a word or a list of offsets add `#[catalan(dyck)]` or `#[catalan(offsets)]`, \
            for another family `#[catalan(transparent)]`, and for anything else `#[catalan(with = path)]`"
)]
pub trait Children: Sized {
    /// How it stores a number.
    fn shape() -> impl Shape<Self>;
}

/// Reads a field as [`Children`].
pub struct AsTree;

impl<F: Children> Reading<F> for AsTree {
    #[inline]
    fn shape() -> impl Shape<F> {
        F::shape()
    }
}

macro_rules! children {
    ($kind:ty: $($tree:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C> Children for $tree
        where
            Self: Tree<$kind>,
        {
            #[inline]
            fn shape() -> impl Shape<Self> {
                Linked::<$kind>::NEW
            }
        }
    )*};
}

children!(Forked: Option<C>);
children!(Branched: Vec<C>, VecDeque<C>, Box<[C]>, Rc<[C]>, Arc<[C]>);

#[diagnostic::do_not_recommend]
impl<P: Pointer<Target: Children>> Children for P {
    #[inline]
    fn shape() -> impl Shape<Self> {
        Wrapped::<P::Target, AsTree>::NEW
    }
}

macro_rules! cells {
    ($($cell:ident),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C: Children> Children for $cell<C> {
            #[inline]
            fn shape() -> impl Shape<Self> {
                InCell::<AsTree>(PhantomData)
            }
        }
    )*};
}

cells!(RefCell, Mutex, RwLock);

/// [`Children`], with other advice for a field that is named as another crate's collection.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list that the derive knows; mark the field `#[catalan(list)]`",
    label = "needs `list` to be read through its iterators"
)]
pub trait Unlisted: Children {}

#[diagnostic::do_not_recommend]
impl<C: Children> Unlisted for C {}

/// Reads a field as `Unlisted`.
pub struct AsUnlisted;

impl<F: Unlisted> Reading<F> for AsUnlisted {
    #[inline]
    fn shape() -> impl Shape<F> {
        F::shape()
    }
}

/// A struct whose `list` field holds its children.
#[diagnostic::on_unimplemented(
    message = "the `list` field of `{Self}` does not hold its children",
    label = "expected a collection of subtrees",
    note = "it must implement `FromIterator`, and `IntoIterator` both by value and by reference, \
            as `Vec`, `LinkedList` and `SmallVec` do",
    note = "an item is `{Self}`, or a `transparent` wrapper of it, perhaps behind a pointer",
    note = "for a list of steps add `#[catalan(dyck)]` to the type, and for offsets `#[catalan(offsets)]`"
)]
pub trait ListsChildren: Sized {
    /// How it stores a number.
    fn shape() -> impl Shape<Self>;
}

#[diagnostic::do_not_recommend]
impl<R: Tree<Branched>> ListsChildren for R {
    #[inline]
    fn shape() -> impl Shape<Self> {
        Linked::<Branched>::NEW
    }
}

/// Reads a struct as [`ListsChildren`].
pub struct AsList;

impl<R: ListsChildren> Reading<R> for AsList {
    #[inline]
    fn shape() -> impl Shape<R> {
        R::shape()
    }
}
