//! Pictures of intervals on a line: brackets, and the orders and graphs that intervals make.

use super::lines::arcs;
use super::sketch::{ENTRY, NOTE, REGION, Sketch, UNIT};
use crate::picture::svg::float;

const THICKNESS: f64 = 7.0;
const ROW: f64 = 12.0;

/// Bars from a left to a right end, sorted by the left. Each takes the lowest row that has room.
fn bars(intervals: impl IntoIterator<Item = (f64, f64)>) -> Sketch {
    let mut sketch = Sketch::default();
    let mut row_ends: Vec<f64> = Vec::new();
    for (left, right) in intervals {
        let row = row_ends.iter().position(|&end| end < left).unwrap_or(row_ends.len());
        row_ends.resize(row_ends.len().max(row + 1), right);
        row_ends[row] = right;
        let low = ROW * float(row);
        sketch.rectangle((left, low), (right, low + THICKNESS), REGION);
    }
    sketch
}

/// A bar from each place to its entry, over the entries.
pub(super) fn brackets(entries: &[usize]) -> Sketch {
    let spacing = UNIT.max(NOTE.width(&entries.len().to_string()) + 8.0);
    let x = |place| spacing * float(place);
    let margin = 0.35 * spacing;
    let places = || entries.iter().zip(1..);
    let mut sketch = bars(places().map(|(&entry, place)| (x(place) - margin, x(entry) + margin)));
    for (entry, place) in places() {
        sketch.label((x(place), -12.0), entry, ENTRY);
    }
    sketch
}

/// Intervals that are nested or apart, given by the places of their ends.
pub(super) fn nested_intervals(pairs: &[[usize; 2]]) -> Sketch {
    let x = |place| 0.6 * UNIT * float(place);
    bars(pairs.iter().map(|&[left, right]| (x(left), x(right))))
}

/// Intervals of one length, given from the left by how many lie wholly to the left of each.
///
/// Let each hang from the last one that is to its left. It must start after that one ends and
/// before the next one does. So it starts at its depth in that tree, plus a fraction that grows
/// along a walk of the tree in preorder.
pub(super) fn unit_intervals(to_the_left: impl ExactSizeIterator<Item = usize>) -> Sketch {
    let n = to_the_left.len();
    let mut children = vec![Vec::new(); n + 1];
    for (parent, interval) in to_the_left.zip(1..) {
        children[parent].push(interval);
    }
    let length = (5.0 * float(n)).max(2.0 * UNIT);
    let mut starts = vec![0.0; n + 1];
    let (mut pending, mut visited) = (vec![(0, 0.0)], 0.0);
    while let Some((interval, depth)) = pending.pop() {
        starts[interval] = length * (depth + visited / float(n + 1));
        visited += 1.0;
        pending.extend(children[interval].iter().rev().map(|&child| (child, depth + 1.0)));
    }
    bars(starts[1..].iter().map(|&start| (start, start + length)))
}

/// A graph on a line, with an arc for each edge of its sorted maximal cliques.
pub(super) fn cliques(cliques: &[[usize; 2]]) -> Sketch {
    let (mut edges, mut covered) = (Vec::new(), 0);
    for &[first, last] in cliques {
        edges
            .extend((covered + 1..=last).flat_map(|end| (first..end).map(move |from| [from, end])));
        covered = last;
    }
    arcs(1..=covered, &edges)
}
