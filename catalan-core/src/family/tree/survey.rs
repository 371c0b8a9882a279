//! One pass over a tree with cells, after which nothing in it is borrowed or locked.
//!
//! A guard cannot outlive the guard that it was reached through, so safe code can keep no stack of
//! them. Where children are behind `Rc` or `Arc`, a copy of a node is a handle that needs no guard.
//! Where they are not, the outermost cell is borrowed mutably, which opens all those within it.

use std::collections::hash_map::Entry;
use std::marker::PhantomData;

use rustc_hash::FxHashMap;

use super::child::{Child, IfShared, Way};
use super::node::Tree;
use super::{copy, walk};
use crate::error::Error;
use crate::family::cell::poisoned;
use crate::family::graph;
use crate::interchange::Dag;

/// The distinct nodes of a tree, by number. The root is 0.
pub(super) struct Survey<T, K> {
    /// A copy of each node without the children that it owns, if copies are kept.
    nodes: Vec<T>,
    keeps_nodes: bool,
    /// Where each node's children start in `children`, and where the last one's end.
    starts: Vec<usize>,
    /// The number of the root, and then those of each node's children. Until a child is read, its
    /// entry says whether it was shared before the copy of its parent made it so.
    children: Vec<usize>,
    kind: PhantomData<K>,
}

impl<K, T: Tree<K>> Survey<T, K> {
    /// Only a survey that is `for_copying` can be [unfolded](Self::unfold).
    pub(super) fn of(root: &T, for_copying: bool) -> Result<Self, Error> {
        // This is evaluated even for a tree without cells, which never gets here.
        let shares = const {
            if T::SHARING.has_cells && !T::SHARING.always_shares() {
                assert!(
                    T::SHARING.never_shares(),
                    "in a tree with cells, put both children behind `Rc` or `Arc`, or neither"
                );
                assert!(
                    !T::IS_OPAQUE,
                    "in a tree with cells, put the items of a `list` behind `Rc` or `Arc`"
                );
            }
            T::SHARING.always_shares()
        };
        let mut survey = Self {
            nodes: Vec::new(),
            keeps_nodes: shares || for_copying,
            starts: vec![1],
            children: vec![0],
            kind: PhantomData,
        };
        if shares { survey.read_shared(root) } else { survey.read_owned(root) }?;
        Ok(survey)
    }

    /// Gives `node` the next number, writes that at `place`, and returns the place of its first child.
    fn add(&mut self, node: &T, place: usize) -> Result<usize, Error> {
        self.children[place] = self.starts.len() - 1;
        let start = self.children.len();
        self.children.extend(node.children().map(|child| usize::from(child.is_shared)));
        self.starts.push(self.children.len());
        if self.keeps_nodes {
            self.nodes.push(copy::hollow(node)?);
        }
        Ok(start)
    }

    fn read_shared(&mut self, root: &T) -> Result<(), Error> {
        let (mut seen, mut number) = (FxHashMap::default(), 0);
        self.add(root, 0)?;
        while let Some(node) = self.nodes.get_mut(number) {
            let node = std::mem::replace(node, T::leaf());
            for (child, place) in node.children().zip(self.starts[number]..) {
                child.read(&mut |tree, is_shared| {
                    let key = walk::identity(tree, is_shared || self.children[place] == 1);
                    match key.map(|key| seen.entry(key)) {
                        Some(Entry::Occupied(known)) => {
                            self.children[place] = *known.get();
                            return Ok(());
                        }
                        Some(Entry::Vacant(new)) => _ = new.insert(self.nodes.len()),
                        None => {}
                    }
                    self.add(tree, place).map(drop)
                })?;
            }
            self.nodes[number] = node;
            number += 1;
        }
        Ok(())
    }

    fn read_owned(&mut self, root: &T) -> Result<(), Error> {
        let mut pending = vec![(Child::new(root), 0)];
        while let Some((child, place)) = pending.pop() {
            match child.way {
                Way::Open(tree) => {
                    pending.extend(tree.children().zip(self.add(tree, place)?..));
                }
                Way::Alone(door) => {
                    door.read_alone(0, &mut |tree| self.read_unguarded(tree, place))?;
                }
                Way::Beside(door, index) => {
                    door.read_alone(index, &mut |tree| self.read_unguarded(tree, place))?;
                }
            }
        }
        Ok(())
    }

    /// Changes nothing: `&mut` only spares the guards.
    fn read_unguarded(&mut self, root: &mut T, place: usize) -> Result<(), Error> {
        let mut pending = vec![(Some(root), place)];
        while let Some((tree, place)) = pending.pop() {
            let tree = tree.ok_or_else(poisoned)?;
            let start = self.add(tree, place)?;
            pending.extend(tree.children_mut(IfShared::Leave).zip(start..self.children.len()));
        }
        Ok(())
    }

    fn children_of(&self, number: usize) -> &[usize] {
        &self.children[self.starts[number]..self.starts[number + 1]]
    }

    pub(super) fn to_dag(&self) -> Result<Dag, Error> {
        let children = |number| self.children_of(number).iter().map(|&child| Ok(Some(child)));
        let cycle = |_| Error::invalid("the tree has a cycle: a node is its own descendant");
        graph::to_dag(self.starts.len() - 1, 0, children, T::PAIR_UP, cycle)
    }

    /// A copy, skipped fields and all, in which every node has one owner.
    pub(super) fn unfold(&self) -> Result<T, Error> {
        copy::admit_unfolding(&self.to_dag()?)?;
        copy::unfold(&0, |&number| self.children_of(number).iter(), |&number| &self.nodes[number])
    }
}
