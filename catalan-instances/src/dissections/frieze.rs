//! The rows that generate Conway–Coxeter friezes.

use super::Triangulation;
use crate::family::Bijection;
use crate::{Result, word};

family! {
    name: "frieze-quiddities",
    definition: "Sequences of n + 2 integers that, repeated, form the first free row of a \
        Conway-Coxeter frieze. Equivalently, the numbers of triangles at the corners 0 to n + 1 \
        of a triangulated polygon.",
    numbering: "As the triangulation whose triangles the entries count.",
    eight: "[2,2,1,4,1,2]",
    pub struct FriezeQuiddity {
        /// The number of triangles at each corner.
        entries: Vec<usize>,
    }
}

impl FriezeQuiddity {
    /// Cuts off ears from left to right, and counts the triangles by their least corner.
    fn cut_ears(&self) -> Result<Vec<usize>> {
        ensure!(self.entries.len() >= 2, "there must be at least two entries");
        let used_up = |index: usize| {
            let entry = index + 1;
            refuse!("the frieze is not positive: cutting off ears takes entry {entry} below 0")
        };
        let mut ascents = vec![0; self.entries.len() - 1];
        // The corners still on the polygon, each with its number of uncut triangles.
        let mut kept: Vec<(usize, usize)> = Vec::new();
        for (corner, mut remaining) in self.entries.iter().copied().enumerate() {
            while let [.., (before, before_remaining), (_, 1)] = &mut kept[..] {
                if *before_remaining == 0 || remaining == 0 {
                    return used_up(if remaining == 0 { corner } else { *before });
                }
                *before_remaining -= 1;
                remaining -= 1;
                ascents[*before] += 1;
                kept.pop();
            }
            kept.push((corner, remaining));
        }
        let stuck = if kept.len() > 2 { kept.get(1) } else { kept.iter().find(|end| end.1 > 0) };
        if let Some((corner, remaining)) = stuck {
            let entry = corner + 1;
            refuse!(
                "the frieze does not close: cutting off ears leaves entry {entry} at {remaining}"
            );
        }
        Ok(ascents)
    }
}

impl Bijection for FriezeQuiddity {
    fn check(&self) -> Result {
        self.cut_ears().map(drop)
    }

    fn encode(&self) -> Vec<bool> {
        word::from_ascents(&self.cut_ears().expect("the entries were checked"))
    }

    fn decode(word: &[bool]) -> Self {
        let triangulation = Triangulation::decode(word);
        let corners = triangulation.triangles().as_flattened().iter().copied();
        Self { entries: word::tally(word.len() / 2 + 1, corners) }
    }
}
