//! Pictures that run from left to right: paths and arc diagrams.

use std::ops::RangeInclusive;

use super::sketch::{GUIDE, LINE, NOTE, Sketch, UNIT};
use crate::picture::svg::{MUTED, Paint, TINT, float};

const STEP: f64 = 0.7 * UNIT;

/// The paths side by side, each given as its text: U rises, D falls and other letters are level.
pub(super) fn paths(text: &str) -> Sketch {
    let mut sketch = Sketch::default();
    for word in text.split(',') {
        let steps: Vec<_> = word.chars().filter(char::is_ascii_alphabetic).collect();
        let start = (sketch.next_column(), 0.0);
        let mut points = vec![start];
        points.extend(steps.iter().scan(start, |(x, y), &step| {
            *x += STEP;
            *y += STEP * f64::from(i8::from(step == 'U') - i8::from(step == 'D'));
            Some((*x, *y))
        }));
        sketch.polygon(points.iter().copied(), Paint::fill(TINT));
        sketch.line([start, points[steps.len()]], Paint::stroke(MUTED, 1.0));
        sketch.line(points.iter().copied(), LINE);
        for (step, (x, y)) in steps.iter().zip(&points).filter(|step| matches!(step.0, 'A' | 'B')) {
            sketch.label((x + STEP / 2.0, y + 9.0), step, NOTE);
        }
        for point in points {
            sketch.dot(point);
        }
    }
    sketch
}

pub(super) fn arcs(points: RangeInclusive<usize>, arcs: &[[usize; 2]]) -> Sketch {
    let mut sketch = Sketch::default();
    let spacing = STEP.max(NOTE.width(&points.end().to_string()) + 4.0);
    let x = |point| spacing * float(point);
    if !points.is_empty() {
        sketch.line([(x(*points.start()), 0.0), (x(*points.end()), 0.0)], GUIDE);
    }
    for &[start, end] in arcs {
        sketch.arch(x(start), x(end));
    }
    for point in points {
        sketch.dot((x(point), 0.0));
        sketch.label((x(point), -12.0), &point, NOTE);
    }
    sketch
}

/// A partition with an arc from each member of a block to the next.
pub(super) fn linked_blocks(blocks: &[Vec<usize>]) -> Sketch {
    let links: Vec<_> = blocks.iter().flat_map(|block| block.array_windows().copied()).collect();
    arcs(1..=blocks.iter().map(Vec::len).sum(), &links)
}
