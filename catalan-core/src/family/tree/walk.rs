//! Loops over whole trees, each with its stack on the heap.

use std::{mem, ptr};

use rustc_hash::FxHashMap;

use super::child::IfShared;
use super::node::Tree;
use crate::error::Error;
use crate::interchange::Dag;

/// How deep a walk may recurse, or how deep its stack starts out, so that small trees, which are
/// the most common, need not grow one.
pub(crate) const SHALLOW: usize = 16;

/// Room for the word of a typical 64-bit number.
pub(super) const SHORT_WORD: usize = 128;

/// Drops everything below `tree` that has no other owner.
#[inline]
pub(super) fn dismantle<K, T: Tree<K>>(tree: &mut T) {
    if !tree.is_leaf() {
        dismantle_node(tree);
    }
}

fn dismantle_node<K, T: Tree<K>>(tree: &mut T) {
    let mut orphans = Vec::new();
    detach(tree, &mut orphans, SHALLOW);
    while let Some(mut orphan) = orphans.pop() {
        detach(&mut orphan, &mut orphans, SHALLOW);
    }
}

/// Drops what lies up to `depth` levels below `node`, and hands over what lies deeper.
fn detach<K, T: Tree<K>>(node: &mut T, orphans: &mut Vec<T>, depth: usize) {
    let mut visit = |child: &mut T| {
        let mut child = mem::replace(child, T::leaf());
        match depth.checked_sub(1) {
            Some(depth) => detach(&mut child, orphans, depth),
            None => orphans.push(child),
        }
    };
    if const { T::IS_OPAQUE } {
        return node.release(visit);
    }
    for child in node.children_mut(IfShared::Release(T::leaf)) {
        let Some(child) = child.filter(|child| !child.is_leaf()) else { continue };
        visit(child);
    }
}

/// Compares node by node, stopping at the first difference. Gives up on meeting a subtree that it
/// might meet again, since the walk could then take exponential time.
pub(super) fn equal_unless_shared<K, T: Tree<K>>(left: &T, right: &T) -> Option<bool> {
    let mut pending = Vec::new();
    let mut next = Some((left, right));
    while let Some((left, right)) = next {
        let (mut lefts, mut rights) = (left.children(), right.children());
        loop {
            match (lefts.next(), rights.next()) {
                (None, None) => break,
                (Some(left), Some(right)) if left.tree().is_leaf() == right.tree().is_leaf() => {
                    if left.tree().is_leaf() || ptr::eq(left.tree(), right.tree()) {
                        continue;
                    }
                    if identity(left.tree(), left.is_shared).is_some()
                        || identity(right.tree(), right.is_shared).is_some()
                    {
                        return None;
                    }
                    pending.push((left.tree(), right.tree()));
                }
                _ => return Some(false),
            }
        }
        next = pending.pop();
    }
    Some(true)
}

/// A key for a subtree that a walk may reach more than once.
pub(super) fn identity<K, T: Tree<K>>(tree: &T, is_shared: bool) -> Option<Identity> {
    let node = || is_shared.then(|| Identity::Node(ptr::from_ref(tree).addr()));
    tree.shared_address().map(Identity::Slice).or_else(node)
}

/// A slice and the first node stored in it have the same address.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Identity {
    Node(usize),
    Slice(usize),
}

/// Lists the nodes children first, visiting each shared subtree once.
pub(super) fn to_dag<K, T: Tree<K>>(root: &T) -> Result<Dag, Error> {
    let mut dag = Dag::default();
    if root.is_leaf() {
        return Ok(dag);
    }
    let mut seen = FxHashMap::default();
    let mut finished = Vec::new();
    let mut path = vec![(root, None, root.children(), 0)];
    while let Some((node, key, children, first_child)) = path.last_mut() {
        let Some(child) = children.next() else {
            node.check()?;
            let index = (T::PAIR_UP)(&mut dag, &finished[*first_child..])?;
            finished.truncate(*first_child);
            finished.push(index);
            seen.extend(key.map(|key| (key, index)));
            path.pop();
            continue;
        };
        if child.tree().is_leaf() {
            finished.push(0);
            continue;
        }
        let key = identity(child.tree(), child.is_shared);
        match key.and_then(|key| seen.get(&key)) {
            Some(&index) => finished.push(index),
            None => path.push((child.tree(), key, child.tree().children(), finished.len())),
        }
    }
    Ok(dag)
}
