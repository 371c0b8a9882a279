//! Paths with two kinds of level step.

use MotzkinStep::{Down, LevelA, LevelB, Up};

use crate::family::Bijection;
use crate::text::Letter;
use crate::word::{D, U};
use crate::{Result, check};

/// A step of a [`TwoColouredMotzkinPath`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MotzkinStep {
    /// A rise, written U.
    Up,
    /// A fall, written D.
    Down,
    /// A level step that may lie at any height, written A.
    LevelA,
    /// A level step that must lie above height 0, written B.
    LevelB,
}

impl MotzkinStep {
    fn rise(self) -> isize {
        match self {
            Up => 1,
            Down => -1,
            LevelA | LevelB => 0,
        }
    }

    /// The two steps of a Dyck word that this one stands for.
    pub(crate) fn doubled(self) -> [bool; 2] {
        match self {
            Up => [U, U],
            Down => [D, D],
            LevelA => [U, D],
            LevelB => [D, U],
        }
    }

    /// Reads a word two steps at a time.
    pub(crate) fn halve(word: &[bool]) -> impl Iterator<Item = Self> {
        word.as_chunks().0.iter().map(|&pair| match pair {
            [U, U] => Up,
            [D, D] => Down,
            [U, D] => LevelA,
            [D, U] => LevelB,
        })
    }
}

impl Letter for MotzkinStep {
    const ALPHABET: &[(char, Self)] = &[('U', Up), ('D', Down), ('A', LevelA), ('B', LevelB)];
}

family! {
    name: "two-coloured-motzkin-paths",
    definition: "Paths of n steps, each a rise U, a fall D or a level step A or B, that return \
        to height 0, never go below it, and have no B at height 0.",
    numbering: "Write UU for U, DD for D, UD for A and DU for B.",
    eight: r#""UBDA""#,
    pub struct TwoColouredMotzkinPath {
        /// The steps.
        steps: Vec<MotzkinStep>,
    }
}

impl Bijection for TwoColouredMotzkinPath {
    fn check(&self) -> Result {
        check::excursion(self.steps.iter().map(|step| step.rise()))?;
        let mut height = 0;
        for (&step, number) in self.steps.iter().zip(1_usize..) {
            height += step.rise();
            ensure!(step != LevelB || height > 0, "step {number} is a B at height 0");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        self.steps.iter().flat_map(|step| step.doubled()).collect()
    }

    fn decode(word: &[bool]) -> Self {
        Self { steps: MotzkinStep::halve(word).collect() }
    }
}
