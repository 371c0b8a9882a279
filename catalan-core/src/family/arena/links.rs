//! What an arena needs to know of its nodes.

use std::borrow::Borrow;

use crate::error::Error;
use crate::family::graph::PairUp;

/// How nodes of type `N` name their children.
pub trait Links<N> {
    /// The indices in a node, in order.
    fn children<'a>(&'a self, node: &'a N) -> impl Iterator<Item = Option<u128>>;

    /// Adds a node to a graph that already has its children.
    fn pair_up(&self) -> PairUp;

    /// The word of the tree at `root`. Gives up at a bad index, and on having visited more nodes
    /// than there are, which takes a cycle or a shared node.
    fn read(&self, nodes: &[impl Borrow<N>], root: u128) -> Option<Vec<bool>>;

    /// The nodes of a balanced word, in preorder.
    ///
    /// # Errors
    /// If their indices would not fit.
    fn build(&self, steps: &[bool]) -> Result<Vec<N>, Error>;

    /// A copy of a node, skipped fields and all.
    fn copy(&self, node: &N) -> N;
}

#[inline]
pub(super) fn node_at<N>(nodes: &[impl Borrow<N>], index: u128) -> Option<&N> {
    nodes.get(usize::try_from(index).ok()?).map(Borrow::borrow)
}
