//! What binary and rose trees have in common.

use super::link::{Child, IfShared};
use crate::error::Error;
use crate::family::runs::Direction;
use crate::family::sharing::Sharing;
use crate::interchange::Dag;

/// One node's worth of work on a tree. The loops over whole trees are in [`super::walk`].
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

    /// Edits the run at `pivot` by the rule in [`crate::family::runs`]. Returns the run that must then be
    /// counted, and which way.
    fn flip(&mut self, pivot: usize) -> Option<(&mut Self, Direction)>;

    fn to_steps(&self) -> Result<Vec<bool>, Error>;

    /// Adds this node to `dag`, which already has its children.
    fn add_to(&self, dag: &mut Dag, children: &[u32]) -> Result<u32, Error>;

    fn from_steps(steps: &[bool]) -> Self;

    /// Builds each node once. For trees that always share.
    fn from_dag(dag: &Dag) -> Result<Self, Error>;
}
