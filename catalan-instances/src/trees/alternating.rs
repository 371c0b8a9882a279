//! Trees on the vertices 0 to n in which every path goes up and down by turns.

use crate::family::Bijection;
use crate::{Result, check, word};

/// Checks for n distinct alternating edges on 0 to n. If they do not cross, or do not nest, they
/// can form no cycle, and so they make a tree.
fn check_alternating(edges: &[[usize; 2]]) -> Result {
    let n = edges.len();
    if let Some((_, [a, b], _)) = check::first_disorder(edges, |edge, next| edge != next) {
        refuse!("the edge [{a},{b}] appears twice");
    }
    let mut has_smaller_neighbour = vec![false; n + 1];
    for &[a, b] in edges {
        ensure!(b <= n, "the edge [{a},{b}] goes beyond the last vertex, {n}");
        ensure!(a != b, "the edge [{a},{b}] is a loop");
        ensure!(!has_smaller_neighbour[a], "vertex {a} has both a smaller and a larger neighbour");
        has_smaller_neighbour[b] = true;
    }
    Ok(())
}

fn encode_larger_neighbours(edges: &[[usize; 2]]) -> Vec<bool> {
    word::from_ascents(&word::tally(edges.len(), edges.iter().map(|edge| edge[0])))
}

family! {
    name: "noncrossing-alternating-trees",
    definition: "Trees on the points 0 to n of a line in which each vertex is smaller than all \
        its neighbours or larger than all of them, and no two edges cross when drawn as arcs. \
        The text is the sorted list of edges.",
    numbering: "For each vertex from 0 to n - 1, write one U per larger neighbour, then a D.",
    eight: "[[0,2],[0,4],[1,2],[3,4]]",
    pub struct NoncrossingAlternatingTree {
        /// The edges in sorted order, each with its smaller end first.
        edges: Vec<[usize; 2]>,
    }
}

impl Bijection for NoncrossingAlternatingTree {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.edges);
    }

    fn check(&self) -> Result {
        check_alternating(&self.edges)?;
        check::noncrossing("edges", self.edges.clone())
    }

    fn encode(&self) -> Vec<bool> {
        encode_larger_neighbours(&self.edges)
    }

    fn decode(word: &[bool]) -> Self {
        let mut edges = Vec::with_capacity(word.len() / 2);
        word::descend(word, 0, |first, left, right| {
            edges.push([first, first + left + right + 1]);
            [first, first + left + 1]
        });
        word::sort_preorder(&mut edges, |edge| edge[0]);
        Self { edges }
    }
}

family! {
    name: "nonnesting-alternating-trees",
    definition: "Trees on the points 0 to n of a line in which each vertex is smaller than all \
        its neighbours or larger than all of them, and no edge lies strictly inside another. \
        The text is the sorted list of edges.",
    numbering: "For each vertex from 0 to n - 1, write one U per larger neighbour, then a D.",
    eight: "[[0,2],[0,4],[1,4],[3,4]]",
    pub struct NonnestingAlternatingTree {
        /// The edges in sorted order, each with its smaller end first.
        edges: Vec<[usize; 2]>,
    }
}

impl Bijection for NonnestingAlternatingTree {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.edges);
    }

    fn check(&self) -> Result {
        check_alternating(&self.edges)?;
        check::nonnesting("edges", &self.edges)
    }

    fn encode(&self) -> Vec<bool> {
        encode_larger_neighbours(&self.edges)
    }

    fn decode(word: &[bool]) -> Self {
        let vertices = || word::ascents(word).enumerate();
        let large: Vec<_> = vertices().filter(|v| v.1 == 0).map(|v| v.0).collect();
        let mut edges = Vec::with_capacity(word.len() / 2);
        // Each small vertex shares its first neighbour with the small vertex before it.
        let mut shared = 0;
        for (a, degree) in vertices().filter(|v| v.1 > 0) {
            edges.extend(large[shared..shared + degree].iter().map(|&b| [a, b]));
            shared += degree - 1;
        }
        Self { edges }
    }
}
