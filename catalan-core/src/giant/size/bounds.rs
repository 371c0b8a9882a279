//! A size: a point below a logarithm, and one above it.

use rustc_hash::FxHashMap;

use super::interval::{Interval, Round, two_to};
use super::point::{Anchor, Point};
use crate::nat::Nat;

/// Bounds on the base-2 logarithm of a positive number.
#[derive(Clone)]
pub(in crate::giant) struct Size {
    pub low: Point,
    /// Missing only where the parts of a number could not be put in order.
    pub high: Option<Point>,
}

/// Sizes of tall `Nat`s, by address. Each is held so that no other can take its address.
pub(in crate::giant) type HeldSizes = FxHashMap<usize, (Nat, Size)>;

#[expect(clippy::cast_precision_loss, reason = "the lengths compared are far below 2^53")]
impl Size {
    pub const ONE: Self = Self { low: Point::ZERO, high: Some(Point::ZERO) };

    /// Whether the number is proven to be below `2^bits`.
    pub fn is_within(&self, bits: u64) -> bool {
        self.high.as_ref().and_then(Point::as_flat).is_some_and(|log| log < bits as f64)
    }

    /// Whether the number is proven to be above `2^bits`.
    pub fn exceeds(&self, bits: u64) -> bool {
        self.low.as_flat().is_none_or(|log| log > bits as f64)
    }

    /// An upper bound on the bit length, if that is at most `limit`.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "within the limit")]
    pub fn bits_within(&self, limit: u64) -> Option<u64> {
        self.high.as_ref().filter(|_| self.is_within(limit)).map(|high| high.top as u64 + 1)
    }

    /// The size of the number times `2^log`. The low end of `log` must be finite.
    pub fn shifted(&self, log: Interval) -> Self {
        let high = self.high.clone().filter(|_| log.high < two_to(400));
        Self {
            low: self.low.clone().shifted(log.low, Round::Down),
            high: high.map(|high| high.shifted(log.high, Round::Up)),
        }
    }

    /// Tightened by knowing that the number is at least 1.
    pub fn of_an_integer(mut self) -> Self {
        if !self.exceeds(0) {
            self.low = Point::ZERO;
        }
        self
    }

    pub fn into_anchors(self) -> impl Iterator<Item = Anchor> {
        self.low.anchor.into_iter().chain(self.high.and_then(|high| high.anchor))
    }

    pub fn map(self, function: impl Fn(Point, Round) -> Point) -> Self {
        Self {
            low: function(self.low, Round::Down),
            high: self.high.map(|high| function(high, Round::Up)),
        }
    }

    /// The size of two to the power of the number.
    pub fn exp2(self) -> Self {
        self.map(Point::exp2)
    }
}
