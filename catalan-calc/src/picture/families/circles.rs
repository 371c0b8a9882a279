//! Pictures on a circle: polygons, partitions, chords, necklaces and Kepler towers.

use std::f64::consts::TAU;

use super::sketch::{ENTRY, GUIDE, LINE, NOTE, REGION, Sketch, UNIT};
use crate::picture::svg::{ACCENT, FAINT, Font, MUTED, PAPER, Paint, Point, float};

const LEAST_RADIUS: f64 = 3.2 * UNIT;
const SPACING: f64 = 1.4 * UNIT;

/// The point this many turns clockwise from the bottom of a circle.
fn polar(radius: f64, turns: f64) -> Point {
    let (sine, cosine) = (TAU * turns).sin_cos();
    (-radius * sine, -radius * cosine)
}

/// Points numbered clockwise from 0, with the gap between the last and the first at the bottom.
struct Circle {
    points: usize,
    radius: f64,
}

impl Circle {
    fn new(points: usize) -> Self {
        Self { points, radius: LEAST_RADIUS.max(float(points) * SPACING / TAU) }
    }

    fn outside(&self, index: usize, distance: f64) -> Point {
        polar(self.radius + distance, (float(index) + 0.5) / float(self.points))
    }

    fn at(&self, index: usize) -> Point {
        self.outside(index, 0.0)
    }

    fn outline(&self) -> Sketch {
        let mut sketch = Sketch::default();
        sketch.disc((0.0, 0.0), self.radius, Paint::stroke(FAINT, 1.5));
        sketch
    }

    fn mark(&self, sketch: &mut Sketch, labels: impl Iterator<Item = usize>, font: Font) {
        for (index, label) in labels.take(self.points).enumerate() {
            sketch.dot(self.at(index));
            sketch.label(self.outside(index, 14.0), &label, font);
        }
    }
}

/// A polygon cut into cells. Its corners show their numbers, or else the given `counts`.
pub(super) fn dissection(cells: &[impl AsRef<[usize]>], counts: Option<&[usize]>) -> Sketch {
    let circle = Circle::new(2 + cells.iter().map(|cell| cell.as_ref().len() - 2).sum::<usize>());
    let mut sketch = Sketch::default();
    sketch.polygon((0..circle.points).map(|corner| circle.at(corner)), LINE);
    for cell in cells {
        sketch.polygon(cell.as_ref().iter().map(|&corner| circle.at(corner)), REGION);
    }
    match counts {
        Some(counts) => circle.mark(&mut sketch, counts.iter().copied(), ENTRY),
        None => circle.mark(&mut sketch, 0.., NOTE),
    }
    sketch
}

pub(super) fn partition(blocks: &[Vec<usize>]) -> Sketch {
    let circle = Circle::new(blocks.iter().map(Vec::len).sum());
    let mut sketch = circle.outline();
    for block in blocks {
        sketch.polygon(block.iter().map(|point| circle.at(point - 1)), REGION);
    }
    circle.mark(&mut sketch, 1.., NOTE);
    sketch
}

pub(super) fn marked_chords(partners: &[usize]) -> Sketch {
    let circle = Circle::new(partners.len());
    let mut sketch = circle.outline();
    for (index, &partner) in partners.iter().enumerate() {
        if partner == index + 1 {
            sketch.disc(circle.at(index), 7.0, REGION);
        } else if partner > index {
            sketch.line([circle.at(index), circle.at(partner - 1)], LINE);
        }
    }
    circle.mark(&mut sketch, 1.., NOTE);
    sketch
}

/// U beads are solid and D beads hollow.
pub(super) fn necklace(beads: &[bool]) -> Sketch {
    let circle = Circle::new(beads.len());
    let mut sketch = circle.outline();
    for (index, &up) in beads.iter().enumerate() {
        sketch.disc(circle.at(index), 8.0, REGION.filled(if up { ACCENT } else { PAPER }));
    }
    sketch
}

/// The tower from above, its walls and their rings going outwards. A brick is a little longer
/// than its place, so that it overlaps those that it rests on.
pub(super) fn kepler_tower(walls: &[Vec<Vec<usize>>]) -> Sketch {
    const RING_GAP: f64 = 8.0;
    const BRICK_PLACES: f64 = 1.3;
    const BRICK_SEGMENTS: u8 = 32;

    let mut sketch = Sketch::default();
    let (mut radius, mut places) = (RING_GAP / 2.0, 1.0);
    for rings in walls {
        places *= 2.0;
        radius = f64::max(radius, places * RING_GAP / TAU) + RING_GAP / 2.0;
        sketch.disc((0.0, 0.0), radius, Paint::stroke(MUTED, 1.0));
        for ring in rings {
            radius += RING_GAP;
            sketch.disc((0.0, 0.0), radius, GUIDE);
            for &place in ring {
                let along =
                    |step| BRICK_PLACES * (f64::from(step) / f64::from(BRICK_SEGMENTS) - 0.5);
                let point = |step| polar(radius, (float(place) - 0.5 + along(step)) / places);
                sketch.line((0..=BRICK_SEGMENTS).map(point), Paint::stroke(ACCENT, 4.0));
            }
        }
        radius += RING_GAP / 2.0;
    }
    sketch
}

/// The residues modulo one more than the number of members, with a counter beside each for every
/// time that it is chosen.
pub(super) fn clock(members: &[usize]) -> Sketch {
    const COUNTER: f64 = 5.0;

    let circle = Circle::new(members.len() + 1);
    let mut sketch = circle.outline();
    for residue in 0..circle.points {
        sketch.dot(circle.at(residue));
        sketch.label(circle.outside(residue, -14.0), &residue, NOTE);
    }
    for copies in members.chunk_by(usize::eq) {
        for (&member, place) in copies.iter().zip(1..) {
            sketch.disc(circle.outside(member, 2.2 * COUNTER * float(place)), COUNTER, REGION);
        }
    }
    sketch
}
