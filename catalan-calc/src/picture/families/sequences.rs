//! Pictures of integer sequences, and of the swaps and letters that make up a permutation.

use super::sketch::{ENTRY, GUIDE, LINE, NOTE, REGION, Sketch, UNIT};
use crate::picture::svg::{MUTED, Paint, Point, TINT, float};

/// The side of a cell that has room for any number up to `greatest`.
fn cell_side(greatest: usize) -> f64 {
    (ENTRY.width(&greatest.to_string()) + 6.0).max(0.8 * UNIT)
}

/// Each entry as a column of cells, in a faint staircase whose first column is `first_bound` high.
pub(super) fn columns(entries: &[usize], first_bound: usize) -> Sketch {
    let mut sketch = Sketch::default();
    let side = cell_side(entries.len());
    let corner = |x, y| (side * float(x), side * float(y));
    for x in 0..entries.len() {
        sketch.rectangle(corner(x, 0), corner(x + 1, first_bound + x), GUIDE);
    }
    sketch.line([corner(0, 0), corner(entries.len(), 0)], Paint::stroke(MUTED, 1.0));
    for (x, &entry) in entries.iter().enumerate() {
        for y in 0..entry {
            sketch.rectangle(corner(x, y), corner(x + 1, y + 1), REGION);
        }
        sketch.label((corner(x, 0).0 + side / 2.0, -12.0), &entry, ENTRY);
    }
    sketch
}

/// A path north and east, with the whole cells between it and the diagonal counted in each row.
pub(super) fn area(entries: &[usize]) -> Sketch {
    let mut sketch = Sketch::default();
    let (n, side) = (entries.len(), cell_side(entries.len()));
    let corner = |x, y| (side * float(x), side * float(y));
    for line in 0..=n {
        sketch.line([corner(0, line), corner(line, line), corner(line, n)], GUIDE);
    }
    sketch.line([corner(0, n), corner(0, 0), corner(n, n)], Paint::stroke(MUTED, 1.0));
    let mut path = Vec::new();
    for (y, &entry) in entries.iter().enumerate() {
        for x in y - entry..y {
            sketch.rectangle(
                corner(x, y),
                corner(x + 1, y + 1),
                Paint::stroke(MUTED, 0.5).filled(TINT),
            );
        }
        path.extend([corner(y - entry, y), corner(y - entry, y + 1)]);
        sketch.label((-0.7 * side, corner(0, y).1 + side / 2.0), &entry, ENTRY);
    }
    sketch.line(path.into_iter().chain([corner(n, n)]), LINE);
    sketch
}

/// The path that rises by one less than each entry, and ends on its first step below the start.
pub(super) fn lukasiewicz_path(entries: &[usize]) -> Sketch {
    let mut sketch = Sketch::default();
    let side = cell_side(entries.len());
    let mut points: Vec<Point> = vec![(0.0, 0.0)];
    for (place, &entry) in entries.iter().enumerate() {
        let (x, y) = points[place];
        points.push((x + side, y + side * (float(entry) - 1.0)));
        sketch.label((x + side / 2.0, -side - 10.0), &entry, ENTRY);
    }
    sketch.polygon(points[..entries.len()].iter().copied(), Paint::fill(TINT));
    sketch.line([(0.0, 0.0), (side * float(entries.len()), 0.0)], Paint::stroke(MUTED, 1.0));
    sketch.line(points.iter().copied(), LINE);
    for point in points {
        sketch.dot(point);
    }
    sketch
}

/// Each entry under its place, with an arc that reaches that many places to the right.
pub(super) fn leaps(entries: &[usize]) -> Sketch {
    let mut sketch = Sketch::default();
    let x = |place| cell_side(entries.len()) * float(place);
    sketch.line([(0.0, 0.0), (x(entries.len().saturating_sub(1)), 0.0)], GUIDE);
    for (place, &entry) in entries.iter().enumerate().filter(|(_, entry)| **entry > 0) {
        sketch.arch(x(place), x(place + entry));
    }
    for (place, entry) in entries.iter().enumerate() {
        sketch.dot((x(place), 0.0));
        sketch.label((x(place), -12.0), entry, ENTRY);
    }
    sketch
}

/// Two rows of bricks as long as the parts, with the ends of matching bricks joined.
pub(super) fn compositions(first: &[usize], second: &[usize]) -> Sketch {
    let mut sketch = Sketch::default();
    let mut ends = [0.0; 2];
    for (&upper, &lower) in first.iter().zip(second) {
        for (end, (part, low)) in ends.iter_mut().zip([(upper, UNIT), (lower, -UNIT)]) {
            let start = std::mem::replace(end, *end + UNIT * float(part));
            sketch.rectangle((start, low), (*end, low + UNIT), REGION);
            sketch.label((start.midpoint(*end), low + UNIT / 2.0), &part, ENTRY);
        }
        sketch.line([(ends[0], UNIT), (ends[1], 0.0)], Paint::stroke(MUTED, 1.0));
    }
    sketch
}

/// A wire for each number, and from left to right a rung between the two that each swap exchanges.
pub(super) fn ladder(swaps: &[[usize; 2]]) -> Sketch {
    let mut sketch = Sketch::default();
    let n = swaps.len();
    let point = |place, wire| (0.8 * UNIT * float(place), 0.8 * UNIT * float(wire));
    for wire in 0..=n {
        sketch.line([point(0, wire), point(n + 1, wire)], Paint::stroke(MUTED, 1.0));
        sketch.label((-0.6 * cell_side(n), point(0, wire).1), &wire, NOTE);
    }
    for (&wires, place) in swaps.iter().zip(1..) {
        let ends = wires.map(|wire| point(place, wire));
        sketch.line(ends, LINE);
        for end in ends {
            sketch.dot(end);
        }
    }
    sketch
}

/// The heap of a word: the letter i is a piece across strands i and i + 1, dropped in its turn.
pub(super) fn heap(strands: usize, runs: &[[usize; 2]]) -> Sketch {
    const OVERHANG: f64 = 0.3;

    let mut sketch = Sketch::default();
    let side = cell_side(strands);
    let mut heights = vec![0; strands + 1];
    let mut pieces = Vec::new();
    for letter in runs.iter().flat_map(|&[high, low]| (low..=high).rev()) {
        let level = heights[letter].max(heights[letter + 1]);
        heights[letter..=letter + 1].fill(level + 1);
        pieces.push((letter, side * float(level)));
    }
    let top = side * (float(heights.into_iter().max().unwrap_or(0)) + 0.5);
    for x in (1..=strands).map(|strand| side * float(strand)) {
        sketch.line([(x, -0.3 * side), (x, top)], Paint::stroke(MUTED, 1.0));
    }
    for (letter, low) in pieces {
        let (middle, reach) = (side * (float(letter) + 0.5), side * (0.5 + OVERHANG));
        sketch.rectangle((middle - reach, low), (middle + reach, low + side), REGION);
        sketch.label((middle, low + side / 2.0), &letter, ENTRY);
    }
    sketch
}

/// The integers in rows of n from the bottom, with the members shaded. All higher rows are full.
pub(super) fn abacus(least_members: &[u64]) -> Sketch {
    let mut sketch = Sketch::default();
    let n = least_members.len();
    let mut first_rows = vec![0; n];
    for member in least_members.iter().filter_map(|&member| usize::try_from(member).ok()) {
        first_rows[member % n] = member / n;
    }
    let rows = first_rows.iter().max().map_or(0, |row| row + 1);
    let side = cell_side(rows * n).max(UNIT);
    // The gaps go first, so that their faint edges do not cover those of the members.
    for is_member in [false, true] {
        let (paint, font) = if is_member { (REGION, ENTRY) } else { (GUIDE, NOTE) };
        for number in (0..rows * n).filter(|x| is_member == (x / n >= first_rows[x % n])) {
            let (x, y) = (side * float(number % n), side * float(number / n));
            sketch.rectangle((x, y), (x + side, y + side), paint);
            sketch.label((x + side / 2.0, y + side / 2.0), &number, font);
        }
    }
    sketch
}
