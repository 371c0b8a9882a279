//! Copies of whole trees, skipped fields and all, each made with its stack on the heap.

use std::cell::{OnceCell, RefCell};
use std::vec::Drain;

use super::child::{Copier, IfShared};
use super::node::Tree;
use super::walk;
use crate::context::limits::Limits;
use crate::error::{Error, OrPanic};
use crate::interchange::Dag;

/// The access with which a tree is changed without its other owners seeing it.
#[inline]
pub(super) fn on_write<K, T: Tree<K>>() -> IfShared<T> {
    IfShared::Copy(duplicate)
}

/// Copies what `tree` owns, and shares what it shares. It has no cells.
pub(super) fn duplicate<K, T: Tree<K>>(tree: &T) -> T {
    if const { T::IS_OPAQUE && T::SHARING.never_shares() } {
        return unshared(tree);
    }
    let hollow = &|_: &T| T::leaf();
    let mut copy = tree.rebuild(hollow);
    let mut unfilled = Vec::new();
    let mut next = Some((tree, &mut copy));
    while let Some((source, target)) = next {
        for (child, place) in source.children().zip(target.children_mut(IfShared::Leave)) {
            let Some(place) = place else { continue };
            *place = child.tree().rebuild(hollow);
            if !child.tree().is_leaf() {
                unfilled.push((child.tree(), place));
            }
        }
        next = unfilled.pop();
    }
    copy
}

/// A copy of a tree without cells, in which every node has one owner.
pub(super) fn unshared<K, T: Tree<K>>(tree: &T) -> T {
    unfold(tree, |tree| tree.children().map(|child| child.tree()), |tree| tree).or_panic()
}

/// Copies each node that `root` leads to, as often as it is reached, from the leaves up.
pub(super) fn unfold<'a, K, T: Tree<K> + 'a, N: Copy, I: Iterator<Item = N>>(
    root: N,
    children: impl Fn(N) -> I,
    original: impl Fn(N) -> &'a T,
) -> Result<T, Error> {
    let (mut finished, mut path) = (Vec::new(), vec![(root, children(root), 0)]);
    while let Some((node, rest, first_child)) = path.last_mut() {
        if let Some(child) = rest.next() {
            path.push((child, children(child), finished.len()));
            continue;
        }
        let (copy, fault) = refill(original(*node), finished.drain(*first_child..), false);
        finished.push(copy);
        if let Some(fault) = fault {
            finished.iter_mut().for_each(walk::dismantle);
            return Err(fault);
        }
        path.pop();
    }
    Ok(finished.swap_remove(0))
}

/// A copy of one node that shares what it can, and has leaves for the rest.
pub(super) fn hollow<K, T: Tree<K>>(node: &T) -> Result<T, Error> {
    let (copy, fault) = refill(node, Vec::new().drain(..), true);
    fault.map_or(Ok(copy), Err)
}

/// Refuses to give each node of `dag` one owner, if that would make more nodes than the limits allow.
pub(super) fn admit_unfolding(dag: &Dag) -> Result<(), Error> {
    match dag.short_tree_size() {
        size if size == u64::from(dag.root()) => Ok(()),
        size => Limits::current().check_nodes("the tree", size),
    }
}

/// A copy of `node` with these children and then leaves, and why a cell in it could not be read.
fn refill<K, T: Tree<K>>(node: &T, children: Drain<'_, T>, shares: bool) -> (T, Option<Error>) {
    let copier =
        Refill { children: children.into(), leaf: T::leaf, shares, fault: OnceCell::new() };
    let copy = node.rebuild(&copier);
    copier.children.into_inner().for_each(|mut unused| walk::dismantle(&mut unused));
    (copy, copier.fault.into_inner())
}

struct Refill<'a, T> {
    children: RefCell<Drain<'a, T>>,
    leaf: fn() -> T,
    shares: bool,
    fault: OnceCell<Error>,
}

impl<T> Copier<T> for Refill<'_, T> {
    fn child(&self, _: &T) -> T {
        self.children.borrow_mut().next().unwrap_or_else(self.leaf)
    }

    fn shares(&self) -> bool {
        self.shares
    }

    fn unreadable(&self, error: Error) -> T {
        self.fault.get_or_init(|| error);
        (self.leaf)()
    }
}
