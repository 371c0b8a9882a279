//! How a comparison stays off the call stack.
//!
//! Comparing two products means subtracting their exponents, which means comparing products one
//! level down. Each such *question* is answered once and remembered. One that comes up too deep is
//! refused for now and put first: once it has its answer, the outer one is tried again.

use rustc_hash::{FxHashMap, FxHashSet};

use super::work::{DEEPEST, depth, too_deep};
use super::{attempt, deeper, open_sign, operation, rationed, ratios};
use crate::context::scratch::Scratch;
use crate::context::{effort, watch};
use crate::error::Error;
use crate::giant::trusted::{Anchor, Lead, Product, Race, Relation};
use crate::giant::why::{Step, claim};

/// The simplest question takes about as long as merging this many terms of a `Nat`.
const QUESTION_EFFORT: u64 = 64;

/// Each level of the values brings this much fuel with it, so that any height is in reach.
const FUEL_PER_LEVEL: u64 = 12 << 10;

#[derive(Clone)]
enum Question {
    Relation(Relation),
    Race(Race),
}

#[derive(Default)]
pub(super) struct Memory {
    answers: FxHashMap<[u64; 2], Question>,
    postponed: Option<Question>,
    is_asking: bool,
    /// Whether the outermost question has led to another.
    has_descended: bool,
    /// The levels of the tallest value that has been asked about.
    tallest: u64,
}

thread_local! {
    static MEMORY: Scratch<Memory> = const { Scratch::new() };
}

fn memory<T>(access: impl FnOnce(&mut Memory) -> T) -> T {
    MEMORY.with(|memory| memory.with(access))
}

pub(super) fn exchange(memory: Option<Box<Memory>>) -> Option<Box<Memory>> {
    MEMORY.with(|own| own.replace(memory))
}

pub(super) fn is_postponing() -> bool {
    operation(|| {
        MEMORY.with(|memory| memory.is_in_use() && memory.with(|memory| memory.postponed.is_some()))
    })
}

pub(crate) fn relation(goal: Relation) -> Result<Relation, Error> {
    match operation(|| Question::Relation(goal).ask())? {
        Question::Relation(relation) => Ok(relation),
        Question::Race(_) => Err(open_sign()),
    }
}

pub(crate) fn race(goal: Race) -> Result<Race, Error> {
    match operation(|| Question::Race(goal).ask())? {
        Question::Race(race) => Ok(race),
        Question::Relation(_) => Err(open_sign()),
    }
}

impl Question {
    fn key(&self) -> [u64; 2] {
        match self {
            Self::Relation(relation) => relation.subjects().each_ref().map(Product::digest),
            Self::Race(race) => race.subjects().each_ref().map(Anchor::digest),
        }
    }

    fn levels(&self) -> u64 {
        match self {
            Self::Relation(relation) => {
                relation.subjects().iter().fold(0, |most, side| side.depth().max(most))
            }
            Self::Race(race) => race.subjects().iter().fold(0, |most, side| side.depth().max(most)),
        }
    }

    fn is_far(&self) -> bool {
        match self {
            Self::Relation(relation) => relation.is_apart(),
            Self::Race(race) => matches!(race.lead(), Lead::Far(_)),
        }
    }

    fn recall(&self) -> Option<Self> {
        memory(|memory| memory.answers.get(&self.key()).cloned()).filter(|known| {
            match (known, self) {
                (Self::Relation(known), Self::Relation(new)) => {
                    known.is_about(&new.subjects()[0], &new.subjects()[1])
                }
                (Self::Race(known), Self::Race(new)) => {
                    known.is_about(&new.subjects()[0], &new.subjects()[1])
                }
                _ => false,
            }
        })
    }

    fn ask(self) -> Result<Self, Error> {
        if let Some(known) = self.recall() {
            return Ok(known);
        }
        if !memory(|memory| memory.is_asking) {
            return self.ask_outermost();
        }
        effort::pay(QUESTION_EFFORT)?;
        memory(|memory| memory.has_descended = true);
        if depth() >= DEEPEST / 3 {
            memory(|memory| memory.postponed = Some(self));
            return Err(too_deep());
        }
        Ok(self.answer()?.0)
    }

    fn ask_outermost(mut self) -> Result<Self, Error> {
        let (key, levels) = (self.key(), self.levels());
        let further = memory(|memory| {
            (memory.is_asking, memory.has_descended) = (true, false);
            let further = levels.saturating_sub(memory.tallest);
            memory.tallest += further;
            further
        });
        let outcome = rationed("the comparison", || {
            effort::grant(further * FUEL_PER_LEVEL);
            effort::pay(QUESTION_EFFORT)?;
            let is_settled;
            (self, is_settled) = self.clone().drive()?;
            is_settled.then_some(()).ok_or_else(open_sign)
        });
        memory(|memory| {
            (memory.is_asking, memory.postponed) = (false, None);
            // Sorting a long sum asks many easy questions, each only once.
            if !memory.has_descended && self.is_far() {
                memory.answers.remove(&key);
            }
        });
        attempt(outcome).map(|_| self)
    }

    fn drive(mut self) -> Result<(Self, bool), Error> {
        let (mut waiting, mut ever_postponed) = (Vec::new(), FxHashSet::default());
        loop {
            match (self.clone().answer(), memory(|memory| memory.postponed.take())) {
                (Err(_), Some(first)) if ever_postponed.insert(first.key()) => {
                    waiting.push(std::mem::replace(&mut self, first));
                }
                // It leads back to itself, as when two sums are too long to be subtracted.
                (Err(_), Some(circular)) => {
                    memory(|memory| memory.answers.insert(circular.key(), circular));
                    effort::pay(QUESTION_EFFORT)?;
                }
                (answer, _) => match waiting.pop() {
                    Some(outer) if answer.is_ok() => self = outer,
                    _ => return answer,
                },
            }
        }
    }

    /// All that the rules give, and whether the search came to its end.
    fn answer(mut self) -> Result<(Self, bool), Error> {
        watch::tick("the comparison")?;
        let step = Step::begin();
        let rule = attempt(deeper(|| match &mut self {
            Self::Relation(relation) => ratios::settle_relation(relation),
            Self::Race(race) => ratios::settle_race(race),
        }))?;
        let name = rule.unwrap_or("stuck");
        match &mut self {
            Self::Relation(goal) => goal.citation = step.concludes(name, || claim!("{}", *goal)),
            Self::Race(goal) => goal.citation = step.concludes(name, || claim!("{}", *goal)),
        }
        memory(|memory| memory.answers.insert(self.key(), self.clone()));
        Ok((self, rule.is_some()))
    }
}
