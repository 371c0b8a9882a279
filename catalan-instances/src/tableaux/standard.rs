//! Standard Young tableaux of at most two rows.

use crate::family::Bijection;
use crate::word::{self, D, U};
use crate::{Result, check};

fn check_standard(top: &[usize], bottom: &[usize]) -> Result {
    ensure!(top.len() >= bottom.len(), "the bottom row is longer than the top row");
    check::each_once(top.len() + bottom.len(), top.iter().chain(bottom))?;
    check::increasing("the top row", top)?;
    check::increasing("the bottom row", bottom)?;
    for ((above, below), i) in top.iter().zip(bottom).zip(1_usize..) {
        ensure!(above < below, "column {i} must increase, but has {above} over {below}");
    }
    Ok(())
}

/// The steps that say, for each entry in turn, whether it is in the top row.
fn spell(top: &[usize], bottom: &[usize]) -> Vec<bool> {
    word::with_ups_at(top.len() + bottom.len(), top.iter().map(|entry| entry - 1))
}

/// The inverse of [`spell`].
fn fill(steps: &[bool]) -> [Vec<usize>; 2] {
    [U, D].map(|step| word::indices(steps, step).map(|index| index + 1).collect())
}

family! {
    name: "two-row-tableaux",
    definition: "Arrangements of 1 to 2n in two rows of n, with every row and column increasing. \
        The text is `[top,bottom]`.",
    numbering: "Step i is U if i is in the top row and D if it is in the bottom row.",
    eight: "[[1,2,4,7],[3,5,6,8]]",
    pub struct TwoRowTableau {
        /// The top row.
        top: Vec<usize>,
        /// The bottom row.
        bottom: Vec<usize>,
    }
}

impl Bijection for TwoRowTableau {
    fn check(&self) -> Result {
        let (top, bottom) = (self.top.len(), self.bottom.len());
        ensure!(top == bottom, "the rows differ in length: {top} and {bottom}");
        check_standard(&self.top, &self.bottom)
    }

    fn encode(&self) -> Vec<bool> {
        spell(&self.top, &self.bottom)
    }

    fn decode(word: &[bool]) -> Self {
        let [top, bottom] = fill(word);
        Self { top, bottom }
    }
}

family! {
    name: "tableau-pairs",
    definition: "Two standard Young tableaux of the same shape, with n cells in at most two rows. \
        The text is `[first,second]`, each as `[top,bottom]`.",
    numbering: "The first tableau spells the first half of the word, with U for its top row and D \
        for its bottom row. The second spells the rest from the end, with D for its top row.",
    eight: "[[[1,2,4],[3]],[[1,3,4],[2]]]",
    pub struct TableauPair {
        /// The top and bottom rows of the first tableau.
        first: [Vec<usize>; 2],
        /// The top and bottom rows of the second tableau.
        second: [Vec<usize>; 2],
    }
}

impl Bijection for TableauPair {
    fn check(&self) -> Result {
        check::within("the first tableau", check_standard(&self.first[0], &self.first[1]))?;
        check::within("the second tableau", check_standard(&self.second[0], &self.second[1]))?;
        let [a, b] = [&self.first, &self.second].map(|rows| rows.each_ref().map(Vec::len));
        ensure!(a == b, "the tableaux differ in shape: {a:?} and {b:?}");
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let [mut word, end] = [&self.first, &self.second].map(|[top, bottom]| spell(top, bottom));
        word.extend(word::mirrored(&end));
        word
    }

    fn decode(word: &[bool]) -> Self {
        let (start, end) = word.split_at(word.len() / 2);
        Self { first: fill(start), second: fill(&word::mirrored(end).collect::<Vec<_>>()) }
    }
}
