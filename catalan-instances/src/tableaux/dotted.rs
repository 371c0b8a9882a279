//! Young diagrams with a dot in each column.

use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "catalan-tableaux",
    definition: "Young diagrams with n rows and columns in all, counting empty rows, and one dot \
        in each column, such that no cell has dots both above it and to its left. \
        The text is `[row lengths,dots]`, each dot as its row, counted from 1 at the top.",
    numbering: "Follow the border from the top right. Passing a row makes it live, and passing a \
        column ends the live rows below its dot. The i-th U ends at the height that counts the \
        live rows after i moves.",
    eight: "[[2,2],[1,2]]",
    pub struct CatalanTableau {
        /// The lengths of the rows, from the top.
        rows: Vec<usize>,
        /// For each column from the left, the row of its dot, counted from 1.
        dots: Vec<usize>,
    }
}

impl CatalanTableau {
    /// Follows the border and returns the area sequence. A row is live while no column passed so
    /// far has put a dot above one of its cells; only live rows can take further dots.
    fn follow_border(&self) -> Result<Vec<usize>> {
        let mut area = Vec::with_capacity(self.rows.len() + self.dots.len());
        let mut live = Vec::new();
        let mut ended_by_column = vec![0; self.rows.len() + 1];
        for (&length, row) in self.rows.iter().zip(1..) {
            live.push(row);
            area.push(live.len() - 1);
            let length_below = self.rows.get(row).copied().unwrap_or(0);
            for column in (length_below + 1..=length).rev() {
                let dot = self.dots[column - 1];
                ensure!((1..=row).contains(&dot), "column {column} has no row {dot} for its dot");
                let ended = ended_by_column[dot];
                ensure!(
                    ended == 0,
                    "the cell in row {dot}, column {ended} has dots above it and to its left"
                );
                while let Some(lower) = live.pop_if(|lower| *lower > dot) {
                    ended_by_column[lower] = column;
                }
                area.push(live.len() - 1);
            }
        }
        Ok(area)
    }
}

impl Bijection for CatalanTableau {
    fn check(&self) -> Result {
        check::young_diagram(&self.rows)?;
        let (columns, dots) = (self.rows.first().copied().unwrap_or(0), self.dots.len());
        ensure!(columns == dots, "the columns number {columns}, but the dots {dots}");
        self.follow_border().map(drop)
    }

    fn encode(&self) -> Vec<bool> {
        word::from_area(&self.follow_border().expect("the tableau was checked"))
    }

    fn decode(word: &[bool]) -> Self {
        let (mut columns_passed, mut dots) = (Vec::new(), Vec::new());
        let mut live = Vec::new();
        for height in word::area(word) {
            if height == live.len() {
                columns_passed.push(dots.len());
                live.push(columns_passed.len());
            } else {
                live.truncate(height + 1);
                dots.push(live[height]);
            }
        }
        dots.reverse();
        let rows = columns_passed.into_iter().map(|passed| dots.len() - passed).collect();
        Self { rows, dots }
    }
}
