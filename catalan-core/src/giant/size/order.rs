//! The order of points, and the sums that need it.

use std::cmp::Ordering;

use super::interval::{Interval, Round, two_to};
use super::point::Point;
use crate::error::Error;
use crate::giant::engine::{Engine, Lead};

/// Two points above the floor that are told apart at all differ by more than this.
const FAR: f64 = two_to(400);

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
