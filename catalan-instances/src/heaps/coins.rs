//! Coins stacked on an unbroken bottom row.

use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "coin-stacks",
    definition: "Stacks on an unbroken row of n coins in which every higher coin rests on two: \
        coin j on coins j and j + 1 of the row below. The text lists the rows from the bottom, \
        each as its longest unbroken runs `[first,last]`.",
    numbering: "The i-th U ends at the height that counts the coins numbered n + 1 - i.",
    eight: "[[[1,4]],[[2,3]]]",
    pub struct CoinStack {
        /// The rows from the bottom, each as its runs `[first, last]` from the left.
        rows: Vec<Vec<[usize; 2]>>,
    }
}

impl CoinStack {
    fn width(&self) -> usize {
        self.rows.first().map_or(0, |bottom| bottom[0][1])
    }
}

impl Bijection for CoinStack {
    fn normalise(&mut self) {
        for row in &mut self.rows {
            row.sort_unstable();
        }
    }

    fn check(&self) -> Result {
        for (row, i) in self.rows.iter().zip(1_usize..) {
            ensure!(!row.is_empty(), "row {i} is empty");
            ensure!(i > 1 || matches!(row[..], [[1, _]]), "row 1 must be one run from coin 1");
            for &[first, last] in row {
                ensure!(first <= last, "in row {i}, the run [{first},{last}] has no coins");
            }
            let apart = |run: [usize; 2], next: [usize; 2]| next[0].saturating_sub(run[1]) > 1;
            if let Some((_, [a, b], [c, d])) = check::first_disorder(row, apart) {
                refuse!("in row {i}, the runs [{a},{b}] and [{c},{d}] have no gap between them");
            }
        }
        for ([below, row], i) in self.rows.array_windows().zip(2_usize..) {
            for &[first, last] in row {
                let started = &below[..below.partition_point(|run| run[0] <= first)];
                let unsupported = started.last().map_or(first, |run| run[1].max(first));
                ensure!(last < unsupported, "coin {unsupported} of row {i} does not rest on two");
            }
        }
        check::within_limits(self.width())
    }

    fn encode(&self) -> Vec<bool> {
        let ends =
            |end: usize| word::tally(self.width(), self.rows.iter().flatten().map(|r| r[end]));
        let (firsts, lasts) = (ends(0), ends(1));
        let mut coins = 0;
        let area = (1..=self.width()).rev().map(|number| {
            let height = coins + lasts[number];
            coins = height - firsts[number];
            height - 1
        });
        word::from_area(&area.collect::<Vec<_>>())
    }

    fn decode(word: &[bool]) -> Self {
        let area: Vec<_> = word::area(word).collect();
        // The upper rows of a tall stack have one run each.
        let mut rows: Vec<_> = (0..word::height(word)).map(|_| Vec::with_capacity(1)).collect();
        let mut open = 0;
        for (&top, number) in area.iter().rev().zip(1..) {
            for row in rows.iter_mut().take(top + 1).skip(open) {
                row.push([number, number]);
            }
            // Only the top coin can be the last of its run.
            if let Some(run) = rows[top].last_mut() {
                run[1] = number;
            }
            open = top + 1;
        }
        Self { rows }
    }
}
