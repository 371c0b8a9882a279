//! What the one field of a struct that is a tree may hold.

use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use super::linked::Linked;
use super::node::Tree;
use crate::family::pointer::Pointer;
use crate::family::shape::Shape;
use crate::family::wrapper::{Reading, Wrapped};

/// The field of a struct that is a tree: a `Tree` from the standard library, or a pointer to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold the children of a tree",
    label = "not a shape that the derive knows",
    note = "a multiway tree holds a `Vec`, `VecDeque` or slice of `Self`; a binary tree holds \
            `Option<Box<(Self, Self)>>`, or `Option<Box<Node>>` where `Node` derives `Catalan` \
            with `#[catalan(node)]` and its children lead back here",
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
    ($($tree:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C> Children for $tree
        where
            Self: Tree,
        {
            #[inline]
            fn shape() -> impl Shape<Self> {
                Linked
            }
        }
    )*};
}

children!(Option<C>, Vec<C>, VecDeque<C>, Box<[C]>, Rc<[C]>, Arc<[C]>);

#[diagnostic::do_not_recommend]
impl<P: Pointer<Target: Children>> Children for P {
    #[inline]
    fn shape() -> impl Shape<Self> {
        Wrapped::<P::Target, AsTree>::NEW
    }
}
