//! Paths in which a level step takes the place of every peak, or of every valley.

use SchroderStep::{Down, Level, Up};

use crate::family::Bijection;
use crate::text::Letter;
use crate::word::{D, U};
use crate::{Result, check};

/// A step of a [`PeaklessSchroderPath`] or a [`ValleylessSchroderArch`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SchroderStep {
    /// A rise, written U.
    Up,
    /// A fall, written D.
    Down,
    /// A level step, written H.
    Level,
}

impl SchroderStep {
    fn rise(self) -> isize {
        match self {
            Up => 1,
            Down => -1,
            Level => 0,
        }
    }
}

impl Letter for SchroderStep {
    const ALPHABET: &[(char, Self)] = &[('U', Up), ('D', Down), ('H', Level)];
}

/// Replaces each level step by the two steps of `turn`.
fn expand(steps: &[SchroderStep], turn: [bool; 2]) -> Vec<bool> {
    let mut word = Vec::with_capacity(steps.len());
    for &step in steps {
        match step {
            Level => word.extend(turn),
            Up | Down => word.push(step == Up),
        }
    }
    word
}

/// Replaces each `turn` by a level step.
fn flatten(mut word: &[bool], turn: [bool; 2]) -> Vec<SchroderStep> {
    let mut steps = Vec::with_capacity(word.len());
    loop {
        let (step, rest) = match *word {
            [] => return steps,
            [a, b, ref rest @ ..] if [a, b] == turn => (Level, rest),
            [U, ref rest @ ..] => (Up, rest),
            [D, ref rest @ ..] => (Down, rest),
        };
        steps.push(step);
        word = rest;
    }
}

fn check_path(steps: &[SchroderStep], banned: (SchroderStep, SchroderStep), name: &str) -> Result {
    check::excursion(steps.iter().map(|step| step.rise()))?;
    if let Some((number, ..)) = check::first_disorder(steps, |a, b| (a, b) != banned) {
        refuse!("steps {} and {number} form a {name}", number - 1);
    }
    Ok(())
}

family! {
    name: "peakless-schroder-paths",
    definition: "Paths of rises U, falls D and level steps H that return to height 0, never go \
        below it, and never fall right after rising. The size n counts the steps U and H.",
    numbering: "Write UD for each H.",
    eight: r#""UHHDH""#,
    pub struct PeaklessSchroderPath {
        /// The steps.
        steps: Vec<SchroderStep>,
    }
}

impl Bijection for PeaklessSchroderPath {
    fn check(&self) -> Result {
        check_path(&self.steps, (Up, Down), "peak")
    }

    fn encode(&self) -> Vec<bool> {
        expand(&self.steps, [U, D])
    }

    fn decode(word: &[bool]) -> Self {
        Self { steps: flatten(word, [U, D]) }
    }
}

family! {
    name: "valleyless-schroder-arches",
    definition: "Paths of rises U, falls D and level steps H that are at height 0 at their two \
        ends, above it in between, and never rise right after falling; H alone is not one. \
        The size n counts the steps U and H.",
    numbering: "Write DU for each H.",
    eight: r#""UUHDHD""#,
    pub struct ValleylessSchroderArch {
        /// The steps.
        steps: Vec<SchroderStep>,
    }
}

impl Bijection for ValleylessSchroderArch {
    fn check(&self) -> Result {
        check_path(&self.steps, (Down, Up), "valley")?;
        // Without valleys, a path can only leave height 0 a second time after a level step there.
        let mut height = 0;
        for (&step, number) in self.steps.iter().zip(1_usize..) {
            height += step.rise();
            ensure!(step != Level || height > 0, "step {number} runs along height 0");
        }
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        expand(&self.steps, [D, U])
    }

    fn decode(word: &[bool]) -> Self {
        Self { steps: flatten(word, [D, U]) }
    }
}
