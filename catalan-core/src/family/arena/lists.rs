//! Arena nodes with a list of indices.

use std::borrow::Borrow;
use std::marker::PhantomData;
use std::mem;

use super::links::{Links, node_at};
use super::slot::Slot;
use crate::error::Error;
use crate::family::collection::Collection;
use crate::family::graph::{self, PairUp};
use crate::family::pointer::Wrapper;

pub(super) struct Lists<C>(pub(super) PhantomData<C>);

impl<C: Collection<Item: Slot>, N: Wrapper<C>> Links<N> for Lists<C> {
    fn children<'a>(&'a self, node: &'a N) -> impl Iterator<Item = Option<u128>> {
        node.inner().each().map(|slot| slot.get())
    }

    fn pair_up(&self) -> PairUp {
        graph::list
    }

    fn read(&self, nodes: &[impl Borrow<N>], root: u128) -> Option<Vec<bool>> {
        let (mut steps, mut above) = (Vec::with_capacity(2 * nodes.len()), Vec::new());
        let mut children = self.children(node_at(nodes, root)?);
        while steps.len() < 2 * nodes.len() {
            match children.next() {
                Some(Some(child)) => {
                    steps.push(true);
                    above.push(mem::replace(&mut children, self.children(node_at(nodes, child)?)));
                }
                Some(None) => steps.extend([true, false]),
                None => {
                    let Some(outer) = above.pop() else { return Some(steps) };
                    steps.push(false);
                    children = outer;
                }
            }
        }
        None
    }

    fn build(&self, steps: &[bool]) -> Result<Vec<N>, Error> {
        let count = steps.len() / 2 + 1;
        C::Item::admit(count)?;
        // From the right. The finished children of every open pair, and where each pair's start.
        let (mut nodes, mut children, mut starts) =
            (Vec::with_capacity(count), Vec::new(), vec![0]);
        for &opens in steps.iter().rev().chain(&[true]) {
            if opens {
                let start = starts.pop().expect("the word is balanced");
                nodes.push(N::wrap(C::of(children.drain(start..).rev())));
                children.push(Slot::new(Some(count - nodes.len())));
            } else {
                starts.push(children.len());
            }
        }
        nodes.reverse();
        Ok(nodes)
    }

    fn copy(&self, node: &N) -> N {
        node.rewrap(|slots| C::of(slots.each().copied()))
    }
}
