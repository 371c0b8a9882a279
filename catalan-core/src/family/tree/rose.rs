//! Trees whose nodes list their runs.

use std::collections::VecDeque;
use std::mem;
use std::rc::Rc;
use std::sync::Arc;

use super::link::{Child, IfShared, Link};
use super::node::Tree;
use super::walk;
use crate::context::limits::Limits;
use crate::error::Error;
use crate::family::runs::Direction;
use crate::family::sequence::Sequence;
use crate::family::sharing::Sharing;
use crate::interchange::Dag;

/// A list of links to lists like itself.
trait Rose: Sequence<Item: Link<Self>> + Tree {}

impl<R: Sequence<Item: Link<R>> + Tree> Rose for R {}

// Not a blanket impl over `Sequence`, which would overlap the one for binary trees.
macro_rules! rose_trees {
    ($($list:ty),*) => {$(
        impl<L: Link<Self>> Tree for $list {
            const SHARING: Sharing = <Self as Sequence>::SHARING.around(L::SHARING);

            #[inline]
            fn leaf() -> Self {
                Self::default()
            }

            #[inline]
            fn is_leaf(&self) -> bool {
                self.is_empty()
            }

            #[inline]
            fn join(head: Self, mut tail: Self) -> Self {
                Sequence::insert(&mut tail, 0, L::new(head), copy_link::<Self>);
                tail
            }

            #[inline]
            fn split(self) -> Option<(Self, Self)> {
                split(self)
            }

            #[inline]
            fn children(&self) -> impl Iterator<Item = Child<'_, Self>> {
                self.items().map(L::get)
            }

            #[inline]
            fn children_mut(&mut self, access: IfShared<Self>) -> impl Iterator<Item = Option<&mut Self>> {
                self.unique_items().map(move |link| link.get_mut(access))
            }

            #[inline]
            fn rebuild(&self, copy: fn(&Self) -> Self) -> Self {
                Sequence::rebuild(self, |link| link.rebuild(copy))
            }

            #[inline]
            fn shared_address(&self) -> Option<usize> {
                Sequence::shared_address(self)
            }

            #[inline]
            fn runs(&self) -> impl Iterator<Item = &Self> {
                self.children().map(|child| child.tree)
            }

            #[inline]
            fn is_odd(&self) -> Result<bool, Error> {
                Ok(self.len() % 2 == 1)
            }

            #[inline]
            fn flip(&mut self, pivot: usize) -> Option<(&mut Self, Direction)> {
                flip(self, pivot)
            }

            fn to_steps(&self) -> Result<Vec<bool>, Error> {
                Ok(to_steps(self))
            }

            fn add_to(&self, dag: &mut Dag, children: &[u32]) -> Result<u32, Error> {
                children.iter().try_rfold(0, |tail, &head| dag.push(head, tail))
            }

            fn from_steps(steps: &[bool]) -> Self {
                from_steps(steps)
            }

            fn from_dag(dag: &Dag) -> Result<Self, Error> {
                from_dag(dag)
            }
        }
    )*};
}

rose_trees!(Vec<L>, VecDeque<L>, Box<[L]>, Rc<[L]>, Arc<[L]>);

fn copy_link<R: Rose>(link: &R::Item) -> R::Item {
    link.rebuild(walk::duplicate)
}

fn into_tree<R: Rose>(mut link: R::Item) -> Option<R> {
    link.get_mut(walk::copy_on_write()).map(mem::take)
}

#[inline]
fn split<R: Rose>(mut list: R) -> Option<(R, R)> {
    if list.is_leaf() {
        return None;
    }
    Some((into_tree(list.remove(0, copy_link::<R>))?, list))
}

#[inline]
fn flip<R: Rose>(list: &mut R, pivot: usize) -> Option<(&mut R, Direction)> {
    let is_leaf = |index| list.items().nth(index).is_some_and(|run| run.get().tree.is_leaf());
    let (index, direction) = if is_leaf(pivot) {
        // Of two leaves, keep the lower: it shrank last, so it has a buffer to grow into.
        list.remove(pivot + usize::from(is_leaf(pivot + 1)), copy_link::<R>);
        (pivot, Direction::Up)
    } else {
        list.insert(pivot, Link::new(R::default()), copy_link::<R>);
        (pivot + 1, Direction::Down)
    };
    // Either edit leaves a shared slice with an allocation of its own.
    Some((list.unique_items().nth(index)?.get_mut(walk::copy_on_write())?, direction))
}

fn to_steps<R: Rose>(root: &R) -> Vec<bool> {
    let mut steps = Vec::with_capacity(walk::SHORT_WORD);
    let mut above = Vec::with_capacity(walk::SHALLOW);
    let mut runs = root.runs();
    loop {
        if let Some(run) = runs.next() {
            if run.is_leaf() {
                steps.extend([true, false]);
            } else {
                steps.push(true);
                above.push(mem::replace(&mut runs, run.runs()));
            }
        } else if let Some(outer) = above.pop() {
            steps.push(false);
            runs = outer;
        } else {
            return steps;
        }
    }
}

fn from_steps<R: Rose>(mut steps: &[bool]) -> R {
    // The finished children of every open pair, and where each pair's start.
    let mut links: Vec<R::Item> = Vec::with_capacity((steps.len() / 2).min(walk::SHALLOW));
    let mut starts = Vec::new();
    loop {
        steps = match steps {
            [true, false, later @ ..] => {
                links.push(Link::new(R::default()));
                later
            }
            [true, later @ ..] => {
                starts.push(links.len());
                later
            }
            [false, later @ ..] => {
                let list = links.drain(starts.pop().expect("the word is balanced")..).collect();
                links.push(Link::new(list));
                later
            }
            [] => return links.into_iter().collect(),
        };
    }
}

fn from_dag<R: Rose>(dag: &Dag) -> Result<R, Error> {
    let is_head = heads(dag)?;
    let list = |links: &[Option<R::Item>], node: usize| -> R {
        let runs = spine(dag, node).map(|head| links[head].as_ref().expect("heads come first"));
        runs.map(copy_link::<R>).collect()
    };
    let mut links = Vec::with_capacity(is_head.len());
    for (node, is_head) in is_head.into_iter().enumerate() {
        links.push(is_head.then(|| Link::new(list(&links, node))));
    }
    let root = list(&links, dag.root() as usize);
    // Parents first, so that no drop reaches further than one node.
    links.into_iter().rev().for_each(drop);
    Ok(root)
}

/// Marks the nodes that are some node's head, each of which becomes a list.
///
/// Lists cannot share their tails, so together they may be far longer than the graph.
fn heads(dag: &Dag) -> Result<Vec<bool>, Error> {
    let mut is_head = vec![false; dag.pairs().len() + 1];
    let mut lengths = vec![0];
    for &[head, tail] in dag.pairs() {
        is_head[head as usize] = true;
        lengths.push(lengths[tail as usize] + 1);
    }
    let below_root = lengths.iter().zip(&is_head).filter(|&(_, &is_head)| is_head);
    let total = below_root.map(|(length, _)| length).sum::<u64>() + lengths[dag.root() as usize];
    Limits::current().check_nodes("the tree", total)?;
    Ok(is_head)
}

/// The heads along the right spine of `node`.
fn spine(dag: &Dag, mut node: usize) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let [head, tail] = dag.pairs()[node.checked_sub(1)?];
        node = tail as usize;
        Some(head as usize)
    })
}
