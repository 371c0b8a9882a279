//! Real numbers of any size, as `2^2^...^top`, for use as bounds.

use std::cmp::Ordering;

use super::interval::{Interval, Round, two_to};
use super::{Anchor, Lead};
use crate::error::Error;
use crate::giant::engine::Engine;

/// The top of a tower is at least this, and less than two to this power.
const FLOOR: i32 = 500;

/// Two points above the floor that are told apart at all differ by more than this.
const FAR: f64 = two_to(400);

/// `top` with two raised to it `anchor + levels` times.
///
/// Above the floor, moving `top` to the next float changes the point by far more than adding any
/// short number would. From two levels up it changes it by more than doubling would.
#[derive(Clone)]
pub(in crate::giant) struct Point {
    pub anchor: Option<Anchor>,
    pub levels: i128,
    pub top: f64,
}

impl Point {
    pub const ZERO: Self = Self::flat(0.0);

    /// A point below the ceiling.
    pub const fn flat(top: f64) -> Self {
        Self { anchor: None, levels: 0, top }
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

    pub fn nudged(self, round: Round) -> Self {
        let top = round.past(self.top);
        self.with_top(top, round)
    }

    pub fn exp2(mut self, round: Round) -> Self {
        let top = self.top;
        self.levels += 1;
        self.with_top(top, round)
    }

    /// For a point of at least 1.
    pub fn log2(mut self, round: Round) -> Self {
        match self.as_flat() {
            Some(value) => self.top = round.log2(value.max(1.0)).max(0.0),
            None => self.levels -= 1,
        }
        self
    }

    /// Adds a finite amount of less than 2^400.
    pub fn shifted(self, amount: f64, round: Round) -> Self {
        match self.as_flat() {
            _ if amount == 0.0 => self,
            Some(value) => self.with_top(round.past(value + amount), round),
            None if (amount > 0.0) == (round == Round::Up) => self.nudged(round),
            None => self,
        }
    }
}

impl Engine {
    pub(in crate::giant) fn order_points(
        &mut self,
        a: &Point,
        b: &Point,
    ) -> Result<Option<Ordering>, Error> {
        Ok(match self.lead(a.anchor.as_ref(), b.anchor.as_ref())? {
            Lead::By(lead) => Some((lead + a.levels).cmp(&b.levels).then(a.top.total_cmp(&b.top))),
            Lead::Far(order) => Some(order),
            Lead::Unknown => None,
        })
    }

    /// A bound on a function that is at least the greater of its arguments, given how to bound it
    /// once that is known. Without their order there is no upper bound.
    fn by_greater(
        &mut self,
        [a, b]: [&Point; 2],
        round: Round,
        bound: impl FnOnce(Point, &Point) -> Point,
    ) -> Result<Option<Point>, Error> {
        Ok(match self.order_points(a, b)? {
            Some(Ordering::Less) => Some(bound(b.clone(), a)),
            Some(_) => Some(bound(a.clone(), b)),
            None => (round == Round::Down).then(|| a.clone()),
        })
    }

    /// A bound on `a + b`, where neither is negative.
    pub(super) fn add_points(
        &mut self,
        points: [&Point; 2],
        round: Round,
    ) -> Result<Option<Point>, Error> {
        self.by_greater(points, round, |large, small| {
            let top = if large.has_levels(0) {
                round.past(large.top + small.top)
            } else if large.has_levels(1) {
                round.log2_of_sum(large.top, small.clone().log2(round).top)
            } else if round == Round::Up {
                large.top.next_up()
            } else {
                large.top
            };
            large.with_top(top, round)
        })
    }

    /// A bound on `log2(2^a + 2^b)`.
    pub(super) fn add_powers(
        &mut self,
        points: [&Point; 2],
        round: Round,
    ) -> Result<Option<Point>, Error> {
        self.by_greater(points, round, |large, small| match large.as_flat() {
            Some(value) => large.with_top(round.log2_of_sum(value, small.top), round),
            None => large.shifted(1.0, round),
        })
    }

    /// A lower bound on `a - b`.
    pub(super) fn excess(&mut self, a: &Point, b: Option<&Point>) -> Result<f64, Error> {
        let Some(b) = b else { return Ok(Interval::ALL.low) };
        if let (Some(a), Some(b)) = (a.as_flat(), b.as_flat()) {
            return Ok((a - b).next_down().min(FAR));
        }
        let order = self.order_points(a, &b.clone().nudged(Round::Up))?;
        Ok(if order.is_some_and(Ordering::is_gt) { FAR } else { Interval::ALL.low })
    }
}
