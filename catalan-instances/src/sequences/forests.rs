//! Sequences that describe a plane tree whose vertices are numbered in preorder, the root being 0.

use crate::family::Bijection;
use crate::{Result, word};

family! {
    name: "bracket-vectors",
    definition: "Sequences of n integers, the i-th between i and n, such that the intervals from \
        each place to its entry never overlap without one containing the other.",
    numbering: "Entry i counts the U steps before the D that closes the i-th U.",
    eight: "[3,2,3,4]",
    pub struct BracketVector {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for BracketVector {
    fn check(&self) -> Result {
        let n = self.entries.len();
        let mut enclosing: Vec<[usize; 2]> = Vec::new();
        for (&end, i) in self.entries.iter().zip(1..) {
            ensure!((i..=n).contains(&end), "entry {i} is {end}, outside the range {i} to {n}");
            while enclosing.pop_if(|outer| outer[1] < i).is_some() {}
            if let Some(&[a, b]) = enclosing.last() {
                ensure!(end <= b, "the intervals [{a},{b}] and [{i},{end}] overlap in part");
            }
            enclosing.push([i, end]);
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let falls = word::tally(self.entries.len(), self.entries.iter().copied());
        word::from_runs(falls[1..].iter().map(|&fall| [1, fall]))
    }

    fn decode(word: &[bool]) -> Self {
        let brackets = word::brackets(word).into_iter().zip(1..);
        Self { entries: brackets.map(|([open, close], i)| i + (close - open) / 2).collect() }
    }
}

family! {
    name: "self-describing-sequences",
    definition: "Sequences of n integers in which each entry says how many smaller entries come \
        before it.",
    numbering: "Entry i is the rank of the innermost U still open when the i-th U comes, or 0 if \
        none is.",
    eight: "[0,1,1,0]",
    pub struct SelfDescribingSequence {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for SelfDescribingSequence {
    fn check(&self) -> Result {
        // The values that would describe themselves if they came next.
        let mut allowed = vec![0];
        for (&entry, i) in self.entries.iter().zip(1..) {
            while allowed.pop_if(|value| *value > entry).is_some() {}
            if allowed.last() != Some(&entry) {
                let smaller = self.entries[..i].iter().filter(|&&earlier| earlier < entry).count();
                refuse!("entry {i} is {entry}, but the smaller entries before it number {smaller}");
            }
            allowed.push(i);
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let mut depths = Vec::with_capacity(self.entries.len());
        for parent in &self.entries {
            depths.push(parent.checked_sub(1).map_or(0, |index| depths[index] + 1));
        }
        word::from_area(&depths)
    }

    fn decode(word: &[bool]) -> Self {
        let mut ancestors = vec![0];
        let parents = word::area(word).zip(1..).map(|(depth, vertex)| {
            ancestors.truncate(depth + 1);
            ancestors.push(vertex);
            ancestors[depth]
        });
        Self { entries: parents.collect() }
    }
}
