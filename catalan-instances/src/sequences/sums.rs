//! Sequences with a condition on their sums.

use std::iter::repeat_n;

use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "lukasiewicz-words",
    definition: "Sequences of n + 1 non-negative integers that add up to n, where the sum of the \
        first k is below k only for k = n + 1.",
    numbering: "For each entry but the last, write that many U steps and then a D.",
    eight: "[2,1,0,1,0]",
    pub struct LukasiewiczWord {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for LukasiewiczWord {
    fn check(&self) -> Result {
        let Some(n) = self.entries.len().checked_sub(1) else {
            refuse!("there must be at least one entry");
        };
        let mut sum = 0;
        for (&entry, k) in self.entries.iter().zip(1..) {
            ensure!(entry <= n - sum, "entry {k} takes the sum above {n}, the length less 1");
            sum += entry;
            ensure!(sum >= k.min(n), "the sum up to entry {k} is {sum}, less than {k}");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_ascents(&self.entries)
    }

    fn decode(word: &[bool]) -> Self {
        Self { entries: word::ascents(word).collect() }
    }
}

family! {
    name: "zero-sum-multisets",
    definition: "Choices of n numbers from 0 to n, with repeats, that add up to 0 modulo n + 1. \
        The text lists them in sorted order.",
    numbering: "For each number from 0 to n, write one U per copy and then a D. Rotate until this \
        is a Dyck word followed by a D, and take that word.",
    eight: "[0,2,4,4]",
    pub struct ZeroSumMultiset {
        /// The members in sorted order.
        members: Vec<usize>,
    }
}

fn sum_modulo(modulus: usize, values: impl Iterator<Item = usize>) -> usize {
    values.fold(0, |sum, value| (sum + value) % modulus)
}

/// Each index of `counts`, as many times as it says.
fn copies(counts: &[usize]) -> impl Iterator<Item = usize> {
    counts.iter().enumerate().flat_map(|(value, &count)| repeat_n(value, count))
}

impl Bijection for ZeroSumMultiset {
    fn normalise(&mut self) {
        self.members.sort_unstable();
    }

    fn check(&self) -> Result {
        let n = self.members.len();
        if let Some(&greatest) = self.members.last() {
            ensure!(greatest <= n, "{greatest} is outside the range 0 to {n}");
        }
        let sum = sum_modulo(n + 1, self.members.iter().copied());
        ensure!(sum == 0, "the sum modulo {} is {sum}, not 0", n + 1);
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let counts = word::tally(self.members.len(), self.members.iter().copied());
        word::from_cycle(word::from_runs(counts.into_iter().map(|count| [count, 1])))
    }

    fn decode(word: &[bool]) -> Self {
        let mut counts: Vec<_> = word::ascents(word).collect();
        // Adding 1 to all n members takes 1 from their sum, modulo n + 1.
        let excess = sum_modulo(counts.len(), copies(&counts));
        counts.rotate_right(excess);
        Self { members: copies(&counts).collect() }
    }
}

family! {
    name: "dominating-composition-pairs",
    definition: "Two ways to write n as an ordered sum of the same number of positive parts, \
        where the running total of the first never falls behind that of the second. \
        The text is `[first,second]`.",
    numbering: "The first lists the lengths of the runs of U, and the second those of D.",
    eight: "[[2,1,1],[1,2,1]]",
    pub struct DominatingCompositionPair {
        /// The parts of the composition that stays ahead.
        first: Vec<usize>,
        /// The parts of the other composition.
        second: Vec<usize>,
    }
}

impl DominatingCompositionPair {
    fn parts(&self) -> impl Iterator<Item = [usize; 2]> {
        self.first.iter().zip(&self.second).map(|(&a, &b)| [a, b])
    }
}

impl Bijection for DominatingCompositionPair {
    fn check(&self) -> Result {
        let (a, b) = (self.first.len(), self.second.len());
        ensure!(a == b, "the compositions differ in length: {a} and {b}");
        let (mut first, mut second) = (0_usize, 0_usize);
        for ([a, b], k) in self.parts().zip(1_usize..) {
            ensure!(a > 0 && b > 0, "part {k} of a composition is 0");
            (first, second) = (first.saturating_add(a), second.saturating_add(b));
            ensure!(first >= second, "the first composition falls behind at part {k}");
        }
        check::within_limits(first)?;
        ensure!(first == second, "the compositions differ in sum: {first} and {second}");
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_runs(self.parts())
    }

    fn decode(word: &[bool]) -> Self {
        let (first, second) = word::runs(word).map(<(usize, usize)>::from).unzip();
        Self { first, second }
    }
}
