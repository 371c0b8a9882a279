//! Trees whose nodes have a head and a tail.

use std::{iter, mem};

use super::child::{Child, Copier, IfShared};
use super::node::{Forked, Tree};
use super::pair::{Fork, ForkMut, Pair};
use super::{copy, walk};
use crate::error::Error;
use crate::family::graph::{self, PairUp};
use crate::family::runs::Direction;
use crate::family::sharing::Ownership;
use crate::interchange::Dag;

/// A leaf or a node. The methods on nodes are those of [`Pair`].
pub trait Binary: Sized {
    /// What lies on the way to the children.
    const SHARING: Ownership;

    /// Zero.
    fn leaf() -> Self;

    /// A new node.
    fn new(head: Self, tail: Self, is_odd: bool) -> Self;

    /// The children, unless this is a leaf.
    fn get(&self) -> Option<Fork<'_, Self>>;

    /// The children that `access` reaches.
    fn get_mut(&mut self, access: IfShared<Self>) -> ForkMut<'_, Self>;

    /// A copy of this leaf or node, with what `copier` gives for each child that cannot be shared.
    #[must_use]
    fn rebuild(&self, copier: &impl Copier<Self>) -> Self;
}

impl<P: Pair<Self>> Binary for Option<P> {
    const SHARING: Ownership = P::SHARING;

    #[inline]
    fn leaf() -> Self {
        None
    }

    #[inline]
    fn new(head: Self, tail: Self, is_odd: bool) -> Self {
        Some(P::new(head, tail, is_odd))
    }

    #[inline]
    fn get(&self) -> Option<Fork<'_, Self>> {
        self.as_ref().map(P::get)
    }

    #[inline]
    fn get_mut(&mut self, access: IfShared<Self>) -> ForkMut<'_, Self> {
        self.as_mut().map_or(ForkMut::NONE, |pair| pair.get_mut(access))
    }

    #[inline]
    fn rebuild(&self, copier: &impl Copier<Self>) -> Self {
        self.as_ref().map(|pair| pair.rebuild(copier))
    }
}

impl<T: Binary> Tree<Forked> for T {
    const SHARING: Ownership = <T as Binary>::SHARING;
    const PAIR_UP: PairUp = graph::fork;

    #[inline]
    fn leaf() -> Self {
        Binary::leaf()
    }

    #[inline]
    fn is_leaf(&self) -> bool {
        self.get().is_none()
    }

    #[inline]
    fn join(head: Self, tail: Self) -> Self {
        let is_odd = !cached_parity(&tail);
        Self::new(head, tail, is_odd)
    }

    #[inline]
    fn split(mut self) -> Option<(Self, Self)> {
        let fork = open(&mut self);
        Some((take(fork.head?), take(fork.tail?)))
    }

    #[inline]
    fn children(&self) -> impl Iterator<Item = Child<'_, Self>> {
        let (head, tail) = self.get().map(|fork| (fork.head, fork.tail)).unzip();
        head.into_iter().chain(tail)
    }

    #[inline]
    fn children_mut(&mut self, access: IfShared<Self>) -> impl Iterator<Item = Option<&mut Self>> {
        let fork = self.get_mut(access);
        [fork.head, fork.tail].into_iter()
    }

    #[inline]
    fn rebuild(&self, copier: &impl Copier<Self>) -> Self {
        Binary::rebuild(self, copier)
    }

    #[inline]
    fn shared_address(&self) -> Option<usize> {
        None
    }

    #[inline]
    fn runs(&self) -> impl Iterator<Item = &Self> {
        iter::successors(self.get(), |fork| fork.tail.tree().get()).map(|fork| fork.head.tree())
    }

    #[inline]
    fn is_odd(&self) -> Result<bool, Error> {
        match self.get() {
            Some(fork @ Fork { parity: Some(is_odd), .. }) => check_parity(&fork).map(|()| is_odd),
            _ => Ok(self.runs().count() % 2 == 1),
        }
    }

    #[inline]
    fn count(&mut self, direction: Direction) -> Result<(), Error> {
        let mut next = Some((self, direction));
        while let Some((tree, direction)) = next {
            next = flip(tree, direction.pivot(tree.is_odd()?));
        }
        Ok(())
    }

    fn to_steps(&self) -> Result<Vec<bool>, Error> {
        let mut steps = Vec::with_capacity(walk::SHORT_WORD);
        let mut tails = Vec::with_capacity(walk::SHALLOW);
        let mut node = self;
        loop {
            while let Some(fork) = node.get() {
                check_parity(&fork)?;
                if fork.head.tree().is_leaf() {
                    steps.extend([true, false]);
                    node = fork.tail.tree();
                } else {
                    steps.push(true);
                    tails.push(fork.tail.tree());
                    node = fork.head.tree();
                }
            }
            let Some(tail) = tails.pop() else { return Ok(steps) };
            steps.push(false);
            node = tail;
        }
    }

    #[inline]
    fn check(&self) -> Result<(), Error> {
        self.get().as_ref().map_or(Ok(()), check_parity)
    }

    fn from_steps(steps: &[bool]) -> Self {
        // From the right, so that each node is built after its tail and its head.
        let mut tails = Vec::with_capacity(walk::SHALLOW);
        let (mut tree, mut steps) = (Binary::leaf(), steps);
        loop {
            (tree, steps) = match steps {
                [earlier @ .., true, false] => (Self::join(Binary::leaf(), tree), earlier),
                [earlier @ .., true] => {
                    (Self::join(tree, tails.pop().expect("the word is balanced")), earlier)
                }
                [earlier @ .., false] => {
                    tails.push(tree);
                    (Binary::leaf(), earlier)
                }
                [] => return tree,
            };
        }
    }

    fn from_dag(dag: &Dag) -> Result<Self, Error> {
        let mut nodes: Vec<Self> = Vec::with_capacity(dag.pairs().len() + 1);
        nodes.push(Binary::leaf());
        for pair in dag.pairs() {
            let [head, tail] = pair.map(|index| copy::duplicate(&nodes[index as usize]));
            nodes.push(Self::join(head, tail));
        }
        let root = take(&mut nodes[dag.root() as usize]);
        // Parents first, so that no drop reaches further than one node.
        nodes.into_iter().rev().for_each(drop);
        Ok(root)
    }
}

/// Empties the children of a node that is about to be dropped.
pub(crate) fn dismantle_node<T: Binary>(node: &mut impl Pair<T>) {
    let ForkMut { head, tail, .. } = node.get_mut(IfShared::Release(<T as Binary>::leaf));
    head.into_iter().chain(tail).for_each(walk::dismantle);
}

/// Edits the run at `pivot`. Returns the run that must then be counted, and which way.
#[inline]
fn flip<T: Binary>(tree: &mut T, pivot: usize) -> Option<(&mut T, Direction)> {
    let rest = if pivot == 0 {
        tree
    } else {
        let fork = open(tree);
        if let Some(is_odd) = fork.parity {
            *is_odd = !*is_odd;
        }
        fork.tail?
    };
    if rotate(rest).is_some() {
        None
    } else if rest.runs().next().is_some_and(Tree::is_leaf) {
        *rest = take(open(rest).tail?);
        Some((open(rest).head?, Direction::Up))
    } else {
        *rest = T::join(Binary::leaf(), take(rest));
        Some((open(open(rest).tail?).head?, Direction::Down))
    }
}

/// Finishes a flip that turns two runs of one bit into one run of two, or the reverse. That is half
/// of all flips, and as a rotation it reuses the node that would be freed and allocated again.
#[inline]
fn rotate<T: Binary>(rest: &mut T) -> Option<()> {
    let Fork { head, tail, .. } = rest.get()?;
    let merges = head.tree().is_leaf();
    let inner = if merges { tail.tree() } else { head.tree() }.get()?;
    if !inner.head.tree().is_leaf() || !(merges || inner.tail.tree().is_leaf()) {
        return None;
    }

    let outer = open(rest);
    let (head, tail) = (outer.head?, outer.tail?);
    mem::swap(head, tail);
    let (inner, beside) = if merges { (open(head), tail) } else { (open(tail), head) };
    mem::swap(inner.tail?, beside);
    if let (Some(outer), Some(inner)) = (outer.parity, inner.parity) {
        *inner = merges || *outer;
        *outer = !*outer;
    }
    Some(())
}

#[inline]
fn open<T: Binary>(tree: &mut T) -> ForkMut<'_, T> {
    tree.get_mut(copy::on_write())
}

#[inline]
fn take<T: Binary>(tree: &mut T) -> T {
    mem::replace(tree, Binary::leaf())
}

/// Whether the tree is odd by its cache. Meaningless for a type that has none.
#[inline]
fn cached_parity<T: Binary>(tree: &T) -> bool {
    tree.get().is_some_and(|fork| fork.cached_parity() == Some(true))
}

/// A node has the opposite parity to its tail. One built by hand may say otherwise.
#[inline]
fn check_parity<T: Binary>(fork: &Fork<'_, T>) -> Result<(), Error> {
    if fork.parity.is_some_and(|is_odd| is_odd == cached_parity(fork.tail.tree())) {
        return Err(Error::invalid(
            "a node's cached parity is wrong; build nodes with `Catalan::c`",
        ));
    }
    Ok(())
}
