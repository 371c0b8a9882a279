//! Arena nodes with two optional indices.

use std::borrow::Borrow;
use std::marker::PhantomData;

use super::links::{Links, node_at};
use super::slot::{Index, Slot};
use crate::error::Error;
use crate::family::graph::{self, PairUp};
use crate::family::tree::pair::Pair;
use crate::family::tree::walk::SHALLOW;

/// To the accessors that every binary node has, an `Option<U>` is a subtree like any other.
pub(super) struct Forks<U>(pub(super) PhantomData<U>);

#[inline]
fn slots<U: Index>(node: &impl Pair<Option<U>>) -> [Option<U>; 2] {
    let fork = node.get();
    [*fork.head.tree(), *fork.tail.tree()]
}

impl<U: Index, N: Pair<Option<U>>> Links<N> for Forks<U> {
    fn children<'a>(&'a self, node: &'a N) -> impl Iterator<Item = Option<u128>> {
        slots(node).into_iter().map(Slot::get)
    }

    fn pair_up(&self) -> PairUp {
        graph::fork
    }

    fn read(&self, nodes: &[impl Borrow<N>], root: u128) -> Option<Vec<bool>> {
        // All closing steps, so that only the opening ones need be written.
        let mut steps = vec![false; 2 * nodes.len()];
        let (mut length, mut tails) = (0, Vec::with_capacity(nodes.len().min(SHALLOW)));
        let mut node = node_at::<N>(nodes, root)?;
        loop {
            *steps.get_mut(length)? = true;
            let [head, mut next] = slots(node);
            length += 1;
            if head.is_some() {
                tails.push(std::mem::replace(&mut next, head));
            } else {
                length += 1;
            }
            while next.is_none() {
                let Some(tail) = tails.pop() else {
                    steps.truncate(length);
                    return (steps.len() == length).then_some(steps);
                };
                (next, length) = (tail, length + 1);
            }
            node = node_at::<N>(nodes, next.get()?)?;
        }
    }

    fn build(&self, mut steps: &[bool]) -> Result<Vec<N>, Error> {
        let count = steps.len() / 2;
        U::admit(count)?;
        // From the right, so that each node is built after its tail and its head.
        let (mut nodes, mut tails) = (Vec::with_capacity(count), Vec::with_capacity(SHALLOW));
        let (mut latest, mut is_odd) = (None, false);
        loop {
            let (head, (tail, tail_is_odd));
            (head, (tail, tail_is_odd), steps) = match steps {
                [earlier @ .., true, false] => (None, (latest, is_odd), earlier),
                [earlier @ .., true] => {
                    (latest, tails.pop().expect("the word is balanced"), earlier)
                }
                [earlier @ .., false] => {
                    tails.push((latest, is_odd));
                    (latest, is_odd, steps) = (None, false, earlier);
                    continue;
                }
                [] => break,
            };
            is_odd = !tail_is_odd;
            nodes.push(N::new(head, tail, is_odd));
            latest = Some(U::narrow(count - nodes.len()));
        }
        nodes.reverse();
        Ok(nodes)
    }

    fn copy(&self, node: &N) -> N {
        node.rebuild(&Option::clone)
    }
}
