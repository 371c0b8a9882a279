//! Dyck paths whose arches all end in an odd descent.

use crate::family::Bijection;
use crate::text::Dialect;
use crate::word::{self, D, U};
use crate::{Result, check};

family! {
    name: "odd-return-dyck-paths",
    definition: "Dyck paths with n + 1 rises in which every descent to height 0 takes an odd \
        number of steps.",
    numbering: "Drop the first step and the step that first returns to height 0.",
    eight: r#""UUUDUDDDUD""#,
    pub struct OddReturnDyckPath {
        /// The steps, with `true` for U.
        steps: Vec<bool>,
    }
}

/// For each descent to height 0, the number of steps up to its end, and its length.
fn returns(word: &[bool]) -> impl Iterator<Item = (usize, usize)> {
    let (mut ups, mut downs) = (0, 0);
    word::runs(word).filter_map(move |[rise, fall]| {
        ups += rise;
        downs += fall;
        (ups == downs).then_some((ups + downs, fall))
    })
}

/// Turns `U L D R` into `L R`.
pub(crate) fn lower_first_arch(mut word: Vec<bool>) -> Vec<bool> {
    let (end, _) = returns(&word).next().expect("the path is not empty");
    word.remove(end - 1);
    word.remove(0);
    word
}

/// The only path with odd returns that [`lower_first_arch`] turns into this word.
pub(crate) fn lift_first_arch(word: &[bool]) -> Vec<bool> {
    let last_even = returns(word).filter(|(_, fall)| fall.is_multiple_of(2)).last();
    let (left, right) = word.split_at(last_even.map_or(0, |(end, _)| end));
    [&[U], left, &[D], right].concat()
}

impl Bijection for OddReturnDyckPath {
    const DIALECT: Dialect = Dialect::Path;

    fn check(&self) -> Result {
        ensure!(!self.steps.is_empty(), "the path must not be empty");
        check::dyck(&self.steps)?;
        for (end, fall) in returns(&self.steps) {
            ensure!(fall % 2 == 1, "step {end} ends a descent to height 0 of even length {fall}");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        lower_first_arch(self.steps.clone())
    }

    fn decode(word: &[bool]) -> Self {
        Self { steps: lift_first_arch(word) }
    }
}
