//! The working memory of one operation, and how it stays off the call stack.
//!
//! Comparing two products means subtracting their exponents, which means comparing products one
//! level down. Each such *question* is answered once and remembered. One that comes up too deep is
//! postponed: the stack unwinds, it is answered first, and the outer one is tried again.

mod fallback;
mod question;

use rustc_hash::{FxHashMap, FxHashSet};

pub(super) use self::fallback::{attempt, or_else};
pub(super) use self::question::{Answer, Lead, Question, Relation};
use super::form::Likeness;
use super::size::bounds::HeldSizes;
use crate::context::limits::Limits;
use crate::context::memory::Meter;
use crate::context::{effort, watch};
use crate::error::{Error, ErrorKind};

/// A question that comes up this deep is postponed.
const POSTPONED_DEPTH: u32 = 12;

/// Work that cannot be postponed is refused at this depth.
const DEEPEST: u32 = 32;

/// The steps into opaque factors that any operation may take, and those added for each level of
/// the values that it is asked about. Towers and arrows could otherwise be unfolded for ever.
const FREE_STEPS: u64 = 1 << 11;
const STEPS_PER_LEVEL: u64 = 8;

/// What one operation may spend on breaking ties, in products of two terms. It keeps a refusal
/// under a second however many ties there are.
const MOST_STRAIN: u64 = 1 << 17;

/// The simplest question takes about as long as merging this many terms of a `Nat`.
const QUESTION_EFFORT: u64 = 64;

/// This many questions for each level are not counted against a ration, so that any height is in reach.
const QUESTIONS_PER_LEVEL: u64 = 64;

#[cfg(test)]
thread_local! {
    pub(super) static SHORT_BITS: std::cell::Cell<u64> = const { std::cell::Cell::new(1 << 16) };
}

/// The length up to which a power is written out as soon as it is made.
pub(super) fn short_bits() -> u64 {
    #[cfg(test)]
    let bits = SHORT_BITS.get();
    #[cfg(not(test))]
    let bits = 1 << 16;
    Limits::current().max_bits().min(bits)
}

#[derive(Default)]
pub(super) struct Engine {
    pub meter: Meter,
    pub likeness: Likeness,
    pub held_sizes: HeldSizes,
    /// How many near ties are being bracketed, one within another, and how many ways were tried.
    pub brackets: u32,
    pub brackets_tried: u32,
    answers: FxHashMap<[u64; 2], (Question, Answer)>,
    postponed: Option<Question>,
    is_asking: bool,
    /// Whether the outermost question has led to another.
    has_descended: bool,
    depth: u32,
    steps_taken: u64,
    steps_earned: u64,
    strain: u64,
    /// The levels of the tallest value that has been asked about, and the questions left for them.
    deepest: u64,
    free_questions: u64,
}

impl Engine {
    /// Kept out of line, so that arithmetic on held values sets up no working memory.
    #[inline(never)]
    pub fn run<T>(work: impl FnOnce(&mut Self) -> T) -> T {
        work(&mut Self::default())
    }

    pub fn ask(&mut self, question: Question) -> Result<Answer, Error> {
        if let Some(answer) = self.recall(&question) {
            return Ok(answer);
        }
        if !self.is_asking {
            if self.depth <= 1 {
                self.steps_earned += STEPS_PER_LEVEL * question.depth();
            }
            let further = question.depth().saturating_sub(self.deepest);
            self.deepest += further;
            self.free_questions += QUESTIONS_PER_LEVEL * further;
            effort::spend(QUESTION_EFFORT, 1)?;
            (self.is_asking, self.has_descended) = (true, false);
            let digests = question.digests();
            let answer = effort::rationed("the comparison", || self.drive(question));
            self.is_asking = false;
            // Sorting a long sum asks many easy questions, each only once.
            if !self.has_descended && answer.as_ref().is_ok_and(Answer::is_far) {
                self.answers.remove(&digests);
            }
            return answer;
        }
        self.has_descended = true;
        match self.free_questions.checked_sub(1) {
            Some(left) => self.free_questions = left,
            None => effort::spend(QUESTION_EFFORT, 1)?,
        }
        if self.depth >= POSTPONED_DEPTH {
            self.postponed = Some(question);
            // No caller recovers from this kind, so it reaches `drive`.
            return Err(Error::new(ErrorKind::Cancelled, "postponed"));
        }
        self.answer(question)
    }

    fn drive(&mut self, mut question: Question) -> Result<Answer, Error> {
        let (mut waiting, mut ever_postponed) = (Vec::new(), FxHashSet::default());
        loop {
            match (self.answer(question.clone()), self.postponed.take()) {
                (Err(_), Some(first)) if ever_postponed.insert(first.digests()) => {
                    waiting.push(std::mem::replace(&mut question, first));
                }
                // It leads back to itself, as when two sums are too long to be subtracted.
                (Err(_), Some(circular)) => {
                    let unknown = circular.unknown();
                    self.answers.insert(circular.digests(), (circular, unknown));
                }
                (answer, _) => match waiting.pop() {
                    Some(outer) if answer.is_ok() => question = outer,
                    _ => return answer,
                },
            }
        }
    }

    fn answer(&mut self, question: Question) -> Result<Answer, Error> {
        watch::tick("the comparison")?;
        self.depth += 1;
        let answer = match &question {
            Question::Relation(a, b) => self.work_out_relation(a, b).map(Answer::Relation),
            Question::Lead(a, b) => self.work_out_lead(a, b).map(Answer::Lead),
        };
        self.depth -= 1;
        let answer = attempt(answer)?.unwrap_or_else(|| question.unknown());
        self.answers.insert(question.digests(), (question, answer.clone()));
        Ok(answer)
    }

    fn recall(&mut self, question: &Question) -> Option<Answer> {
        let (known, answer) = self.answers.get(&question.digests())?.clone();
        let is_same = match (&known, question) {
            (Question::Relation(a, b), Question::Relation(c, d)) => {
                self.likeness.products(a, c) && self.likeness.products(b, d)
            }
            (Question::Lead(a, b), Question::Lead(c, d)) => {
                self.are_one_anchor(a, c) && self.are_one_anchor(b, d)
            }
            _ => false,
        };
        is_same.then_some(answer)
    }

    /// Runs work that may come back to its caller by some other way than a question.
    pub fn nested<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        if self.depth >= DEEPEST {
            return Err(Error::intractable("the answer lies too deep within these giants"));
        }
        self.depth += 1;
        let result = work(self);
        self.depth -= 1;
        result
    }

    /// Accounts for work on a tie that may well lead nowhere.
    pub fn strain(&mut self, amount: u64) -> Result<(), Error> {
        self.strain = self.strain.saturating_add(amount);
        if self.strain > MOST_STRAIN { Err(open_sign()) } else { Ok(()) }
    }

    /// Accounts for one step into an opaque factor.
    pub fn step(&mut self) -> Result<(), Error> {
        self.steps_taken += 1;
        if self.steps_taken > FREE_STEPS + self.steps_earned {
            return Err(Error::intractable("unfolding these giants leads to no answer"));
        }
        watch::tick("the comparison")
    }
}

pub(super) fn open_sign() -> Error {
    Error::intractable(
        "cannot tell which is larger: the numbers are too large to hold, and too close for any \
         bound here to part them",
    )
}
