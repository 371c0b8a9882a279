//! Nodes that name their children by number, as a graph that is known to have no cycle.

use crate::error::Error;
use crate::interchange::Dag;

/// Adds a node to a graph that already has its children.
pub type PairUp = fn(&mut Dag, &[u32]) -> Result<u32, Error>;

/// The [`PairUp`] of a binary tree. A leaf has no children.
pub(super) fn fork(dag: &mut Dag, children: &[u32]) -> Result<u32, Error> {
    match *children {
        [head, tail] => dag.push(head, tail),
        _ => Ok(0),
    }
}

/// The [`PairUp`] of a rose tree.
pub(super) fn list(dag: &mut Dag, children: &[u32]) -> Result<u32, Error> {
    children.iter().try_rfold(0, |tail, &head| dag.push(head, tail))
}

#[derive(Clone, Copy)]
enum Visit {
    NotYet,
    Begun,
    Done(u32),
}

/// Visits each of the `count` nodes that `root` leads to once. A child of `None` is the empty tree.
pub(super) fn to_dag<I: Iterator<Item = Result<Option<usize>, Error>>>(
    count: usize,
    root: usize,
    children: impl Fn(usize) -> I,
    pair_up: PairUp,
    cycle: impl FnOnce(usize) -> Error,
) -> Result<Dag, Error> {
    let (mut dag, mut finished) = (Dag::default(), Vec::new());
    let mut visits = vec![Visit::NotYet; count];
    visits[root] = Visit::Begun;
    let mut path = vec![(root, children(root), 0)];
    while let Some((node, rest, first_child)) = path.last_mut() {
        match rest.next().transpose()?.map(|child| child.map(|child| (child, visits[child]))) {
            Some(None) => finished.push(0),
            Some(Some((_, Visit::Done(index)))) => finished.push(index),
            Some(Some((child, Visit::Begun))) => return Err(cycle(child)),
            Some(Some((child, Visit::NotYet))) => {
                visits[child] = Visit::Begun;
                path.push((child, children(child), finished.len()));
            }
            None => {
                let index = pair_up(&mut dag, &finished[*first_child..])?;
                finished.truncate(*first_child);
                finished.push(index);
                visits[*node] = Visit::Done(index);
                path.pop();
            }
        }
    }
    Ok(dag)
}
