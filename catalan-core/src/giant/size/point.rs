//! Real numbers of any size, as `2^2^...^top`, for use as bounds.

use std::sync::Arc;

use super::interval::{Round, two_to};
use crate::giant::form::Arrow;

/// The height of the tower that an arrow stands for, plus the anchor of its base, if that has one.
/// It is *plain* if it is a tower whose base has none: then it is just the height.
pub(in crate::giant) type Anchor = Arc<Arrow>;

/// The top of a tower is at least this, and less than two to this power.
const FLOOR: i32 = 500;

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

    pub(super) fn has_levels(&self, levels: i128) -> bool {
        self.anchor.is_none() && self.levels == levels
    }

    pub fn as_flat(&self) -> Option<f64> {
        self.has_levels(0).then_some(self.top)
    }

    pub(super) fn with_top(mut self, top: f64, round: Round) -> Self {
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
