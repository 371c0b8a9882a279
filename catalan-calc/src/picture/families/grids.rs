//! Pictures on a grid: permutations, Young diagrams, polyominoes and heaps.

use super::sketch::{ENTRY, GUIDE, LINE, REGION, Sketch, UNIT};
use crate::picture::svg::{ACCENT, FAINT, Paint, Point, float};

/// Cells addressed by row, from the top, and by column, both from 0.
#[derive(Clone, Copy)]
struct Grid {
    left: f64,
    side: f64,
}

impl Grid {
    const PLAIN: Self = Self { left: 0.0, side: UNIT };

    fn corner(self, row: usize, column: usize) -> Point {
        (self.left + self.side * float(column), -self.side * float(row))
    }

    fn centre(self, row: usize, column: usize) -> Point {
        let (x, y) = self.corner(row, column);
        (x + self.side / 2.0, y - self.side / 2.0)
    }

    fn cell(self, sketch: &mut Sketch, row: usize, column: usize, paint: Paint) {
        sketch.rectangle(self.corner(row, column), self.corner(row + 1, column + 1), paint);
    }

    fn rows(self, sketch: &mut Sketch, lengths: impl Iterator<Item = usize>, paint: Paint) {
        for (row, length) in lengths.enumerate() {
            // The left edge shows how many rows are empty.
            sketch.line([self.corner(row, 0), self.corner(row + 1, 0)], paint);
            for column in 0..length {
                self.cell(sketch, row, column, paint);
            }
        }
    }
}

/// The graphs of permutations side by side: entry i is a dot in column i, as high as its value.
pub(super) fn permutations(permutations: &[&[usize]]) -> Sketch {
    let mut sketch = Sketch::default();
    for entries in permutations {
        let n = entries.len();
        let side = (7.0 * UNIT / float(n.max(1))).clamp(UNIT / 2.0, UNIT);
        let grid = Grid { left: sketch.next_column(), side };
        for line in 0..=n {
            sketch.line([grid.corner(line, 0), grid.corner(line, n)], Paint::stroke(FAINT, 1.5));
            sketch.line([grid.corner(0, line), grid.corner(n, line)], Paint::stroke(FAINT, 1.5));
        }
        for (column, entry) in entries.iter().enumerate() {
            sketch.disc(grid.centre(n - entry, column), 0.3 * side, Paint::fill(ACCENT));
        }
    }
    sketch
}

/// A Young diagram over the faint outline of the shape that bounds it.
pub(super) fn young_diagram(rows: &[usize], bound: impl Iterator<Item = usize>) -> Sketch {
    let mut sketch = Sketch::default();
    Grid::PLAIN.rows(&mut sketch, bound, GUIDE);
    Grid::PLAIN.rows(&mut sketch, rows.iter().copied().filter(|&length| length > 0), REGION);
    sketch
}

pub(super) fn dotted_diagram(rows: &[usize], dots: &[usize]) -> Sketch {
    let mut sketch = Sketch::default();
    Grid::PLAIN.rows(&mut sketch, rows.iter().copied(), REGION);
    for (column, row) in dots.iter().enumerate() {
        sketch.dot(Grid::PLAIN.centre(row - 1, column));
    }
    sketch
}

/// Tableaux of two rows, side by side.
pub(super) fn tableaux(tableaux: &[[&[usize]; 2]]) -> Sketch {
    let mut sketch = Sketch::default();
    for rows in tableaux {
        let widest = ENTRY.width(&(rows[0].len() + rows[1].len()).to_string());
        let grid = Grid { left: sketch.next_column(), side: UNIT.max(widest + 6.0) };
        for (row, entries) in rows.iter().enumerate() {
            for (column, entry) in entries.iter().enumerate() {
                grid.cell(&mut sketch, row, column, REGION);
                sketch.label(grid.centre(row, column), entry, ENTRY);
            }
        }
    }
    sketch
}

pub(super) fn tiling(rectangles: &[[usize; 4]]) -> Sketch {
    let mut sketch = Sketch::default();
    for &[top, left, bottom, right] in rectangles {
        let grid = Grid::PLAIN;
        sketch.rectangle(grid.corner(top - 1, left - 1), grid.corner(bottom, right), REGION);
    }
    sketch
}

pub(super) fn polyomino(columns: &[[usize; 2]]) -> Sketch {
    let mut sketch = Sketch::default();
    let height = columns.last().map_or(0, |last| last[1]);
    for (column, &[bottom, top]) in columns.iter().enumerate() {
        for row in height - top..height - bottom {
            Grid::PLAIN.cell(&mut sketch, row, column, REGION);
        }
    }
    sketch
}

pub(super) fn coins(rows: &[Vec<[usize; 2]>]) -> Sketch {
    let mut sketch = Sketch::default();
    for (row, runs) in rows.iter().enumerate() {
        let (shift, y) = (UNIT * float(row) / 2.0, UNIT * float(row) * f64::sqrt(3.0) / 2.0);
        for coin in runs.iter().flat_map(|&[first, last]| first..=last) {
            sketch.disc((UNIT * float(coin) + shift, y), UNIT / 2.0, REGION);
        }
    }
    sketch
}

/// The sorted points of an animal, with every step that leads from one to another.
pub(super) fn animal(points: &[[usize; 2]]) -> Sketch {
    let mut sketch = Sketch::default();
    let place = |[x, y]: [usize; 2]| (UNIT * float(x), UNIT * float(y));
    let width = points.last().map_or(0, |last| last[0]);
    for line in 0..=width {
        sketch.line([[line, 0], [line, line], [width, line]].map(place), GUIDE);
    }
    for &[x, y] in points {
        for next in [[x + 1, y], [x, y + 1], [x + 1, y + 1]] {
            if points.binary_search(&next).is_ok() {
                sketch.line([[x, y], next].map(place), LINE);
            }
        }
    }
    for &point in points {
        sketch.disc(place(point), 5.0, REGION);
    }
    sketch
}
