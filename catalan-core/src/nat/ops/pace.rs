//! How wide the windows of a quotient or a root are, and when to give up on a compact result.

use crate::context::limits::Limits;
use crate::context::memory::Meter;
use crate::context::watch;
use crate::error::{Error, ErrorKind};
use crate::nat::repr::compare::{Gap, Memo};
use crate::nat::repr::value::{Nat, Term};
use crate::nat::repr::weight::Weight;

pub(super) const NARROWEST: u64 = 128;

/// What any result may weigh, on top of its operands, before it is suspected of not being compact.
const UNSUSPECTED: Weight = Weight { terms: 1 << 14, bits: 1 << 19 };

/// The terms that any search may handle, on top of its operands' share.
const FREE_WORK: u64 = 1 << 21;

/// Once a search has handled this many terms, or holds this many bytes, its end is estimated.
const COSTLY_WORK: u64 = 1 << 18;
const COSTLY_BYTES: u64 = 1 << 24;

/// Handling a term, in word products.
const TERM_STEPS: u64 = 32;

pub(super) struct Pace {
    operation: &'static str,
    pub width: u64,
    found: Weight,
    /// The positions of the terms found, each of which was made for its term.
    positions: Weight,
    unsuspected: Weight,
    work: u64,
    allowed_work: u64,
    windows: u64,
    /// The length of the result, when its first window was taken.
    start: Option<Nat>,
    meter: Meter,
}

impl Pace {
    pub fn new(operation: &'static str, dividend: &[Term], divisor: &[Term]) -> Self {
        let (a, b) = (Weight::of_terms(dividend), Weight::of_terms(divisor));
        // A long coefficient at the top is sure to give wide windows, or a refusal of their product.
        let top_bits = |terms: &[Term]| terms.last().map_or(0, |top| top.coefficient.bits());
        Self {
            operation,
            width: NARROWEST.max(top_bits(dividend).saturating_sub(top_bits(divisor)) / 4),
            found: Weight::default(),
            positions: Weight::default(),
            unsuspected: UNSUSPECTED + (a + b) * 2,
            work: 0,
            allowed_work: (a * b.terms * 8).terms.saturating_add(FREE_WORK),
            windows: 0,
            start: None,
            meter: Meter::default(),
        }
    }

    /// Notes a window that was found with `length` bits to go, and how many terms that took.
    pub fn record(&mut self, window: &[Term], length: &Nat, work: u64) -> Result<(), Error> {
        let weight = Weight::of_terms(window);
        self.found = self.found + weight;
        self.positions = self.positions + Weight::of_positions(window);
        (self.work, self.windows) = (self.work.saturating_add(work), self.windows + 1);
        self.start.get_or_insert_with(|| length.clone());
        let is_full = 4 * (weight.bits + 64 * weight.terms) >= self.width;
        let widest = (Limits::current().max_bits() / 4).max(NARROWEST);
        self.width =
            if is_full { (2 * self.width).min(widest) } else { (self.width / 4).max(NARROWEST) };
        self.found.check(self.operation)?;
        self.meter.expect(self.operation, self.width)?;
        watch::tick(self.operation)
    }

    pub fn is_suspect(&self) -> bool {
        self.work >= self.allowed_work
            || self.found.terms > self.unsuspected.terms
            || self.found.bits > self.unsuspected.bits
    }

    /// Refuses a suspect result unless something within the limit could end it: the units, which
    /// are `length` away, or a `next` term of the dividend.
    pub fn check_outlook(&self, length: &Nat, next: Option<u64>) -> Result<(), Error> {
        let bound = Limits::current().bits();
        let is_close = |distance: Option<u64>| distance.is_some_and(|bits| bits <= bound.allowed);
        if self.work < self.allowed_work && (is_close(length.to_u64()) || is_close(next)) {
            return Ok(());
        }
        Err(not_compact(self.operation, length))
    }

    /// Whether the search has cost enough to make an estimate of its end worthwhile. That is at
    /// most sixteen times for each doubling of the windows.
    pub fn is_due(&self) -> bool {
        self.windows >= 4
            && self.windows.trailing_zeros() + 4 >= self.windows.ilog2()
            && (self.work > COSTLY_WORK || self.meter.used() > COSTLY_BYTES)
    }

    /// How many times the way so far it is to go `distance` further, with `length` bits to go.
    pub fn stretches(&self, length: &Nat, distance: &Nat) -> Result<u64, Error> {
        let covered = self.start.as_ref().unwrap_or(length).max(length).checked_sub(length)?;
        let mut memo = Memo::default();
        let mut split = |number: &Nat| {
            let terms = number.terms();
            let top = terms.last().map_or(Nat::ZERO, |top| memo.top(top));
            (u128::from(memo.leading(&terms, 32).to_u64().unwrap_or(0).max(1)), top)
        };
        let ((ahead, ahead_top), (behind, behind_top)) = (split(distance), split(&covered));
        Ok(match memo.gap(&ahead_top, &behind_top) {
            Gap::FarBelow | Gap::Near(..0) => 0,
            Gap::Near(shift @ ..64) => u64::try_from((ahead << shift) / behind).unwrap_or(u64::MAX),
            _ => u64::MAX,
        })
    }

    /// Refuses a result that cannot end before it has grown by `stretches` times what was found, if
    /// that is well past the limits.
    pub fn check_growth(&self, length: &Nat, stretches: u64) -> Result<(), Error> {
        let more = stretches - stretches / 4;
        if (self.found * (more / 2)).check(self.operation).is_err() {
            return Err(not_compact(self.operation, length));
        }
        self.meter.foresee(self.operation, (self.positions * more).bytes())
    }

    /// Refuses a `root` of `power` with no end in reach. Unlike a quotient, a long dense root cannot
    /// hide in a sparse power, nor can a coefficient wider than all of the power's: the root is then
    /// a series, which goes on to the units.
    pub fn check_root(&self, length: &Nat, root: &[Term], power: &[Term]) -> Result<(), Error> {
        let widest = |terms: &[Term]| terms.iter().map(|term| term.coefficient.bits()).max();
        if self.is_suspect() {
            self.check_outlook(length, None)?;
        }
        if self.is_due() && widest(root) > widest(power).map(|bits| bits + NARROWEST) {
            // Its coefficients grow in step with their count.
            let stretches = self.stretches(length, length)?;
            let growth = stretches.saturating_mul(stretches);
            if self.found.bits.saturating_mul(growth / 2) > self.unsuspected.bits {
                self.check_outlook(length, None)?;
            }
            self.check_growth(length, growth)?;
        }
        Ok(())
    }

    /// Refuses to go on for `stretches` times the work so far, if it takes hours.
    pub fn check_time(&self, stretches: u64) -> Result<(), Error> {
        let terms = self.work.saturating_mul(stretches);
        Limits::current().check_steps(self.operation, terms.saturating_mul(TERM_STEPS))
    }
}

pub(super) fn not_compact(operation: &str, length: &Nat) -> Error {
    let bound = Limits::current().bits();
    let message = format!(
        "{operation} is too large: it shows no compact form, and has about {} bits, over the limit of {}",
        length.roughly(),
        bound.allowed,
    );
    Error::new(ErrorKind::TooLarge, message).with_overrun(bound.overrun(length.to_u64()))
}
