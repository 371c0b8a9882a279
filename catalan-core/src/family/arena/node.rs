//! Which fields make a `node` that of an arena.

use std::borrow::Borrow;
use std::collections::VecDeque;
use std::marker::PhantomData;

use super::forks::Forks;
pub use super::links::Links;
use super::lists::Lists;
use super::slot::{Index, Slot};
use crate::error::Error;
use crate::family::collection::{Collection, Listed, Plain};
use crate::family::graph::PairUp;
use crate::family::pointer::Wrapper;
use crate::family::tree::pair::Pair;

/// A node of an arena whose root is held in a `Root`.
pub trait ArenaNode<Root>: Sized {
    /// How it names its children.
    fn links() -> impl Links<Self>;
}

/// The first child field of a node `N` that is an [`ArenaNode<Root>`].
pub trait Indices<N, Root, Mark> {
    /// How `N` names its children.
    fn links() -> impl Links<N>;
}

macro_rules! forks {
    ($($field:ty),*) => {$(
        // Only an optional root can stand for a binary tree without nodes.
        impl<U: Index, N: Pair<Option<U>>, R: Index> Indices<N, Option<R>, Plain> for $field {
            fn links() -> impl Links<N> {
                Forks::<U>(PhantomData)
            }
        }
    )*};
}

forks!(Option<U>, [Option<U>; 2], (Option<U>, Option<U>));

macro_rules! lists {
    ($($field:ty),*) => {$(
        impl<S: Slot, N: Wrapper<Self>, Root> Indices<N, Root, Plain> for $field {
            fn links() -> impl Links<N> {
                Lists::<Self>(PhantomData)
            }
        }
    )*};
}

lists!(Vec<S>, VecDeque<S>, Box<[S]>);

impl<C: Collection<Item: Slot>, N: Wrapper<C>, Root> Indices<N, Root, Listed> for C {
    fn links() -> impl Links<N> {
        Lists::<C>(PhantomData)
    }
}

/// Lets a refused declaration stand in for a node. It sits beside a compile error and never runs.
pub struct NoLinks;

impl<N> Links<N> for NoLinks {
    fn children<'a>(&'a self, _: &'a N) -> impl Iterator<Item = Option<u128>> {
        std::iter::empty()
    }

    fn pair_up(&self) -> PairUp {
        unreachable!()
    }

    fn read(&self, _: &[impl Borrow<N>], _: u128) -> Option<Vec<bool>> {
        unreachable!()
    }

    fn build(&self, _: &[bool]) -> Result<Vec<N>, Error> {
        unreachable!()
    }

    fn copy(&self, _: &N) -> N {
        unreachable!()
    }
}
