//! Directed animals on the triangular lattice.

use super::columns::Columns;
use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "directed-animals",
    definition: "Sets of n points `[x,y]` with `0 <= y <= x` in which every point but the origin \
        has another one step to its left, one step below it, or one step diagonally between those. \
        The text is the sorted list of points.",
    numbering: "Each U, starting at height h, adds a point with x - y = h, at the least x + y \
        beyond all the points so far on that diagonal and its two neighbours.",
    eight: "[[0,0],[1,0],[2,1],[2,2]]",
    pub struct DirectedAnimal {
        /// The points `[x, y]` in sorted order.
        points: Vec<[usize; 2]>,
    }
}

impl Bijection for DirectedAnimal {
    fn normalise(&mut self) {
        self.points.sort_unstable();
    }

    fn check(&self) -> Result {
        if let Some((_, [x, y], _)) = check::first_disorder(&self.points, |a, b| a != b) {
            refuse!("the point [{x},{y}] appears twice");
        }
        let mut before: &[[usize; 2]] = &[];
        for line in self.points.chunk_by(|a, b| a[0] == b[0]) {
            for &[x, y] in line {
                ensure!(y <= x, "the point [{x},{y}] is above the diagonal");
                let has = |line: &[_], point| line.binary_search(&point).is_ok();
                let reached = x == 0
                    || has(before, [x - 1, y])
                    || y > 0 && (has(before, [x - 1, y - 1]) || has(line, [x, y - 1]));
                ensure!(reached, "the point [{x},{y}] cannot be reached from the origin");
            }
            before = line;
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        // The points are a heap with a column for each diagonal. Column 0 stays empty, so that
        // the step from height h - 1 to h belongs to column h.
        let n = self.points.len();
        let pieces = self.points.iter().rev().map(|&[x, y]| (x - y + 1, x + y));
        let mut heap = Columns::new(n + 2, pieces);
        let mut height = 0;
        let steps = (0..2 * n).map(|_| {
            let up = heap.is_lower(height + 1, height);
            if up {
                height += 1;
                heap.remove_lowest(height);
            } else {
                height -= 1;
            }
            up
        });
        steps.collect()
    }

    fn decode(word: &[bool]) -> Self {
        // For each diagonal, shifted by one, the least x + y that is beyond all its points.
        let mut free = vec![0; word::height(word) + 2];
        let points = word::area(word).map(|diagonal| {
            let least = free[diagonal].max(free[diagonal + 1]).max(free[diagonal + 2]);
            let y = (least - diagonal).div_ceil(2);
            free[diagonal + 1] = diagonal + 2 * y + 1;
            [diagonal + y, y]
        });
        let mut points: Vec<_> = points.collect();
        points.sort_unstable();
        Self { points }
    }
}
