//! Partitions of 1 to n that avoid a pattern.

use super::{arcs, blocks_of_arcs, check_noncrossing_partition, check_partition, point_count};
use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "noncrossing-partitions",
    definition: "Partitions of the points 1 to n of a circle into blocks whose convex hulls are \
        disjoint. The text is the sorted list of blocks.",
    numbering: "Write a U for each point. After the last point of a block, add one D for each of \
        its members.",
    eight: "[[1,3],[2],[4]]",
    pub struct NoncrossingPartition {
        /// The blocks in sorted order, each increasing.
        blocks: Vec<Vec<usize>>,
    }
}

impl NoncrossingPartition {
    /// Visits the blocks of the word's partition, in the order of their greatest members.
    pub(crate) fn for_each_block(word: &[bool], mut visit: impl FnMut(&[usize])) {
        let mut waiting = Vec::new();
        let mut points = 1..;
        for [rise, fall] in word::runs(word) {
            waiting.extend(points.by_ref().take(rise));
            let start = waiting.len() - fall;
            visit(&waiting[start..]);
            waiting.truncate(start);
        }
    }
}

impl Bijection for NoncrossingPartition {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.blocks);
    }

    fn check(&self) -> Result {
        check_noncrossing_partition(&self.blocks)
    }

    fn encode(&self) -> Vec<bool> {
        let mut falls = vec![0; point_count(&self.blocks)];
        for block in &self.blocks {
            falls[block[block.len() - 1] - 1] = block.len();
        }
        word::from_runs(falls.into_iter().map(|fall| [1, fall]))
    }

    fn decode(word: &[bool]) -> Self {
        let mut blocks = Vec::new();
        Self::for_each_block(word, |block| blocks.push(block.to_vec()));
        blocks.sort_by_cached_key(|block| block[0]);
        Self { blocks }
    }
}

family! {
    name: "nonnesting-partitions",
    definition: "Partitions of 1 to n in which, when arcs join the successive members of each \
        block, no arc lies inside another. The text is the sorted list of blocks.",
    numbering: "The arcs `[i,j]` are the valleys of the word: the j-th U comes right after the \
        i-th D.",
    eight: "[[1,3,4],[2]]",
    pub struct NonnestingPartition {
        /// The blocks in sorted order, each increasing.
        blocks: Vec<Vec<usize>>,
    }
}

impl NonnestingPartition {
    fn sorted_arcs(&self) -> Vec<[usize; 2]> {
        let mut arcs: Vec<_> = arcs(&self.blocks).collect();
        arcs.sort_unstable();
        arcs
    }
}

impl Bijection for NonnestingPartition {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.blocks);
    }

    fn check(&self) -> Result {
        check_partition(&self.blocks)?;
        check::nonnesting("arcs", &self.sorted_arcs())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_valleys(point_count(&self.blocks), self.sorted_arcs())
    }

    fn decode(word: &[bool]) -> Self {
        Self { blocks: blocks_of_arcs(word.len() / 2, word::valleys(word)) }
    }
}

family! {
    name: "partitions-avoiding-1221",
    definition: "Partitions of 1 to n with no `a < b < c < d` such that a and d share a block, \
        and b and c share another whose least member is greater than that of the first. \
        The text is the sorted list of blocks.",
    numbering: "The i-th U starts at height b - r, where b blocks have begun by point i, and the \
        r-th of them is the latest to have gained a further point (r = 1 if none has).",
    eight: "[[1,3],[2,4]]",
    pub struct PartitionAvoiding1221 {
        /// The blocks in sorted order, each increasing.
        blocks: Vec<Vec<usize>>,
    }
}

impl Bijection for PartitionAvoiding1221 {
    fn normalise(&mut self) {
        check::sort_sets(&mut self.blocks);
    }

    fn check(&self) -> Result {
        check_partition(&self.blocks)?;
        let mut earlier = None;
        for block in &self.blocks {
            let [b, c, ..] = block[..] else { continue };
            if let Some((a, d)) = earlier {
                ensure!(d < c, "{b} and {c} lie between {a} and {d}, whose block began earlier");
            }
            earlier = Some((b, block[block.len() - 1]));
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let mut revisited = vec![None; point_count(&self.blocks)];
        for (block, rank) in self.blocks.iter().zip(1..) {
            for point in &block[1..] {
                revisited[point - 1] = Some(rank);
            }
        }
        let (mut begun, mut latest) = (0, 1);
        let heights = revisited.into_iter().map(|rank| {
            match rank {
                Some(rank) => latest = rank,
                None => begun += 1,
            }
            begun - latest
        });
        word::from_area(&heights.collect::<Vec<_>>())
    }

    fn decode(word: &[bool]) -> Self {
        let mut blocks: Vec<Vec<usize>> = Vec::new();
        let mut one_higher = 0;
        for (height, point) in word::area(word).zip(1..) {
            if height == one_higher {
                blocks.push(vec![point]);
            } else {
                let rank = blocks.len() - height;
                blocks[rank - 1].push(point);
            }
            one_higher = height + 1;
        }
        Self { blocks }
    }
}
