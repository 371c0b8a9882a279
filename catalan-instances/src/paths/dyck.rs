//! Dyck paths, plain and with conditions on their heights.

use crate::family::Bijection;
use crate::text::Dialect;
use crate::word::{self, D, U};
use crate::{Result, check};

family! {
    name: "dyck-paths",
    definition: "Paths of n rises U and n falls D that stay at or above their starting height.",
    numbering: "The path is its own word: the paper's parentheses, less the outer pair.",
    eight: r#""UUDUDDUD""#,
    #[catalan(dyck)]
    pub struct DyckPath {
        /// The steps, with `true` for U.
        steps: Vec<bool>,
    }
}

impl Bijection for DyckPath {
    const DIALECT: Dialect = Dialect::Path;

    fn check(&self) -> Result {
        check::dyck(&self.steps)
    }

    fn encode(&self) -> Vec<bool> {
        self.steps.clone()
    }

    fn decode(word: &[bool]) -> Self {
        Self { steps: word.to_vec() }
    }
}

family! {
    name: "dyck-paths-without-height-two-peaks",
    definition: "Dyck paths with n + 1 rises that have no peak at height 2.",
    numbering: "Swap the two steps of each valley at height 0, then drop the first and last steps.",
    eight: r#""UUUDUDDDUD""#,
    pub struct DyckPathWithoutHeightTwoPeaks {
        /// The steps, with `true` for U.
        steps: Vec<bool>,
    }
}

/// The indices at which the two steps of `turn` follow each other, starting from `height`.
fn turns(word: &[bool], turn: [bool; 2], height: usize) -> impl Iterator<Item = usize> {
    let starts = word::with_heights(word).map(|(_, start)| start);
    (starts.zip(word.array_windows()).enumerate())
        .filter_map(move |(index, found)| (found == (height, &turn)).then_some(index))
}

impl Bijection for DyckPathWithoutHeightTwoPeaks {
    const DIALECT: Dialect = Dialect::Path;

    fn check(&self) -> Result {
        ensure!(!self.steps.is_empty(), "the path must not be empty");
        check::dyck(&self.steps)?;
        if let Some(index) = turns(&self.steps, [U, D], 1).next() {
            refuse!("step {} ends in a peak at height 2", index + 1);
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let mut word = self.steps[1..self.steps.len() - 1].to_vec();
        for valley in turns(&self.steps, [D, U], 1) {
            word.swap(valley - 1, valley);
        }
        word
    }

    fn decode(word: &[bool]) -> Self {
        let mut steps = word::lifted(word);
        for hill in turns(word, [U, D], 0) {
            steps.swap(hill + 1, hill + 2);
        }
        Self { steps }
    }
}

family! {
    name: "height-bounded-dyck-pairs",
    definition: "Two Dyck paths with n rises in all, the first reaching at most one level higher \
        than the second and being empty only when both are. The text is `[first,second]`.",
    numbering: "Join the paths, turning the last step of the first into U. Then turn the first \
        step that reaches the greatest height into D.",
    eight: r#"["UUDD","UDUD"]"#,
    pub struct HeightBoundedDyckPair {
        /// The steps of the first path, with `true` for U.
        first: Vec<bool>,
        /// The steps of the second path, with `true` for U.
        second: Vec<bool>,
    }
}

impl Bijection for HeightBoundedDyckPair {
    const DIALECT: Dialect = Dialect::Paths;

    fn check(&self) -> Result {
        check::within("the first path", check::dyck(&self.first))?;
        check::within("the second path", check::dyck(&self.second))?;
        let (first, second) = (word::height(&self.first), word::height(&self.second));
        ensure!(first > 0 || second == 0, "the first path is empty but the second is not");
        ensure!(
            first <= second + 1,
            "the first path reaches height {first}, more than 1 above the second's {second}"
        );
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        let Some(joint) = self.first.len().checked_sub(1) else { return Vec::new() };
        let top = word::height(&self.second);
        let to_top = word::with_heights(&self.second).take_while(|step| step.1 < top).count();
        let mut word = [&self.first[..], &self.second].concat();
        word[joint] = U;
        word[joint + to_top] = D;
        word
    }

    fn decode(word: &[bool]) -> Self {
        let last_step_from = |word: &[bool], height| {
            let steps = word::with_heights(word).enumerate();
            steps.filter(|(_, step)| step.1 == height).map(|(index, _)| index).last()
        };
        let mut first = word.to_vec();
        let mut second = Vec::new();
        if let Some(summit) = last_step_from(word, word::height(word)) {
            first[summit] = U;
            let joint = last_step_from(&first, 1).expect("the path now ends at height 2");
            first[joint] = D;
            second = first.split_off(joint + 1);
        }
        Self { first, second }
    }
}
