//! Parallelogram polyominoes.

use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "parallelogram-polyominoes",
    definition: "Shapes enclosed by two paths of n + 1 steps right or up that meet only at their \
        ends; for n = 0, the empty shape. The text lists the columns from the left, each as the \
        heights `[bottom,top]` of its lower and upper edges, starting from 0.",
    numbering: "The word has a peak for each column, as high as the column is long. Each valley is \
        one lower than the number of rows that the columns on its two sides share.",
    eight: "[[0,2],[0,2],[1,2]]",
    pub struct ParallelogramPolyomino {
        /// The columns `[bottom, top]` from the left; each has `top - bottom` cells.
        columns: Vec<[usize; 2]>,
    }
}

impl ParallelogramPolyomino {
    fn size(&self) -> usize {
        self.columns.last().map_or(0, |last| last[1].saturating_add(self.columns.len() - 1))
    }
}

impl Bijection for ParallelogramPolyomino {
    fn check(&self) -> Result {
        for (&[bottom, top], i) in self.columns.iter().zip(1_usize..) {
            ensure!(i > 1 || bottom == 0, "column 1 starts at height {bottom}, not 0");
            ensure!(bottom < top, "column {i} has no cells");
        }
        for ([before, [bottom, top]], i) in self.columns.array_windows().zip(2_usize..) {
            ensure!(*bottom >= before[0], "column {i} starts lower than the one before");
            ensure!(*top >= before[1], "column {i} ends lower than the one before");
            ensure!(*bottom < before[1], "column {i} shares no row with the one before");
        }
        check::within_limits(self.size())
    }

    fn encode(&self) -> Vec<bool> {
        let joints = self.columns.array_windows().zip(1..);
        word::from_valleys(
            self.size(),
            joints.map(|([left, right], k)| [right[0] + k, left[1] + k]),
        )
    }

    fn decode(word: &[bool]) -> Self {
        let columns = word::peaks(word).enumerate().map(|(k, [i, j])| [i - 1 - k, j - k]);
        Self { columns: columns.collect() }
    }
}
