//! Noncrossing partitions that keep the members of each block apart.

use super::{arcs, blocks_of_arcs, check_noncrossing_partition, point_count};
use crate::family::Bijection;
use crate::word::{self, D, U};
use crate::{PeaklessSchroderPath, Result, SchroderStep, check};

fn check_spaced(blocks: &[Vec<usize>], distance: usize) -> Result {
    ensure!(!blocks.is_empty(), "there must be at least one block");
    check_noncrossing_partition(blocks)?;
    for [a, b] in arcs(blocks) {
        ensure!(b - a >= distance, "{a} and {b} share a block but are less than {distance} apart");
    }
    Ok(())
}

family! {
    name: "sparse-noncrossing-partitions",
    definition: "Noncrossing partitions of 1 to 2n + 1 into n + 1 blocks, none of which holds \
        two consecutive numbers. The text is the sorted list of blocks.",
    numbering: "For each point but the last, write D if it is the greatest of its block and U \
        if not.",
    eight: "[[1,7,9],[2,4,6],[3],[5],[8]]",
    pub struct SparseNoncrossingPartition {
        /// The blocks in sorted order, each increasing.
        blocks: Vec<Vec<usize>>,
    }
}

impl Bijection for SparseNoncrossingPartition {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.blocks);
    }

    fn check(&self) -> Result {
        check_spaced(&self.blocks, 2)?;
        let (needed, points) = (2 * self.blocks.len() - 1, point_count(&self.blocks));
        ensure!(points == needed, "with this many blocks the last point is {needed}, not {points}");
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::with_ups_at(2 * self.blocks.len() - 2, arcs(&self.blocks).map(|arc| arc[0] - 1))
    }

    fn decode(word: &[bool]) -> Self {
        let arcs = word::brackets(word).into_iter().map(|[open, close]| [open + 1, close + 2]);
        Self { blocks: blocks_of_arcs(word.len() + 1, arcs) }
    }
}

family! {
    name: "three-spaced-noncrossing-partitions",
    definition: "Noncrossing partitions of 1 to any k into n + 1 blocks, within which numbers \
        differ by at least 3. The text is the sorted list of blocks.",
    numbering: "For each point but the last, write U if its block has a later member, D if the \
        next point's block has an earlier member, and otherwise UD.",
    eight: "[[1,5],[2],[3],[4],[6]]",
    pub struct ThreeSpacedNoncrossingPartition {
        /// The blocks in sorted order, each increasing.
        blocks: Vec<Vec<usize>>,
    }
}

impl Bijection for ThreeSpacedNoncrossingPartition {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.blocks);
    }

    fn check(&self) -> Result {
        check_spaced(&self.blocks, 3)
    }

    fn encode(&self) -> Vec<bool> {
        let mut steps = vec![[Some(U), Some(D)]; point_count(&self.blocks) - 1];
        for [start, end] in arcs(&self.blocks) {
            (steps[start - 1], steps[end - 2]) = ([Some(U), None], [None, Some(D)]);
        }
        steps.into_iter().flatten().flatten().collect()
    }

    fn decode(word: &[bool]) -> Self {
        let path = PeaklessSchroderPath::decode(word);
        let mut open = Vec::new();
        let arcs = path.steps().iter().zip(1..).filter_map(|(step, point)| {
            match step {
                SchroderStep::Up => open.push(point),
                SchroderStep::Level => {}
                SchroderStep::Down => return Some([open.pop()?, point + 1]),
            }
            None
        });
        Self { blocks: blocks_of_arcs(path.steps().len() + 1, arcs) }
    }
}
