//! Families stored as nodes that own or share their children: [`binary`] and [`rose`] trees.
//!
//! The type that recurs is not always the user's. In `struct Rose(Vec<Rose>)` it is the vector, and
//! `Rose` is a [`link`] to it, like a `Box`. That one view also covers a tree with its forest, and
//! a root with its node.

pub(crate) mod binary;
pub(crate) mod link;
pub(crate) mod pair;
mod rose;
mod walk;

use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use self::link::{Child, IfShared};
use super::pointer::Pointer;
use super::wrapper::{Reading, Wrapped};
use super::{Direction, Shape, Sharing};
use crate::error::Error;
use crate::interchange::{Dag, Interchange};

/// One node's worth of work on a tree. The loops over whole trees are in [`walk`].
pub trait Tree: Sized {
    const SHARING: Sharing;

    fn leaf() -> Self;

    fn is_leaf(&self) -> bool;

    fn join(head: Self, tail: Self) -> Self;

    fn split(self) -> Option<(Self, Self)>;

    /// The children as stored: head and tail, or all the runs.
    fn children(&self) -> impl Iterator<Item = Child<'_, Self>>;

    /// The same children, as far as `access` reaches them.
    fn children_mut(&mut self, access: IfShared<Self>) -> impl Iterator<Item = Option<&mut Self>>;

    /// A copy of this node, with `copy` for each child that cannot be shared.
    #[must_use]
    fn rebuild(&self, copy: fn(&Self) -> Self) -> Self;

    /// Where the list of children is stored, if it is a slice that has other owners.
    fn shared_address(&self) -> Option<usize>;

    /// The heads along the right spine.
    fn runs(&self) -> impl Iterator<Item = &Self>;

    fn is_odd(&self) -> Result<bool, Error>;

    /// Edits the run at `pivot` by the rule in [`super::runs`]. Returns the run that must then be
    /// counted, and which way.
    fn flip(&mut self, pivot: usize) -> Option<(&mut Self, Direction)>;

    fn to_steps(&self) -> Result<Vec<bool>, Error>;

    /// Adds this node to `dag`, which already has its children.
    fn add_to(&self, dag: &mut Dag, children: &[u32]) -> Result<u32, Error>;

    fn from_steps(steps: &[bool]) -> Self;

    /// Builds each node once. For trees that always share.
    fn from_dag(dag: &Dag) -> Result<Self, Error>;
}

/// The shape of every `Tree`.
pub struct Linked;

impl<T: Tree> Shape<T> for Linked {
    #[inline]
    fn e(&self) -> T {
        T::leaf()
    }

    #[inline]
    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        Ok(T::join(head, tail))
    }

    #[inline]
    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error> {
        Ok(value.split())
    }

    #[inline]
    fn is_e(&self, value: &T) -> bool {
        value.is_leaf()
    }

    fn duplicate(&self, value: &T) -> T {
        walk::duplicate(value)
    }

    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        if const { matches!(T::SHARING, Sharing::Never) } {
            value.to_steps().map(Interchange::Steps)
        } else {
            walk::to_dag(value).map(Interchange::Graph)
        }
    }

    fn raise(&self, form: Interchange) -> Result<T, Error> {
        if const { matches!(T::SHARING, Sharing::Always) } {
            T::from_dag(&form.into_dag()?)
        } else {
            Ok(T::from_steps(&form.into_steps()?))
        }
    }

    #[inline]
    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        value.is_odd()
    }

    fn is_one(&self, value: &T) -> Result<bool, Error> {
        let mut runs = value.runs();
        Ok(runs.next().is_some_and(T::is_leaf) && runs.next().is_none())
    }

    fn head(&self, value: &T) -> Result<Option<T>, Error> {
        Ok(value.runs().next().map(walk::duplicate))
    }

    #[inline]
    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        direction.check(value.is_leaf())?;
        let mut next = Some((value, direction));
        while let Some((tree, direction)) = next {
            next = tree.flip(direction.pivot(tree.is_odd()?));
        }
        Ok(())
    }

    fn equal(&self, left: &T, right: &T) -> bool {
        walk::equal_unless_shared(left, right)
            .unwrap_or_else(|| super::std_traits::equal_forms(self, left, right))
    }

    #[inline]
    fn dismantle(&self, value: &mut T) {
        if !value.is_leaf() {
            walk::dismantle(value);
        }
    }
}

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
