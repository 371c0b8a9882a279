//! Trees with a `RefCell` or a lock on the way to their children.
//!
//! Whoever else owns such a node could change it under a result, or see it changed. So nothing is
//! edited in place and nothing is shared: each operation reads a word and builds a new tree.

use std::marker::PhantomData;

use super::node::Tree;
use super::survey::Survey;
use super::walk;
use crate::error::Error;
use crate::family::flat::codec::Codec;
use crate::interchange::Interchange;

pub(super) struct Guarded<K>(pub(super) PhantomData<K>);

impl<K, T: Tree<K>> Codec<T> for Guarded<K> {
    fn decode(&self, tree: &T) -> Result<Vec<bool>, Error> {
        self.lower(tree)?.into_steps()
    }

    fn lower(&self, tree: &T) -> Result<Interchange, Error> {
        // The form of zero tells a caller that values are built in full.
        if tree.is_leaf() {
            return Ok(Interchange::Steps(Vec::new()));
        }
        Survey::of(tree, false)?.to_dag().map(Interchange::Graph)
    }

    fn encode(&self, steps: Vec<bool>) -> Result<T, Error> {
        Ok(T::from_steps(&steps))
    }

    fn is_empty(&self, tree: &T) -> bool {
        tree.is_leaf()
    }

    fn copy(&self, tree: &T) -> Result<T, Error> {
        Survey::of(tree, true)?.unfold()
    }

    fn same(&self, _: &T, _: &T) -> Option<bool> {
        None
    }

    fn dismantle(&self, tree: &mut T) {
        walk::dismantle(tree);
    }
}
