//! Partitions of the numbers from 1 to some last point into blocks.

mod patterns;
mod spaced;

use std::iter::successors;

pub use patterns::{NoncrossingPartition, NonnestingPartition, PartitionAvoiding1221};
pub use spaced::{SparseNoncrossingPartition, ThreeSpacedNoncrossingPartition};

use crate::{Result, check};

fn point_count(blocks: &[Vec<usize>]) -> usize {
    blocks.iter().map(Vec::len).sum()
}

fn check_partition(blocks: &[Vec<usize>]) -> Result {
    ensure!(!blocks.iter().any(Vec::is_empty), "a block is empty");
    check::each_once(point_count(blocks), blocks.iter().flatten())
}

fn check_noncrossing_partition(blocks: &[Vec<usize>]) -> Result {
    check_partition(blocks)?;
    check::noncrossing("arcs", arcs(blocks).collect())
}

/// The arcs from each member of a block to the next.
fn arcs(blocks: &[Vec<usize>]) -> impl Iterator<Item = [usize; 2]> {
    blocks.iter().flat_map(|block| block.array_windows().copied())
}

/// The inverse of [`arcs`], which may come in any order.
fn blocks_of_arcs(points: usize, arcs: impl IntoIterator<Item = [usize; 2]>) -> Vec<Vec<usize>> {
    let mut next = vec![0; points + 1];
    let mut is_first = vec![true; points + 1];
    for [start, end] in arcs {
        next[start] = end;
        is_first[end] = false;
    }
    let mut members = Vec::new();
    let block = |first| {
        members.clear();
        members.extend(successors(Some(first), |&point| Some(next[point]).filter(|&end| end > 0)));
        members.clone()
    };
    let firsts = (1..=points).filter(|&point| is_first[point]);
    let mut blocks = Vec::with_capacity(firsts.clone().count());
    blocks.extend(firsts.map(block));
    blocks
}
