//! A number's tree or DAG, ready to draw.

use std::iter;

use catalan_core::{Arithmetic, Catalan, Dag, Error, Limits, Nat};

/// A number with a longer exact label gets an approximate one.
const MAX_LABEL: usize = 24;

/// Which children a node has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// One for each run of equal bits, lowest first: the run's length less one.
    #[default]
    Multiway,
    /// The head and the tail that `c` joins.
    Binary,
}

/// A number's tree or DAG, with each node labelled by its own number.
#[derive(Clone, Debug)]
pub struct Graph {
    /// The root is node 0, and parents come before their children.
    pub(super) nodes: Vec<Node>,
    pub(super) is_folded: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) label: String,
    pub(super) children: Vec<usize>,
}

impl Graph {
    /// The tree with equal subtrees folded, unless that has more than `max_edges` edges.
    ///
    /// # Errors
    ///
    /// If the DAG of the number is past the limits.
    pub fn folded(number: &Nat, view: View, max_edges: usize) -> Result<Option<Self>, Error> {
        if is_plainly_larger(number, max_edges) {
            return Ok(None);
        }
        let dag = number.to_dag()?;
        // In either view each pair is at least one edge.
        if dag.pairs().len() > max_edges {
            return Ok(None);
        }
        let pair = |node: usize| Some(dag.pairs()[node.checked_sub(1)?].map(|part| part as usize));
        let children = |node| -> Vec<usize> {
            match view {
                View::Binary => pair(node).into_iter().flatten().collect(),
                View::Multiway => iter::successors(pair(node), |&[_, tail]| pair(tail))
                    .map(|[head, _]| head)
                    .collect(),
            }
        };
        let values = values(&dag);

        // The multiway view passes over tails, so not every node of the DAG is drawn.
        let mut is_drawn = vec![false; values.len()];
        is_drawn[dag.root() as usize] = true;
        let (mut nodes, mut indices, mut edges) = (Vec::new(), vec![0; values.len()], 0);
        for (node, value) in values.iter().enumerate().rev() {
            if is_drawn[node] {
                let children = children(node);
                edges += children.len();
                if edges > max_edges {
                    return Ok(None);
                }
                for &child in &children {
                    is_drawn[child] = true;
                }
                indices[node] = nodes.len();
                nodes.push(Node { label: label(value), children });
            }
        }
        for child in nodes.iter_mut().flat_map(|node| &mut node.children) {
            *child = indices[*child];
        }
        Ok(Some(Self { nodes, is_folded: true }))
    }

    /// The tree, unless it has more than `max_edges` edges.
    #[must_use]
    pub fn unfolded(&self, max_edges: usize) -> Option<Self> {
        let (mut nodes, mut originals) = (Vec::new(), vec![0]);
        while let Some(&original) = originals.get(nodes.len()) {
            let Node { label, children } = &self.nodes[original];
            let first = originals.len();
            originals.extend(children);
            if originals.len() - 1 > max_edges {
                return None;
            }
            nodes.push(Node { label: label.clone(), children: (first..originals.len()).collect() });
        }
        Some(Self { nodes, is_folded: false })
    }
}

impl Node {
    /// Each distinct child, with the positions from 0 at which it stands, as in `0,2-5`.
    pub(super) fn edges(&self) -> Vec<(usize, String)> {
        let mut edges: Vec<(usize, String)> = Vec::new();
        let mut first = 0;
        for run in self.children.chunk_by(usize::eq) {
            let positions = match run.len() {
                1 => first.to_string(),
                2 => format!("{first},{}", first + 1),
                length => format!("{first}-{}", first + length - 1),
            };
            match edges.iter_mut().find(|(child, _)| *child == run[0]) {
                Some((_, label)) => label.extend([",", &positions]),
                None => edges.push((run[0], positions)),
            }
            first += run.len();
        }
        edges
    }
}

/// A quick test that spares building a huge DAG: it has an edge for each level of a tower, and for
/// each run of bits.
fn is_plainly_larger(number: &Nat, edges: usize) -> bool {
    let edges = Nat::from(edges);
    let run_ends = || number.checked_bitxor(&number.clone().half());
    number.ilog2star() > edges.clone().succ()
        || run_ends().is_ok_and(|ends| ends.popcount() > edges)
}

/// The number of each node.
fn values(dag: &Dag) -> Vec<Nat> {
    // `c` panics past the limits, which a part can exceed where the whole only just fits.
    Limits::default().with_max_bits(u64::MAX).with_max_terms(u64::MAX).scope(|| {
        let mut values = vec![Nat::ZERO];
        for &[head, tail] in dag.pairs() {
            values.push(Nat::c(values[head as usize].clone(), values[tail as usize].clone()));
        }
        values
    })
}

fn label(number: &Nat) -> String {
    let exact = number.to_expression();
    if exact.len() <= MAX_LABEL { exact } else { format!("≈{}", number.approximate()) }
}
