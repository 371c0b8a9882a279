//! Comparing formulas without computing them.

use std::cmp::Ordering;
use std::sync::Arc;

use super::node::Operation;
use super::{Formula, Repr};
use crate::error::{Error, ErrorKind};

impl Formula {
    /// Compares two formulas exactly.
    ///
    /// What the two have in common is cancelled, as in `3^x` against `3^y`, and bounds on their
    /// logarithms decide the rest, in time linear in the number of operations. Only numbers
    /// too close for that cost as much as [`try_to_nat`](Self::try_to_nat) of both.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Intractable`] if the bounds overlap and a value cannot be held.
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::Formula;
    /// let tower = |base, height| Formula::from(base).tetrate(&Formula::from(height));
    /// assert!(tower(3, 100)?.checked_cmp(&tower(2, 101)?)?.is_gt());
    /// assert!(tower(3, 100)?.checked_cmp(&tower(2, 102)?)?.is_lt());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_cmp(&self, other: &Self) -> Result<Ordering, Error> {
        let (mut left, mut right) = (self, other);
        while let Some(rest) = cancel(left, right) {
            (left, right) = rest;
        }
        match (&left.0, &right.0) {
            (Repr::Value(left), Repr::Value(right)) => Ok(left.cmp(right)),
            _ if left.is_same(right) => Ok(Ordering::Equal),
            _ if left.small().is_some() => Ok(Ordering::Less),
            _ if right.small().is_some() => Ok(Ordering::Greater),
            _ => left.compare_sizes(right),
        }
    }

    fn compare_sizes(&self, other: &Self) -> Result<Ordering, Error> {
        let (left, right) = (self.bounds()?, other.bounds()?);
        if left.is_below(&right) {
            return Ok(Ordering::Less);
        }
        if right.is_below(&left) {
            return Ok(Ordering::Greater);
        }
        let values = self.try_to_nat().and_then(|left| Ok(left.cmp(&other.try_to_nat()?)));
        values.map_err(|error| match error.kind() {
            ErrorKind::TooLarge => Error::intractable(
                "cannot tell which number is larger: they are too large to hold, and bounds on \
                 their sizes overlap",
            ),
            _ => error,
        })
    }

    /// A quick test that is enough for equality, but not needed for it.
    fn is_same(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Value(left), Repr::Value(right)) => left == right,
            (Repr::Deferred(left), Repr::Deferred(right)) => Arc::ptr_eq(left, right),
            _ => false,
        }
    }
}

/// A smaller pair in the same order, if both apply one operation to a common operand.
fn cancel<'a>(left: &'a Formula, right: &'a Formula) -> Option<(&'a Formula, &'a Formula)> {
    let (Repr::Deferred(left), Repr::Deferred(right)) = (&left.0, &right.0) else { return None };
    let ([a, b], [c, d]) = (&left.operands, &right.operands);
    // Every operation is strictly increasing in both operands, except in what is subtracted.
    match left.operation {
        operation if operation != right.operation => None,
        _ if b.is_same(d) => Some((a, c)),
        Operation::Difference if a.is_same(c) => Some((d, b)),
        _ => a.is_same(c).then_some((b, d)),
    }
}
