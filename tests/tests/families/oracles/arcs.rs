//! Matchings, set partitions and dissections.

use super::{Pair, any_two, increasing, is_permutation, placed};

pub fn cross(first: Pair, second: Pair) -> bool {
    increasing(&[first[0], second[0], first[1], second[1]])
}

pub fn nest(outer: Pair, inner: Pair) -> bool {
    increasing(&[outer[0], inner[0], inner[1], outer[1]])
}

pub fn matching(pairs: &[Pair], clash: fn(Pair, Pair) -> bool) -> Option<usize> {
    let blocks: Vec<_> = pairs.iter().map(Vec::from).collect();
    partition(&blocks).filter(|_| !any_two(pairs, |&a, &b| clash(a, b))).map(|points| points / 2)
}

pub fn marked_chords(partners: &[usize]) -> Option<usize> {
    let chords: Vec<Pair> = placed(partners).filter(|end| end.1 > 0).map(Into::into).collect();
    let mutual = chords.iter().all(|&[a, b]| chords.contains(&[b, a]));
    let last_bare = matches!(partners, [] | [.., 0]);
    (mutual && last_bare && !any_two(&chords, |&a, &b| cross(a, b))).then_some(partners.len())
}

fn are_sorted_sets(sets: &[Vec<usize>]) -> bool {
    increasing(sets) && sets.iter().all(|set| !set.is_empty() && increasing(set))
}

fn partition(blocks: &[Vec<usize>]) -> Option<usize> {
    let points = blocks.concat();
    (are_sorted_sets(blocks) && is_permutation(&points)).then_some(points.len())
}

fn pairs_in(block: &[usize]) -> impl Iterator<Item = Pair> {
    block.iter().flat_map(move |&a| block.iter().map(move |&b| [a, b]))
}

fn blocks_clash(first: &[usize], second: &[usize], clash: fn(Pair, Pair) -> bool) -> bool {
    pairs_in(first).any(|a| pairs_in(second).any(|b| clash(a, b)))
}

fn arcs(blocks: &[Vec<usize>]) -> Vec<Pair> {
    blocks.iter().flat_map(|block| block.array_windows().copied()).collect()
}

pub fn noncrossing_partition(blocks: &[Vec<usize>]) -> Option<usize> {
    partition(blocks).filter(|_| !any_two(blocks, |a, b| blocks_clash(a, b, cross)))
}

pub fn nonnesting_partition(blocks: &[Vec<usize>]) -> Option<usize> {
    partition(blocks).filter(|_| !any_two(&arcs(blocks), |&a, &b| nest(a, b)))
}

pub fn avoids_1221(blocks: &[Vec<usize>]) -> Option<usize> {
    partition(blocks).filter(|_| !any_two(blocks, |a, b| a[0] < b[0] && blocks_clash(a, b, nest)))
}

pub fn spaced_partition(blocks: &[Vec<usize>], distance: usize) -> Option<usize> {
    noncrossing_partition(blocks)?;
    blocks.len().checked_sub(1).filter(|_| arcs(blocks).iter().all(|[a, b]| b - a >= distance))
}

pub fn sparse_partition(blocks: &[Vec<usize>]) -> Option<usize> {
    spaced_partition(blocks, 2).filter(|n| blocks.concat().len() == 2 * n + 1)
}

/// Cells that do not overlap fill a polygon when they hold as many triangles as it does.
fn dissection(cells: &[Vec<usize>]) -> Option<usize> {
    if !are_sorted_sets(cells) || cells.iter().any(|cell| cell.len() < 3) {
        return None;
    }
    let beyond_a_side = |cell: &[usize], other: &[usize]| {
        cell.array_windows().any(|&[a, b]| other.iter().all(|corner| (a..=b).contains(corner)))
            || other.iter().all(|&corner| corner <= cell[0] || corner >= cell[cell.len() - 1])
    };
    let n = cells.iter().map(|cell| cell.len() - 2).sum();
    let inside = cells.iter().flatten().all(|&corner| corner <= n + 1);
    (inside && !any_two(cells, |a, b| !beyond_a_side(a, b))).then_some(n)
}

pub fn triangulation(cells: &[Vec<usize>]) -> Option<usize> {
    dissection(cells).filter(|&n| n == cells.len())
}

pub fn anchored_dissection(cells: &[Vec<usize>]) -> Option<usize> {
    let anchored = |cell: &Vec<usize>| matches!(cell[..], [.., a, b] if b == a + 1);
    dissection(cells).filter(|_| cells.iter().all(anchored))
}
