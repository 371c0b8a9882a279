//! Where the parts of a graph go from left to right.

use super::packing::packed;
use super::svg::{PAGE_WIDTH, float};

/// Rounds of ordering and of placing, each of which goes down the rows and back up.
const SWEEPS: usize = 12;

/// Something that takes room in a row: a node, a label, or an edge that passes through.
pub(super) struct Slot {
    pub(super) row: usize,
    pub(super) width: f64,
    /// The slots in the next row that this one is joined to, in order.
    pub(super) below: Vec<usize>,
}

/// The centre of each slot of a tree, listed parents first: every subtree has a strip of its own,
/// if the page has room for that.
pub(super) fn tree(slots: &[Slot]) -> Vec<f64> {
    let total = |strips: &[f64], slot: &Slot| slot.below.iter().map(|&i| strips[i]).sum::<f64>();
    let mut strips = vec![0.0; slots.len()];
    for (index, slot) in slots.iter().enumerate().rev() {
        strips[index] = slot.width.max(total(&strips, slot));
    }
    if strips[0] > PAGE_WIDTH {
        return packed(slots);
    }
    let mut centres = vec![0.0; slots.len()];
    for (index, slot) in slots.iter().enumerate() {
        let mut left = centres[index] - total(&strips, slot) / 2.0;
        for &child in &slot.below {
            centres[child] = left + strips[child] / 2.0;
            left += strips[child];
        }
    }
    // A parent looks best midway between its outer children, as far as its strip allows.
    for (index, slot) in slots.iter().enumerate().rev() {
        if let (Some(&first), Some(&last)) = (slot.below.first(), slot.below.last()) {
            let play = (strips[index] - slot.width) / 2.0;
            let wanted = centres[first].midpoint(centres[last]);
            centres[index] += (wanted - centres[index]).clamp(-play, play);
        }
    }
    centres
}

/// The centre of each slot of a DAG, by Sugiyama's method: each row is sorted by where the
/// neighbours of its slots are, which undoes most crossings, then moved as near them as it can be.
pub(super) fn layered(slots: &[Slot]) -> Vec<f64> {
    let mut rows = vec![Vec::new(); slots.iter().map(|slot| slot.row + 1).max().unwrap_or(0)];
    let mut above = vec![Vec::new(); slots.len()];
    for (index, slot) in slots.iter().enumerate() {
        rows[slot.row].push(index);
        for &next in &slot.below {
            above[next].push(index);
        }
    }
    let mut centres = vec![0.0; slots.len()];
    for sweep in 0..2 * SWEEPS {
        let is_ordering = sweep < SWEEPS;
        let passes = (0..rows.len()).map(|row| (row, true));
        for (row, is_down) in passes.chain((0..rows.len()).rev().map(|row| (row, false))) {
            let pull = |&index: &usize| {
                let ups = if is_down || !is_ordering { &above[index][..] } else { &[] };
                let downs = if is_down && is_ordering { &[] } else { &slots[index].below[..] };
                let sum: f64 = ups.iter().chain(downs).map(|&next| centres[next]).sum();
                let count = ups.len() + downs.len();
                (index, if count == 0 { centres[index] } else { sum / float(count) })
            };
            let mut wanted: Vec<_> = rows[row].iter().map(pull).collect();
            if is_ordering {
                wanted.sort_by(|(_, x), (_, y)| x.total_cmp(y));
                rows[row] = wanted.iter().map(|&(index, _)| index).collect();
            }
            spread(&wanted, slots, &mut centres);
        }
    }
    centres
}

/// Places a row in order and without overlap, with the least squared distance from where its
/// slots are `wanted`: neighbours that would overlap are pooled and move as one.
fn spread(wanted: &[(usize, f64)], slots: &[Slot], centres: &mut [f64]) {
    // How far right of its place in a packed row each pool goes, and how many slots it has.
    let mut pools: Vec<(f64, usize)> = Vec::new();
    let mut left = 0.0;
    for &(index, centre) in wanted {
        centres[index] = left + slots[index].width / 2.0;
        left += slots[index].width;
        let (mut shift, mut count) = (centre - centres[index], 1);
        while let Some((other, others)) = pools.pop_if(|&mut (other, _)| other > shift) {
            shift = (shift * float(count) + other * float(others)) / float(count + others);
            count += others;
        }
        pools.push((shift, count));
    }
    let shifts = pools.into_iter().flat_map(|(shift, count)| std::iter::repeat_n(shift, count));
    for (&(index, _), shift) in wanted.iter().zip(shifts) {
        centres[index] += shift;
    }
}
