//! Words that the cycle lemma turns into Dyck words.

use std::cmp::Reverse;

use crate::Result;
use crate::family::Bijection;
use crate::text::Dialect;
use crate::word::{self, D, U};

fn count_steps(word: &[bool]) -> (usize, usize) {
    let ups = word::indices(word, U).count();
    (ups, word.len() - ups)
}

family! {
    name: "chung-feller-paths",
    definition: "Paths of n rises U and n falls D, free to go below height 0, in which half of \
        the rises, rounded down, start below it.",
    numbering: "Put a U in front, rotate until the steps are a U followed by a Dyck word, and \
        take that word.",
    eight: r#""UDUDDUDU""#,
    pub struct ChungFellerPath {
        /// The steps, with `true` for U.
        steps: Vec<bool>,
    }
}

impl Bijection for ChungFellerPath {
    const DIALECT: Dialect = Dialect::Path;

    fn check(&self) -> Result {
        let (n, downs) = count_steps(&self.steps);
        ensure!(n == downs, "the steps U and D must be equally many, but number {n} and {downs}");
        let starts_low = |&(ups, downs): &(usize, usize)| ups < downs;
        let low = word::downs_before_ups(&self.steps).enumerate().filter(starts_low).count();
        ensure!(low == n / 2, "the rises from below height 0 must number {}, not {low}", n / 2);
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        // The mirror image of U followed by a Dyck word is a Dyck word followed by D.
        let cycle = word::mirrored(&self.steps).chain([D]).collect();
        word::mirrored(&word::from_cycle(cycle)).collect()
    }

    fn decode(word: &[bool]) -> Self {
        let mut cycle = [&[U], word].concat();
        // Cutting the cycle at the k-th of these rises leaves exactly k others below height 0.
        let mut rises: Vec<_> =
            word::area(&cycle).zip(word::indices(&cycle, U).map(Reverse)).collect();
        let (_, &mut (_, Reverse(cut)), _) = rises.select_nth_unstable(word.len() / 4);
        cycle.rotate_left(cut + 1);
        cycle.pop();
        Self { steps: cycle }
    }
}

family! {
    name: "binary-necklaces",
    definition: "Cycles of n beads U and n + 1 beads D, where rotations count as the same and \
        reflections need not. The text is the rotation that comes first in the alphabet.",
    numbering: "Rotate until the beads are a Dyck word followed by a D, and take that word.",
    eight: r#""DDUDDUUDU""#,
    pub struct BinaryNecklace {
        /// The beads in their least rotation, with `true` for U.
        beads: Vec<bool>,
    }
}

impl Bijection for BinaryNecklace {
    const DIALECT: Dialect = Dialect::Path;

    fn normalise(&mut self) {
        word::rotate_to_least(&mut self.beads, D);
    }

    fn check(&self) -> Result {
        let (ups, downs) = count_steps(&self.beads);
        ensure!(downs == ups + 1, "there must be one more D than U, not {downs} D and {ups} U");
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_cycle(self.beads.clone())
    }

    fn decode(word: &[bool]) -> Self {
        let mut necklace = Self { beads: [word, &[D]].concat() };
        necklace.normalise();
        necklace
    }
}
