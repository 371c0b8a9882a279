//! Products of transpositions.

use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "monotone-factorisations",
    definition: "Sequences of n swaps of the numbers 0 to n that, applied in turn, move each \
        number on by one and n back to 0, and whose greater members never decrease. \
        The text lists the swaps in order.",
    numbering: "The greater member of swap i counts the U steps before the i-th D.",
    eight: "[[1,2],[0,3],[1,3],[0,4]]",
    pub struct MonotoneFactorisation {
        /// The swaps in the order they are applied, each with its smaller member first.
        swaps: Vec<[usize; 2]>,
    }
}

impl Bijection for MonotoneFactorisation {
    fn normalise(&mut self) {
        for swap in &mut self.swaps {
            swap.sort_unstable();
        }
    }

    fn check(&self) -> Result {
        let n = self.swaps.len();
        let mut origins: Vec<_> = (0..=n).collect();
        let mut previous = 0;
        for (&[a, b], i) in self.swaps.iter().zip(1_usize..) {
            ensure!(b <= n, "swap {i} moves {b}, which is outside the range 0 to {n}");
            ensure!(a != b, "swap {i} has {a} twice");
            ensure!(b >= previous, "swap {i} lowers the greater member from {previous} to {b}");
            origins.swap(a, b);
            previous = b;
        }
        for (image, origin) in origins.into_iter().enumerate() {
            let next = (origin + 1) % (n + 1);
            ensure!(image == next, "the product sends {origin} to {image}, not to {next}");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_ups_before_downs(self.swaps.iter().map(|swap| swap[1]))
    }

    fn decode(word: &[bool]) -> Self {
        let mut swaps = Vec::with_capacity(word.len() / 2);
        // The least members of the cycles so far. The swaps of `newest` join it to the last few.
        let mut cycles = vec![0];
        let mut newest = 0;
        for [rise, fall] in word::runs(word) {
            cycles.extend(newest + 1..newest + rise);
            newest += rise;
            let joined = cycles.len() - fall;
            swaps.extend(cycles[joined..].iter().map(|&least| [least, newest]));
            cycles.truncate(joined + 1);
        }
        Self { swaps }
    }
}

family! {
    name: "fully-commutative-words",
    definition: "Words in the letters 1 to n - 1, where letters that differ by more than 1 \
        commute, that cannot be rearranged to contain xx or xyx. The text is `[n,runs]`: the \
        least arrangement, cut into its longest runs `[high,low]` that count down by 1.",
    numbering: "Each run is a valley of the word: the (high + 1)-th U comes right after the \
        low-th D.",
    eight: "[4,[[2,1],[3,3]]]",
    pub struct FullyCommutativeWord {
        /// The size n, one more than the greatest letter allowed.
        strands: usize,
        /// The runs `[high, low]` of the least arrangement, from the left.
        runs: Vec<[usize; 2]>,
    }
}

impl Bijection for FullyCommutativeWord {
    fn check(&self) -> Result {
        let n = self.strands;
        for (&[high, low], i) in self.runs.iter().zip(1_usize..) {
            ensure!(low <= high, "run {i} counts up from {high} to {low}, not down");
            ensure!(low > 0 && high < n, "run {i} has a letter that is 0 or not below {n}");
        }
        let in_order = |run: [usize; 2], next: [usize; 2]| run[0] < next[0] && run[1] < next[1];
        if let Some((i, ..)) = check::first_disorder(&self.runs, in_order) {
            refuse!(
                "run {i} must start and end higher than the one before, or the word is not the \
                 least arrangement of a fully commutative one"
            );
        }
        check::within_limits(n)
    }

    fn encode(&self) -> Vec<bool> {
        word::from_valleys(self.strands, self.runs.iter().map(|&[high, low]| [low, high + 1]))
    }

    fn decode(word: &[bool]) -> Self {
        let runs = word::valleys(word).map(|[i, j]| [j - 1, i]).collect();
        Self { strands: word.len() / 2, runs }
    }
}
