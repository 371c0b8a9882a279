//! A narrow layout for a wide tree, in which subtrees reach under each other.

use super::layout::Slot;
use super::svg::float;

/// The centre of each slot of a tree, listed parents first. Each subtree is pushed against those to
/// its left until they touch in some row, as Reingold and Tilford do. Takes linear time.
pub(super) fn packed(slots: &[Slot]) -> Vec<f64> {
    let mut outlines: Vec<Outline> = slots.iter().map(|_| Outline::default()).collect();
    // First from the centre of the parent, and in the end from that of the root.
    let mut centres = vec![0.0; slots.len()];
    for (index, slot) in slots.iter().enumerate().rev() {
        let mut outline = Outline::default();
        let mut last = 0.0;
        for &child in &slot.below {
            last = outline.adjoin(std::mem::take(&mut outlines[child]));
            centres[child] = last;
        }
        for &child in &slot.below {
            centres[child] -= last / 2.0;
        }
        outline.shift -= last / 2.0;
        outline.rows.push([-slot.width / 2.0, slot.width / 2.0].map(|side| side - outline.shift));
        outlines[index] = outline;
    }
    for (index, slot) in slots.iter().enumerate() {
        for &child in &slot.below {
            centres[child] += centres[index];
        }
    }
    centres
}

/// The distance between the rows of a picture of this width: the `usual` one, unless that leaves it
/// so flat that its edges would merge. A picture of many rows comes out about square.
pub(super) fn row_height(usual: f64, width: f64, slots: &[Slot]) -> f64 {
    const SPARE_ROWS: usize = 5;
    let rows = slots.iter().map(|slot| slot.row).max().unwrap_or(0);
    usual.max(width / float(rows + SPARE_ROWS))
}

/// How far some subtrees reach to each side in each row.
#[derive(Default)]
struct Outline {
    /// The left and the right end, less `shift`, from the lowest row up.
    rows: Vec<[f64; 2]>,
    shift: f64,
}

impl Outline {
    /// Puts another on the right, with their top rows level, and returns how far that had to move.
    /// Only the rows that they share are visited.
    fn adjoin(&mut self, mut other: Self) -> f64 {
        let shared = self.rows.iter().rev().zip(other.rows.iter().rev());
        let overlaps = shared.map(|(ours, theirs)| ours[1] + self.shift - theirs[0] - other.shift);
        let distance = overlaps.fold(0.0, f64::max);
        other.shift += distance;
        // The deeper one is kept, and takes its outer side from the other.
        let mut side = 1;
        if other.rows.len() > self.rows.len() {
            std::mem::swap(self, &mut other);
            side = 0;
        }
        for (kept, outer) in self.rows.iter_mut().rev().zip(other.rows.iter().rev()) {
            kept[side] = outer[side] + other.shift - self.shift;
        }
        distance
    }
}
