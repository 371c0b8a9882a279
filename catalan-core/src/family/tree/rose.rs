//! Trees whose nodes list their runs.

use std::{iter, mem};

use super::child::{Child, Copier, IfShared};
use super::link::Link;
use super::node::{Branched, Tree};
use super::{copy, walk};
use crate::context::limits::Limits;
use crate::error::Error;
use crate::family::graph::{self, PairUp};
use crate::family::runs::Direction;
use crate::family::sequence::Sequence;
use crate::family::sharing::Ownership;
use crate::interchange::Dag;

/// A list of links to lists like itself.
trait Rose: Sequence<Item: Link<Self>> {}

impl<R: Sequence<Item: Link<R>>> Rose for R {}

impl<R: Sequence<Item: Link<R>>> Tree<Branched> for R {
    const SHARING: Ownership = <R as Sequence>::SHARING.around(<R::Item as Link<R>>::SHARING);
    const IS_OPAQUE: bool = <R as Sequence>::IS_OPAQUE;
    const PAIR_UP: PairUp = graph::list;

    #[inline]
    fn leaf() -> Self {
        Self::from_items(iter::empty())
    }

    #[inline]
    fn is_leaf(&self) -> bool {
        self.has_no_items()
    }

    #[inline]
    fn join(head: Self, mut tail: Self) -> Self {
        tail.insert(0, Link::new(head), copy_link::<R>);
        tail
    }

    #[inline]
    fn split(mut self) -> Option<(Self, Self)> {
        Some((remove(&mut self, 0)?, self))
    }

    #[inline]
    fn children(&self) -> impl Iterator<Item = Child<'_, Self>> {
        self.items().map(Link::get)
    }

    #[inline]
    fn children_mut(&mut self, access: IfShared<Self>) -> impl Iterator<Item = Option<&mut Self>> {
        self.unique_items().map(move |link| link.get_mut(access))
    }

    #[inline]
    fn release(&mut self, mut visit: impl FnMut(&mut Self)) {
        Sequence::release(self, |link| {
            link.get_mut(IfShared::Release(Self::leaf)).into_iter().for_each(&mut visit);
        });
    }

    #[inline]
    fn rebuild(&self, copier: &impl Copier<Self>) -> Self {
        let copy = |link: &R::Item| link.rebuild(copier);
        if copier.shares() { Sequence::rebuild(self, copy) } else { self.copied(copy) }
    }

    #[inline]
    fn shared_address(&self) -> Option<usize> {
        Sequence::shared_address(self)
    }

    #[inline]
    fn runs(&self) -> impl Iterator<Item = &Self> {
        self.children().map(|child| child.tree())
    }

    #[inline]
    fn is_odd(&self) -> Result<bool, Error> {
        Ok(self.length() % 2 == 1)
    }

    #[inline]
    fn count(&mut self, direction: Direction) -> Result<(), Error> {
        if const { <R as Sequence>::IS_OPAQUE } {
            count_by_moving(self, direction);
        } else {
            count_in_place(self, direction);
        }
        Ok(())
    }

    fn to_steps(&self) -> Result<Vec<bool>, Error> {
        to_steps(self)
    }

    #[inline]
    fn check(&self) -> Result<(), Error> {
        Ok(())
    }

    fn from_steps(steps: &[bool]) -> Self {
        from_steps(steps)
    }

    fn from_dag(dag: &Dag) -> Result<Self, Error> {
        from_dag(dag)
    }
}

fn copy_link<R: Rose>(link: &R::Item) -> R::Item {
    link.rebuild(&copy::duplicate)
}

/// Takes out the run at `index`, if there is one.
#[inline]
fn remove<R: Rose>(list: &mut R, index: usize) -> Option<R> {
    list.items().nth(index)?;
    let mut link = list.remove(index, copy_link::<R>);
    Some(mem::replace(link.get_mut(copy::on_write())?, R::leaf()))
}

#[inline]
fn count_in_place<R: Rose>(root: &mut R, mut direction: Direction) {
    let mut next = Some(root);
    while let Some(list) = next {
        let index = flip(list, &mut direction);
        // The flip has left a shared slice with an allocation of its own.
        next = list.unique_items().nth(index).and_then(|link| link.get_mut(copy::on_write()));
    }
}

/// Takes each run out of its list on the way down, and puts it back on the way up.
fn count_by_moving<R: Rose>(list: &mut R, mut direction: Direction) {
    let mut above = Vec::new();
    loop {
        let index = flip(list, &mut direction);
        let Some(run) = remove(list, index) else { break };
        above.push((mem::replace(list, run), index));
    }
    while let Some((parent, index)) = above.pop() {
        let run = mem::replace(list, parent);
        list.insert(index, Link::new(run), copy_link::<R>);
    }
}

/// Edits one level. Returns the index of the run that must then be counted, and turns `direction`.
#[inline]
fn flip<R: Rose>(list: &mut R, direction: &mut Direction) -> usize {
    let pivot = direction.pivot(list.length() % 2 == 1);
    let is_leaf = |index| list.items().nth(index).is_some_and(|run| run.get().tree().is_leaf());
    if is_leaf(pivot) {
        // Of two leaves, keep the lower: it shrank last, so it has a buffer to grow into.
        list.remove(pivot + usize::from(is_leaf(pivot + 1)), copy_link::<R>);
        *direction = Direction::Up;
        pivot
    } else {
        list.insert(pivot, Link::new(R::leaf()), copy_link::<R>);
        *direction = Direction::Down;
        pivot + 1
    }
}

fn to_steps<R: Rose>(root: &R) -> Result<Vec<bool>, Error> {
    let mut steps = Vec::with_capacity(walk::SHORT_WORD);
    let mut above = Vec::with_capacity(walk::SHALLOW);
    let mut runs = root.runs();
    loop {
        if let Some(run) = runs.next() {
            if run.is_leaf() {
                steps.extend([true, false]);
            } else {
                // Sharing that is hidden from us can make this walk as good as endless.
                if <R as Sequence>::IS_OPAQUE {
                    Limits::current().check_nodes("the value", steps.len() as u64 / 2)?;
                }
                steps.push(true);
                above.push(mem::replace(&mut runs, run.runs()));
            }
        } else if let Some(outer) = above.pop() {
            steps.push(false);
            runs = outer;
        } else {
            return Ok(steps);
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
                links.push(Link::new(R::leaf()));
                later
            }
            [true, later @ ..] => {
                starts.push(links.len());
                later
            }
            [false, later @ ..] => {
                let list =
                    R::from_items(links.drain(starts.pop().expect("the word is balanced")..));
                links.push(Link::new(list));
                later
            }
            [] => return R::from_items(links.into_iter()),
        };
    }
}

fn from_dag<R: Rose>(dag: &Dag) -> Result<R, Error> {
    let is_head = heads(dag)?;
    let list = |links: &[Option<R::Item>], node: usize| -> R {
        let runs = spine(dag, node).map(|head| links[head].as_ref().expect("heads come first"));
        R::from_items(runs.map(copy_link::<R>))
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
    iter::from_fn(move || {
        let [head, tail] = dag.pairs()[node.checked_sub(1)?];
        node = tail as usize;
        Some(head as usize)
    })
}
