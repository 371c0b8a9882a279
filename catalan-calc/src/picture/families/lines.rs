//! Pictures that run from left to right: paths, arc diagrams and trees.

use std::ops::RangeInclusive;

use super::sketch::{ENTRY, GUIDE, LINE, NOTE, REGION, Sketch, UNIT};
use crate::picture::svg::{MUTED, Paint, Point, TINT, float};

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

/// A tree given as nested arrays, with its leaves evenly spaced and each parent over its children.
pub(super) fn tree(text: &str) -> Sketch {
    let mut sketch = Sketch::default();
    let mut vertices = Vec::new();
    // The children placed so far, for each vertex on the way down from the root.
    let mut ancestors: Vec<Vec<Point>> = Vec::new();
    let mut leaves = 0;
    for bracket in text.chars().filter(|&c| c != ',') {
        if bracket == '[' {
            ancestors.push(Vec::new());
            continue;
        }
        let children = ancestors.pop().unwrap_or_default();
        let x = if let Some((first, last)) = children.first().zip(children.last()) {
            first.0.midpoint(last.0)
        } else {
            leaves += 1;
            UNIT * float(leaves)
        };
        let vertex = (x, -UNIT * float(ancestors.len()));
        for child in children {
            sketch.line([vertex, child], LINE);
        }
        if let Some(siblings) = ancestors.last_mut() {
            siblings.push(vertex);
        }
        vertices.push(vertex);
    }
    for vertex in vertices {
        sketch.dot(vertex);
    }
    sketch
}

/// A search tree with its keys in order from the left.
pub(super) fn search_tree(parents: &[usize]) -> Sketch {
    let mut sketch = Sketch::default();
    let radius = (ENTRY.width(&parents.len().to_string()) / 2.0 + 3.0).max(9.0);
    let mut children = vec![Vec::new(); parents.len() + 1];
    for (&parent, key) in parents.iter().zip(1..) {
        children[parent].push(key);
    }
    let mut pending = vec![(0, None)];
    while let Some((key, place)) = pending.pop() {
        for &child in &children[key] {
            let y = place.map_or(0.0, |(_, y): Point| y - 3.0 * radius);
            let below = (2.2 * radius * float(child), y);
            sketch.line(place.into_iter().chain([below]), LINE);
            pending.push((child, Some(below)));
        }
        if let Some(place) = place {
            sketch.disc(place, radius, REGION);
            sketch.label(place, &key, ENTRY);
        }
    }
    sketch
}
