//! Tilings of a staircase by as few rectangles as it has steps.

use crate::family::Bijection;
use crate::{Result, word};

family! {
    name: "staircase-tilings",
    definition: "Divisions into n rectangles of the staircase whose rows, from the top, have n \
        cells down to 1. The text is the sorted list of rectangles `[top,left,bottom,right]`, \
        as inclusive rows and columns counted from 1.",
    numbering: "The top left rectangle gives `U L D R`, where L is the staircase below it and R \
        is the one to its right.",
    eight: "[[1,1,2,3],[1,4,1,4],[3,1,4,1],[3,2,3,2]]",
    pub struct StaircaseTiling {
        /// The rectangles `[top, left, bottom, right]` in sorted order.
        rectangles: Vec<[usize; 4]>,
    }
}

impl Bijection for StaircaseTiling {
    fn normalise(&mut self) {
        self.rectangles.sort_unstable();
    }

    fn check(&self) -> Result {
        let n = self.rectangles.len();
        for &[top, left, bottom, right] in &self.rectangles {
            let name = format_args!("the rectangle [{top},{left},{bottom},{right}]");
            ensure!(top <= bottom && left <= right, "{name} has no cells");
            let reach = bottom.saturating_add(right);
            ensure!(top > 0 && left > 0 && reach <= n + 1, "{name} leaves the staircase");
            // No rectangle holds the last cells of two rows, so each must hold one.
            ensure!(reach == n + 1, "{name} falls short of the stepped edge");
        }
        let split = |[top, left]: [usize; 2]| {
            if top + left > n + 1 {
                return Ok(None);
            }
            let found = self.rectangles.binary_search_by_key(&[top, left], |r| [r[0], r[1]]);
            let Ok([.., bottom, right]) = found.map(|index| self.rectangles[index]) else {
                refuse!("the rectangles leave a gap or overlap at row {top}, column {left}");
            };
            Ok(Some([[bottom + 1, left], [top, right + 1]]))
        };
        word::try_unfold([1, 1], split).map(drop)
    }

    fn encode(&self) -> Vec<bool> {
        let columns = self.rectangles.iter().map(|rectangle| rectangle[1] - 1);
        word::from_ascents(&word::tally(self.rectangles.len(), columns))
    }

    fn decode(word: &[bool]) -> Self {
        let mut rectangles = Vec::with_capacity(word.len() / 2);
        word::descend(word, [1, 1], |[top, left], size_below, size_beside| {
            let (bottom, right) = (top + size_beside, left + size_below);
            rectangles.push([top, left, bottom, right]);
            [[bottom + 1, left], [top, right + 1]]
        });
        rectangles.sort_unstable();
        Self { rectangles }
    }
}
