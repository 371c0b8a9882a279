//! Sequences in which each entry is bounded by its place and by the entries before it.

use crate::family::Bijection;
use crate::{Result, word};

family! {
    name: "nondecreasing-parking-functions",
    definition: "Sequences of n integers that never decrease and have their i-th entry between \
        1 and i.",
    numbering: "Entry i, less 1, counts the D steps before the i-th U.",
    eight: "[1,1,2,4]",
    pub struct NondecreasingParkingFunction {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for NondecreasingParkingFunction {
    fn check(&self) -> Result {
        let mut previous = 1;
        for (&entry, i) in self.entries.iter().zip(1..) {
            ensure!((1..=i).contains(&entry), "entry {i} is {entry}, outside the range 1 to {i}");
            ensure!(entry >= previous, "entry {i} decreases from {previous} to {entry}");
            previous = entry;
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_downs_before_ups(self.entries.iter().map(|entry| entry - 1))
    }

    fn decode(word: &[bool]) -> Self {
        Self { entries: word::downs_before_ups(word).map(|downs| downs + 1).collect() }
    }
}

family! {
    name: "area-sequences",
    definition: "Sequences of n non-negative integers that start at 0 and go up by at most 1 at \
        a time.",
    numbering: "The i-th U starts at the height given by entry i.",
    eight: "[0,1,1,0]",
    pub struct AreaSequence {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for AreaSequence {
    fn check(&self) -> Result {
        let mut bound = 0;
        for (&entry, i) in self.entries.iter().zip(1_usize..) {
            ensure!(i > 1 || entry == 0, "entry 1 is {entry}, not 0");
            ensure!(entry <= bound, "entry {i} goes up by more than 1, to {entry}");
            bound = entry + 1;
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_area(&self.entries)
    }

    fn decode(word: &[bool]) -> Self {
        Self { entries: word::area(word).collect() }
    }
}

family! {
    name: "catalan-codes",
    definition: "Sequences of n non-negative integers in which each positive entry, added to its \
        place (from 1), gives a greater sum than the positive entries before it, and at most n.",
    numbering: "Each positive entry a at place i is a valley of the word: the (i + a)-th U comes \
        right after the i-th D.",
    eight: "[2,0,1,0]",
    pub struct CatalanCode {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl CatalanCode {
    /// The place of each positive entry, and the sum of the two.
    fn arcs(&self) -> impl Iterator<Item = [usize; 2]> {
        let positive = self.entries.iter().zip(1..).filter(|entry| *entry.0 > 0);
        positive.map(|(entry, i)| [i, entry.saturating_add(i)])
    }
}

impl Bijection for CatalanCode {
    fn check(&self) -> Result {
        let n = self.entries.len();
        let mut previous = 0;
        for [i, sum] in self.arcs() {
            ensure!(sum <= n, "entry {i} plus its place is more than the length, {n}");
            ensure!(
                sum > previous,
                "entry {i} plus its place does not exceed an earlier {previous}"
            );
            previous = sum;
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_valleys(self.entries.len(), self.arcs())
    }

    fn decode(word: &[bool]) -> Self {
        let mut entries = vec![0; word.len() / 2];
        for [i, j] in word::valleys(word) {
            entries[i - 1] = j - i;
        }
        Self { entries }
    }
}
