//! The one order: by signs, by sizes, and otherwise by the sign of the difference.

use std::cmp::Ordering;

use super::{Size, Total};
use crate::error::Error;
use crate::giant::search::{attempt, operation};
use crate::giant::trusted::Giant;
use crate::giant::why::{Step, is_recording, proves};

impl Giant {
    #[inline]
    pub(crate) fn order_of_held(&self, other: &Self) -> Option<Ordering> {
        let (a, b) = (self.held()?, other.held()?);
        Some(match (self.is_below_zero(), other.is_below_zero()) {
            (false, false) => a.cmp(b),
            (true, true) => b.cmp(a),
            (a, b) => b.cmp(&a),
        })
    }

    pub(crate) fn order(&self, other: &Self) -> Result<Ordering, Error> {
        operation(|| match self.evident_order(other)? {
            Some(order) => Ok(order),
            None => self.order_by_difference(other),
        })
    }

    /// The order, if the digits, the signs, the sizes or the spelling show it.
    pub(super) fn evident_order(&self, other: &Self) -> Result<Option<Ordering>, Error> {
        let step = Step::begin();
        if let Some(order) = self.order_of_held(other) {
            proves!(step, "both are written out", "{} {} {}", self, order, other);
            return Ok(Some(order));
        }
        if self.is_like(other) {
            proves!(step, "both come to the same form", "{} = {}", self, other);
            return Ok(Some(Ordering::Equal));
        }
        if self.is_open() || other.is_open() {
            return Ok(None);
        }
        let (left, right) = (self.sign()?, other.sign()?);
        if left != right {
            [self, other].into_iter().try_for_each(Self::cite_sign)?;
            proves!(step, "signs", "{} {} {}", self, left.cmp(&right), other);
            return Ok(Some(left.cmp(&right)));
        }
        let mut sizes = [Size::of(self)?, Size::of(other)?];
        let gap = sizes[0].gap(&sizes[1])?;
        if !gap.clears(0.0) {
            return Ok(None);
        }
        sizes.rotate_left((gap.low <= 0.0).into());
        proves!(Step::begin(), "bounds on each power, rounded outwards", "{}", sizes);
        let order = if gap.low > 0.0 { left } else { left.reverse() };
        proves!(step, "sizes", "{} {} {}", self, order, other);
        Ok(Some(order))
    }

    pub(super) fn order_by_difference(&self, other: &Self) -> Result<Ordering, Error> {
        let step = Step::begin();
        let difference = self.minus(other)?;
        let order = difference.decided().and_then(|difference| difference.sign());
        match (&order, difference.short_magnitude()) {
            (Ok(order), Some(by @ 1..)) => {
                proves!(step, "the difference", "{} {} {}, by {}", self, *order, other, by);
            }
            (Ok(order), _) => proves!(step, "the difference", "{} {} {}", self, *order, other),
            (Err(_), _) => proves!(step, "stuck", "{} against {}", self, other),
        }
        order
    }

    /// Whether all these values are proven equal to all those.
    pub(super) fn are_equal(a: &[Self], b: &[Self]) -> Result<bool, Error> {
        for (a, b) in a.iter().zip(b).filter(|(a, b)| !a.is_like(b)) {
            if attempt(a.order(b))? != Some(Ordering::Equal) {
                return Ok(false);
            }
        }
        Ok(a.len() == b.len())
    }

    /// Runs the rules that gave a sum its sign again, for the record.
    pub(super) fn cite_sign(&self) -> Result<(), Error> {
        if is_recording() && self.held().is_none() {
            Total::measured(self.terms()?, None)?;
        }
        Ok(())
    }

    /// Whether the value is proven to have at most this many bits.
    pub(crate) fn is_within(&self, bits: u64) -> bool {
        match self.held() {
            Some(number) => number.is_within(bits),
            None => self.stored_size().is_some_and(|size| size.is_within(bits)),
        }
    }

    /// The value as a word, or nothing if it is proven not to be a natural one.
    pub(crate) fn as_word(&self) -> Result<Option<u64>, Error> {
        match self.stored_size() {
            Some(size) if size.exceeds(64) => Ok(None),
            _ => Ok(self.expanded()?.to_u64()),
        }
    }
}
