//! Young diagrams, each given as exactly n row lengths.

use crate::family::Bijection;
use crate::text::Dialect;
use crate::{Result, check, word};

family! {
    name: "staircase-partitions",
    definition: "Young diagrams that fit inside the staircase with rows of n - 1 cells down to 0. \
        The text lists the lengths of all n rows, empty or not.",
    numbering: "The i-th row from the bottom counts the D steps before the i-th U.",
    eight: "[3,1,0,0]",
    pub struct StaircasePartition {
        /// The lengths of the n rows, from the top.
        rows: Vec<usize>,
    }
}

/// The least size whose staircase holds these rows.
fn least_staircase(rows: &[usize]) -> usize {
    rows.iter().zip(1..).map(|(length, i)| length.saturating_add(i)).max().unwrap_or(0)
}

impl Bijection for StaircasePartition {
    const DIALECT: Dialect = Dialect::Diagram { least_size: least_staircase };

    fn check(&self) -> Result {
        check::young_diagram(&self.rows)?;
        for (&length, i) in self.rows.iter().zip(1..) {
            let room = self.rows.len() - i;
            ensure!(length <= room, "row {i} has length {length}, but the staircase allows {room}");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_downs_before_ups(self.rows.iter().rev().copied())
    }

    fn decode(word: &[bool]) -> Self {
        let mut rows: Vec<_> = word::downs_before_ups(word).collect();
        rows.reverse();
        Self { rows }
    }
}

family! {
    name: "column-dominant-partitions",
    definition: "Young diagrams that fit inside a square of side n - 1 and in which column i is \
        at least as long as row i wherever the two meet. The text lists the lengths of n rows, \
        empty or not.",
    numbering: "Each cell of the diagonal, with a cells to its right and b below it, is a valley \
        of the word: the (b + 2)-th U comes right after the (a + 1)-th D.",
    eight: "[3,2,2,0]",
    pub struct ColumnDominantPartition {
        /// The lengths of the n rows, from the top.
        rows: Vec<usize>,
    }
}

/// The first `n` column lengths of a diagram whose rows have at most `n` cells.
fn conjugate(n: usize, rows: &[usize]) -> Vec<usize> {
    let mut longer = rows.len();
    let counts = word::tally(n, rows.iter().copied());
    let columns = counts[..n].iter().map(|count| {
        longer -= count;
        longer
    });
    columns.collect()
}

impl ColumnDominantPartition {
    /// For each cell of the diagonal, the numbers of cells to its right and below it.
    fn hooks(&self) -> Vec<[usize; 2]> {
        let lines = self.rows.iter().zip(conjugate(self.rows.len(), &self.rows)).zip(1..);
        lines.map_while(|((row, column), i)| Some([row.checked_sub(i)?, column - i])).collect()
    }
}

/// The least size whose square holds these rows.
fn least_square(rows: &[usize]) -> usize {
    rows.first().map_or(0, |&top| top.max(rows.len()).saturating_add(1))
}

impl Bijection for ColumnDominantPartition {
    const DIALECT: Dialect = Dialect::Diagram { least_size: least_square };

    fn check(&self) -> Result {
        check::young_diagram(&self.rows)?;
        let n = self.rows.len();
        ensure!(self.rows.first().is_none_or(|&top| top < n), "row 1 must be shorter than {n}");
        ensure!(self.rows.last().is_none_or(|&last| last == 0), "row {n} is last but not empty");
        for ([arm, leg], i) in self.hooks().into_iter().zip(1_usize..) {
            ensure!(arm <= leg, "row {i} is longer than column {i}");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let valleys = self.hooks().into_iter().rev().map(|[arm, leg]| [arm + 1, leg + 2]);
        word::from_valleys(self.rows.len(), valleys)
    }

    fn decode(word: &[bool]) -> Self {
        let mut valleys: Vec<_> = word::valleys(word).collect();
        valleys.reverse();
        let columns: Vec<_> = valleys.iter().enumerate().map(|(k, [_, j])| k + j - 1).collect();
        // The columns through the diagonal determine the rows below it, but not those through it.
        let mut rows = conjugate(word.len() / 2, &columns);
        for (k, [i, _]) in valleys.into_iter().enumerate() {
            rows[k] = k + i;
        }
        Self { rows }
    }
}
