//! Partitions of the numbers from 1 to some last point into blocks.

mod patterns;
mod spaced;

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
    let mut previous = vec![0; points + 1];
    for [start, end] in arcs {
        previous[end] = start;
    }
    let mut blocks: Vec<Vec<usize>> = Vec::new();
    let mut block_of = vec![0; points + 1];
    for point in 1..=points {
        if previous[point] == 0 {
            block_of[point] = blocks.len();
            blocks.push(vec![point]);
        } else {
            block_of[point] = block_of[previous[point]];
            blocks[block_of[point]].push(point);
        }
    }
    blocks
}
