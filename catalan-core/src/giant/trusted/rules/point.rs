//! Real numbers of any size, as `2^2^...^top`, for use as bounds.
//!
//! With one level, moving `top` to the next float changes a point by more than [`STEP`]. From two
//! levels up it changes it by more than doubling would. Every rule here rests on those two facts.

use std::cmp::Ordering;

use super::margins::{FLOOR, LEVEL_BITS, STEP};
use super::{Anchor, Interval, Lead, Round, two_to};
use crate::error::Error;

/// `top` with two raised to it `anchor + levels` times. An anchor makes that at least two.
#[derive(Clone)]
pub(crate) struct Point {
    pub(super) anchor: Option<Anchor>,
    pub(super) levels: i128,
    pub(super) top: f64,
}

impl Point {
    pub(super) const ZERO: Self = Self::flat(0.0);

    pub(super) const fn flat(top: f64) -> Self {
        Self { anchor: None, levels: 0, top }
    }

    pub fn parts(&self) -> (Option<&Anchor>, i128, f64) {
        (self.anchor.as_ref(), self.levels, self.top)
    }

    fn has_levels(&self, levels: i128) -> bool {
        self.anchor.is_none() && self.levels == levels
    }

    pub fn as_flat(&self) -> Option<f64> {
        self.has_levels(0).then_some(self.top)
    }

    fn with_top(mut self, top: f64, round: Round) -> Self {
        self.top = top;
        if top >= two_to(FLOOR) {
            (self.levels, self.top) = (self.levels + 1, round.log2(top).max(FLOOR.into()));
        } else if top < f64::from(FLOOR) && !self.has_levels(0) {
            let top = round.exp2(top);
            if top < two_to(FLOOR) {
                (self.levels, self.top) = (self.levels - 1, top);
            } else {
                self.top = FLOOR.into();
            }
        }
        self
    }

    fn nudged(self, round: Round) -> Self {
        let top = round.past(self.top);
        self.with_top(top, round)
    }

    pub(super) fn exp2(mut self, round: Round) -> Self {
        let top = self.top;
        self.levels += 1;
        self.with_top(top, round)
    }

    pub(super) fn log2(mut self, round: Round) -> Self {
        match self.as_flat() {
            Some(value) => self.top = round.log2(value),
            None => self.levels -= 1,
        }
        self
    }

    /// Adds an amount, unless it may be more than a step.
    pub(super) fn shifted(self, amount: f64, round: Round) -> Option<Self> {
        let is_outwards = (amount > 0.0) == (round == Round::Up);
        match self.as_flat() {
            _ if amount == 0.0 => Some(self),
            _ if amount.abs() >= STEP || amount.is_nan() => {
                (amount.is_finite() && !is_outwards).then_some(self)
            }
            Some(value) => Some(self.with_top(round.past(value + amount), round)),
            None => Some(if is_outwards { self.nudged(round) } else { self }),
        }
    }

    /// A top with levels is at least [`FLOOR`], and a top is below two to that, so levels count first.
    fn order(&self, other: &Self) -> Result<Option<Ordering>, Error> {
        let are_low = (self.levels.unsigned_abs() | other.levels.unsigned_abs()) >> LEVEL_BITS == 0;
        Ok(match Anchor::lead(self.anchor.as_ref(), other.anchor.as_ref())? {
            Lead::By(lead) if are_low => {
                Some((lead + self.levels).cmp(&other.levels).then(self.top.total_cmp(&other.top)))
            }
            Lead::Far(order) if are_low => Some(order),
            _ => None,
        })
    }

    /// A bound on a function that is at least the greater of two positive arguments, given how to
    /// bound it once their order is known. Without that there is no upper bound.
    fn by_greater(
        &self,
        other: &Self,
        round: Round,
        bound: impl FnOnce(Self, &Self) -> Option<Self>,
    ) -> Result<Option<Self>, Error> {
        Ok(match self.order(other)? {
            Some(Ordering::Less) => bound(other.clone(), self),
            Some(_) => bound(self.clone(), other),
            None => (round == Round::Down && self.top.min(other.top) >= 0.0).then(|| self.clone()),
        })
    }

    /// A bound on the sum.
    pub(super) fn plus(&self, other: &Self, round: Round) -> Result<Option<Self>, Error> {
        self.by_greater(other, round, |large, small| {
            let top = if large.has_levels(0) {
                round.past(large.top + small.top)
            } else if let Some(amount) = small.as_flat().filter(|&amount| amount < 1.0) {
                return large.shifted(amount, round);
            } else if large.has_levels(1) {
                round.log2_of_sum(large.top, small.clone().log2(round).top)
            } else if round == Round::Up {
                large.top.next_up()
            } else {
                large.top
            };
            Some(large.with_top(top, round))
        })
    }

    /// A bound on `log2(2^self + 2^other)`, which is at most one more than the greater.
    pub(super) fn plus_as_powers(&self, other: &Self, round: Round) -> Result<Option<Self>, Error> {
        self.by_greater(other, round, |large, small| match large.as_flat() {
            Some(value) => Some(large.with_top(round.log2_of_sum(value, small.top), round)),
            None => large.shifted(1.0, round),
        })
    }

    /// A lower bound on the difference. A missing point is infinite.
    pub(super) fn excess_over(&self, other: Option<&Self>) -> Result<f64, Error> {
        let Some(other) = other else { return Ok(Interval::ALL.low) };
        let order = match (self.as_flat(), other.as_flat()) {
            (Some(a), Some(b)) => return Ok((a - b).next_down().min(STEP)),
            (_, Some(b)) => self.order(&other.clone().with_top((b + STEP).next_up(), Round::Up))?,
            _ => self.order(&other.clone().nudged(Round::Up))?,
        };
        Ok(if order.is_some_and(Ordering::is_gt) { STEP } else { Interval::ALL.low })
    }
}
