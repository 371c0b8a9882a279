//! What binary and rose trees have in common.

use super::child::{Child, Copier, IfShared};
use crate::error::Error;
use crate::family::graph::PairUp;
use crate::family::runs::Direction;
use crate::family::sharing::Ownership;
use crate::interchange::Dag;

/// Marks a tree whose nodes have a head and a tail.
pub enum Forked {}

/// Marks a tree whose nodes list their runs.
pub enum Branched {}

/// One node's worth of work on a tree. The loops over whole trees are in [`super::walk`].
///
/// `K` is [`Forked`] or [`Branched`]. It only keeps the two blanket impls apart, and is inferred.
pub trait Tree<K>: Sized {
    const SHARING: Ownership;

    /// Whether [`Self::children_mut`] reaches nothing.
    const IS_OPAQUE: bool = false;

    /// Adds a node to a graph that already has its children.
    const PAIR_UP: PairUp;

    fn leaf() -> Self;

    fn is_leaf(&self) -> bool;

    fn join(head: Self, tail: Self) -> Self;

    fn split(self) -> Option<(Self, Self)>;

    /// The children as stored: head and tail, or all the runs.
    fn children(&self) -> impl Iterator<Item = Child<'_, Self>>;

    /// The same children, as far as `access` reaches them.
    fn children_mut(&mut self, access: IfShared<Self>) -> impl Iterator<Item = Option<&mut Self>>;

    /// Drops the children of an opaque node, after `visit` has had each that has no other owner.
    fn release(&mut self, _visit: impl FnMut(&mut Self)) {}

    /// A copy of this node, with what `copier` gives for each child that cannot be shared.
    #[must_use]
    fn rebuild(&self, copier: &impl Copier<Self>) -> Self;

    /// Where the list of children is stored, if it is a slice that has other owners.
    fn shared_address(&self) -> Option<usize>;

    /// The heads along the right spine.
    fn runs(&self) -> impl Iterator<Item = &Self>;

    fn is_odd(&self) -> Result<bool, Error>;

    /// Counts by the rule in [`crate::family::runs`]. The result is not negative.
    fn count(&mut self, direction: Direction) -> Result<(), Error>;

    fn to_steps(&self) -> Result<Vec<bool>, Error>;

    /// Refuses a node whose cached parity is wrong.
    fn check(&self) -> Result<(), Error>;

    fn from_steps(steps: &[bool]) -> Self;

    /// Builds each node once. For trees that always share.
    fn from_dag(dag: &Dag) -> Result<Self, Error>;
}
