//! Counts of levels that do not fit a word.

use std::cmp::Ordering;
use std::sync::Arc;

use super::Race;
use super::kinds::arrow::Chain;
use super::margins::FAR_ANCHOR_BITS;
use crate::error::Error;
use crate::giant::search;
use crate::giant::trusted::Giant;
use crate::nat::repr::value::mix;

/// A natural `count`, plus the height of the tower that a chain stands for, plus the anchor
/// [below](Chain::below) that chain. So equal chains need not be equal anchors.
#[derive(Clone)]
pub(crate) struct Anchor(Arc<(Giant, Option<Chain>)>);

/// How one anchor lies from another.
#[derive(Clone, Copy)]
pub(crate) enum Lead {
    By(i128),
    /// By at least two to the power of [`FAR_ANCHOR_BITS`].
    Far(Ordering),
    Unknown,
}

impl Lead {
    pub(super) fn of(difference: &Giant) -> Result<Self, Error> {
        let sign = difference.sign()?;
        if difference.stored_size().is_some_and(|size| size.exceeds(FAR_ANCHOR_BITS as u64)) {
            return Ok(Self::Far(sign));
        }
        let short = i128::try_from(difference.expanded()?).ok();
        Ok(short
            .filter(|short| short.unsigned_abs() >> FAR_ANCHOR_BITS == 0)
            .map_or(Self::Far(sign), Self::By))
    }
}

impl Anchor {
    pub(super) fn new(count: Giant, chain: Option<Chain>) -> Self {
        Self(Arc::new((count, chain)))
    }

    /// An anchor, or none, with a natural number added.
    pub(super) fn raised(anchor: Option<&Self>, count: &Giant) -> Result<Self, Error> {
        Ok(match anchor {
            Some(anchor) => Self::new(anchor.count().plus(count)?, anchor.chain().cloned()),
            None => Self::new(count.clone(), None),
        })
    }

    /// The anchor of a value's lower bound.
    pub(super) fn of(value: &Giant) -> Option<&Self> {
        value.stored_size()?.low.anchor.as_ref()
    }

    pub fn count(&self) -> &Giant {
        &self.0.0
    }

    pub fn chain(&self) -> Option<&Chain> {
        self.0.1.as_ref()
    }

    pub fn digest(&self) -> u64 {
        self.parts().map(Giant::digest).fold(0, mix)
    }

    pub fn depth(&self) -> u64 {
        1 + self.parts().map(Giant::depth).fold(0, u64::max)
    }

    fn parts(&self) -> impl Iterator<Item = &Giant> {
        [self.count()].into_iter().chain(self.chain().into_iter().flat_map(Chain::parts))
    }

    /// Whether two anchors are written alike, all the way down.
    pub fn is_one(a: Option<&Self>, b: Option<&Self>) -> bool {
        let mut pair = (a, b);
        while let (Some(a), Some(b)) = pair {
            if Arc::ptr_eq(&a.0, &b.0) || !a.count().is_like(b.count()) {
                return Arc::ptr_eq(&a.0, &b.0);
            }
            pair = match (a.chain(), b.chain()) {
                (Some(a), Some(b)) if Giant::are_like(a.parts(), b.parts()) => {
                    (a.below(), b.below())
                }
                (a, b) => return a.is_none() && b.is_none(),
            };
        }
        matches!(pair, (None, None))
    }

    /// The first less the second, where a missing anchor is 0.
    #[inline]
    pub fn lead(a: Option<&Self>, b: Option<&Self>) -> Result<Lead, Error> {
        if a.is_none() && b.is_none() { Ok(Lead::By(0)) } else { Self::race(a, b) }
    }

    fn race(a: Option<&Self>, b: Option<&Self>) -> Result<Lead, Error> {
        let order = match (a, b) {
            _ if Self::is_one(a, b) => return Ok(Lead::By(0)),
            (Some(a), Some(b)) => {
                let race = search::race(Race::new(a, b))?;
                return Ok(race.lead_of(a, b));
            }
            (a, _) => a.is_some().cmp(&a.is_none()),
        };
        // Against none, a chain is far ahead.
        let Some(only) = a.or(b).filter(|only| only.chain().is_none()) else {
            return Ok(Lead::Far(order));
        };
        let count = only.count().clone().negated_if(order.is_lt());
        Ok(search::attempt(Lead::of(&count))?.unwrap_or(Lead::Unknown))
    }
}
