//! The record that rules leave of themselves while an explanation is wanted.

use std::cell::Cell;

use super::show::Shown;
use crate::context::effort;
use crate::context::scratch::Scratch;

/// A sentence with a gap `{}` for each value. It is put into words only if it is shown.
pub(crate) struct Claim(pub &'static str, pub Vec<Box<dyn Shown>>);

macro_rules! claim {
    ($sentence:expr $(, $value:expr)*) => {
        $crate::giant::why::Claim($sentence, vec![$(Box::new(($value).clone())),*])
    };
}

/// Ends a [`Step`] with its rule and its claim.
macro_rules! proves {
    ($step:expr, $rule:expr, $($claim:tt)*) => {
        $step.concludes($rule, || $crate::giant::why::claim!($($claim)*)).cite()
    };
}

pub(crate) use {claim, proves};

pub(super) struct Line {
    pub rule: &'static str,
    pub claim: Claim,
    /// Earlier lines.
    pub premises: Vec<usize>,
}

#[derive(Default)]
pub(super) struct Record {
    pub lines: Vec<Line>,
    /// The lines that the steps in progress have cited.
    pub cited: Vec<usize>,
}

thread_local! {
    /// The count of interruptions under which the record began. An observer's work is left out.
    static RECORDER: Cell<Option<u32>> = const { Cell::new(None) };
    static RECORD: Scratch<Record> = const { Scratch::new() };
}

#[inline]
pub(crate) fn is_recording() -> bool {
    RECORDER.get().is_some_and(|recorder| recorder == effort::interruptions())
}

fn record<T>(access: impl FnOnce(&mut Record) -> T) -> T {
    RECORD.with(|record| record.with(access))
}

pub(super) fn recorded<T>(work: impl FnOnce() -> T) -> (T, Record) {
    struct End(Option<u32>, Option<Box<Record>>);
    impl Drop for End {
        fn drop(&mut self) {
            RECORDER.set(self.0);
            RECORD.with(|record| record.replace(self.1.take()));
        }
    }
    let _end = End(
        RECORDER.replace(Some(effort::interruptions())),
        RECORD.with(|record| record.replace(None)),
    );
    (work(), record(std::mem::take))
}

/// A line of the record, if one is being kept.
#[derive(Clone, Copy)]
pub(crate) struct Citation(Option<usize>);

impl Citation {
    pub const NONE: Self = Self(None);

    /// Makes it a premise of the step in progress.
    #[inline]
    pub fn cite(self) {
        if let Some(line) = self.0.filter(|_| is_recording()) {
            record(|record| record.cited.extend((line < record.lines.len()).then_some(line)));
        }
    }
}

/// A rule in progress. What is cited meanwhile becomes its premises, or is dropped with it.
pub(crate) struct Step(Option<usize>);

impl Step {
    #[inline]
    pub fn begin() -> Self {
        Self(is_recording().then(|| record(|record| record.cited.len())))
    }

    /// Runs plain algebra, which a reader needs no reasons for.
    #[inline]
    pub fn aside<T>(work: impl FnOnce() -> T) -> T {
        let _step = Self::begin();
        work()
    }

    /// Leaves its premises to the step around it.
    #[inline]
    pub fn keep(mut self) {
        self.0 = None;
    }

    #[inline]
    pub fn concludes(self, rule: &'static str, claim: impl FnOnce() -> Claim) -> Citation {
        Citation(self.0.map(|start| Self::write(start, rule, claim())))
    }

    #[cold]
    fn write(start: usize, rule: &'static str, claim: Claim) -> usize {
        record(|record| {
            let premises = record.cited.split_off(start.min(record.cited.len()));
            record.lines.push(Line { rule, claim, premises });
            record.lines.len() - 1
        })
    }
}

impl Drop for Step {
    #[inline]
    fn drop(&mut self) {
        if let Some(start) = self.0 {
            record(|record| record.cited.truncate(start));
        }
    }
}
