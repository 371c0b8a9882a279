//! Fuel for searches that may lead nowhere, so that giving one up takes a moment however wide its
//! operands are.
//!
//! Work is counted in terms handled, and paid for before it is done. Outside a ration it is free.
//! Steps on a few terms are free too: a search pays for each round of those.

use std::cell::Cell;

use super::limits::Limits;
use crate::error::Error;

/// What any search may handle, on top of as many terms as a result may have.
const SPARE_TERMS: u64 = 1 << 19;

/// A step on no more terms than this is not counted.
const NARROW: u64 = 16;

/// Merging a term takes about as long as this many word products.
const STEPS_PER_TERM: u64 = 48;

#[derive(Clone, Copy)]
struct Gauge {
    allowed: u64,
    burnt: u64,
    has_refused: bool,
}

thread_local! {
    static GAUGE: Cell<Option<Gauge>> = const { Cell::new(None) };
    static INTERRUPTIONS: Cell<u32> = const { Cell::new(0) };
}

/// The fuel of one search. Work that has no limits must still end.
pub(crate) fn tank() -> u64 {
    let terms = Limits::current().max_terms();
    SPARE_TERMS
        + if terms < Limits::NONE.max_terms() { terms } else { Limits::default().max_terms() }
}

/// What is left, inside a ration.
pub(crate) fn left() -> Option<u64> {
    GAUGE.get().map(|gauge| gauge.allowed.saturating_sub(gauge.burnt))
}

/// While this lives, work burns the fuel that it was given, and that of any ration around it.
pub(crate) struct Ration {
    around: Option<Gauge>,
}

impl Ration {
    pub fn of(allowed: u64) -> Self {
        Self { around: GAUGE.replace(Some(Gauge { allowed, burnt: 0, has_refused: false })) }
    }

    /// What has been burnt, and whether some step was refused for want of more.
    pub fn end(self) -> (u64, bool) {
        let gauge = GAUGE.get();
        drop(self);
        gauge.map_or((0, false), |gauge| (gauge.burnt, gauge.has_refused))
    }
}

impl Drop for Ration {
    fn drop(&mut self) {
        let burnt = GAUGE.replace(self.around).map_or(0, |gauge| gauge.burnt);
        adjust(|gauge| gauge.burnt = gauge.burnt.saturating_add(burnt));
    }
}

/// Runs a user's code in the midst of a search, whose fuel it does not share.
pub(super) fn apart<T>(work: impl FnOnce() -> T) -> T {
    struct Resume(Option<Gauge>);
    impl Drop for Resume {
        fn drop(&mut self) {
            GAUGE.set(self.0);
            INTERRUPTIONS.set(INTERRUPTIONS.get() - 1);
        }
    }
    INTERRUPTIONS.set(INTERRUPTIONS.get() + 1);
    let _resume = Resume(GAUGE.take());
    work()
}

/// How many runs of a user's code are in progress, one within another.
#[inline]
pub(crate) fn interruptions() -> u32 {
    INTERRUPTIONS.get()
}

fn adjust(change: impl FnOnce(&mut Gauge)) {
    if let Some(mut gauge) = GAUGE.get() {
        change(&mut gauge);
        GAUGE.set(Some(gauge));
    }
}

pub(crate) fn grant(amount: u64) {
    adjust(|gauge| gauge.allowed = gauge.allowed.saturating_add(amount));
}

/// Pays for handling `terms`, each at the `cost` of so many in a plain merge.
#[inline]
pub(crate) fn spend(terms: u64, cost: u64) -> Result<(), Error> {
    if terms <= NARROW { Ok(()) } else { pay(terms.saturating_mul(cost)) }
}

/// Pays for dense work of this many word products.
#[inline]
pub(crate) fn spend_steps(steps: u64) -> Result<(), Error> {
    spend(steps / STEPS_PER_TERM, 1)
}

/// Counts work that is already done, against the steps that follow.
#[inline]
pub(crate) fn note(terms: u64) {
    if terms > NARROW {
        adjust(|gauge| gauge.burnt = gauge.burnt.saturating_add(terms));
    }
}

pub(crate) fn pay(amount: u64) -> Result<(), Error> {
    if left().is_some_and(|left| amount > left) {
        adjust(|gauge| gauge.has_refused = true);
        return Err(exhausted("this step"));
    }
    adjust(|gauge| gauge.burnt = gauge.burnt.saturating_add(amount));
    Ok(())
}

#[cold]
pub(crate) fn exhausted(operation: &str) -> Error {
    Error::intractable(format_args!(
        "{operation} is out of reach: the search for a closed form would take too long"
    ))
}
