//! Counts of levels that do not fit a word, and their order. `docs/giants.md` proves the rules.

use std::cmp::Ordering;
use std::sync::Arc;

use super::bounds::Size;
use super::point::{Anchor, Point};
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Answer, Engine, Lead, Question, attempt};
use crate::giant::form::Arrow;

/// Anchors further apart than two to this power are far. The other levels of a point come from
/// heights that fit a word, so they cannot make up for that.
const FAR_BITS: u32 = 110;

/// How many levels of the lesser arrow are tried as the start of two that grow in step.
const STARTS: u64 = 3;

impl Lead {
    fn of(difference: &Giant) -> Result<Self, Error> {
        let short = difference.held().and_then(|_| i128::try_from(difference).ok());
        match short.filter(|short| short.unsigned_abs() >> FAR_BITS == 0) {
            Some(short) => Ok(Self::By(short)),
            None if difference.as_sum().is_none_or(|sum| {
                sum.size.as_ref().is_some_and(|size| size.exceeds(FAR_BITS.into()))
            }) =>
            {
                difference.checked_sign().map(Self::Far)
            }
            None => Self::of(&difference.expanded()?),
        }
    }

    fn reversed(self) -> Self {
        match self {
            Self::By(lead) => Self::By(-lead),
            Self::Far(order) => Self::Far(order.reverse()),
            Self::Unknown => Self::Unknown,
        }
    }
}

/// The anchor of a value's lower bound.
fn anchor_of(value: &Giant) -> Option<&Anchor> {
    value.as_sum()?.size.as_ref()?.low.anchor.as_ref()
}

pub(in crate::giant) fn is_plain(anchor: &Anchor) -> bool {
    anchor.is_tower() && anchor_of(&anchor.base).is_none()
}

impl Engine {
    /// Raises bounds that were worked out from those of the `base` by the height of `arrow`.
    pub(super) fn anchor(
        &mut self,
        size: &mut Size,
        base: &Size,
        arrow: &Arc<Arrow>,
    ) -> Result<(), Error> {
        let anchor = self.simplest_anchor(arrow.clone())?;
        let mut moved = |point: &Point| {
            Ok::<_, Error>(match self.lead(point.anchor.as_ref(), base.low.anchor.as_ref())? {
                Lead::By(lead) => Some(Point {
                    anchor: Some(anchor.clone()),
                    levels: point.levels + lead,
                    top: point.top,
                }),
                _ => None,
            })
        };
        size.high = size.high.as_ref().map(&mut moved).transpose()?.flatten();
        size.low = moved(&size.low)?.expect("a lower bound keeps the anchor of the base");
        Ok(())
    }

    fn simplest_anchor(&mut self, arrow: Anchor) -> Result<Anchor, Error> {
        let height = match anchor_of(&arrow.base) {
            _ if !arrow.is_tower() => return Ok(arrow),
            None => arrow.height.clone(),
            Some(below) if is_plain(below) => self.add(&arrow.height, &below.height)?,
            Some(_) => return Ok(arrow),
        };
        Ok(Arc::new(Arrow { base: Giant::TWO, count: Giant::TWO, height }))
    }

    /// Arrows that are written alike are one anchor only if those of their bases are too.
    pub(in crate::giant) fn are_one_anchor(&mut self, a: &Anchor, b: &Anchor) -> bool {
        let mut pair = (Some(a), Some(b));
        while let (Some(a), Some(b)) = pair {
            if Arc::ptr_eq(a, b) || !self.likeness.arrows(a, b) {
                return Arc::ptr_eq(a, b);
            }
            pair = (anchor_of(&a.base), anchor_of(&b.base));
        }
        matches!(pair, (None, None))
    }

    #[inline]
    pub(super) fn lead(&mut self, a: Option<&Anchor>, b: Option<&Anchor>) -> Result<Lead, Error> {
        match (a, b) {
            (None, None) => Ok(Lead::By(0)),
            (Some(a), Some(b)) if self.are_one_anchor(a, b) => Ok(Lead::By(0)),
            (Some(a), Some(b)) => match self.ask(Question::Lead(a.clone(), b.clone()))? {
                Answer::Lead(lead) => Ok(lead),
                Answer::Relation(_) => unreachable!("an answer is of its question's kind"),
            },
            (Some(a), None) if is_plain(a) => {
                Ok(attempt(Lead::of(&a.height))?.unwrap_or(Lead::Unknown))
            }
            (Some(_), None) => Ok(Lead::Far(Ordering::Greater)),
            (None, Some(_)) => self.lead(b, a).map(Lead::reversed),
        }
    }

    pub(in crate::giant) fn work_out_lead(
        &mut self,
        a: &Anchor,
        b: &Anchor,
    ) -> Result<Lead, Error> {
        self.step()?;
        if a.is_tower()
            && b.is_tower()
            && let Lead::By(lead) = self.lead(anchor_of(&a.base), anchor_of(&b.base))?
        {
            let heights = self.sub(&a.height, &b.height)?;
            return Lead::of(&self.add(&heights, &lead.into())?);
        }
        if let Some(lead) = self.lead_by_parts(a, b)? {
            return Ok(lead);
        }
        if let Some(lead) = self.lead_by_parts(b, a)? {
            return Ok(lead.reversed());
        }
        match self.compare(&a.count, &b.count)? {
            Ordering::Greater => self.lead_by_count(a, b),
            Ordering::Less => self.lead_by_count(b, a).map(Lead::reversed),
            Ordering::Equal => self.lead_in_step(a, b),
        }
    }

    /// The lead of `a`, if its base or its height already reaches `b`.
    fn lead_by_parts(&mut self, a: &Anchor, b: &Anchor) -> Result<Option<Lead>, Error> {
        for (part, is_base) in [(&a.height, false), (&a.base, true)] {
            let Some(inner) = anchor_of(part) else { continue };
            match self.lead(Some(inner), Some(b))? {
                Lead::By(lead) if is_base && a.is_tower() => {
                    return Lead::of(&self.add(&a.height, &lead.into())?).map(Some);
                }
                Lead::By(_) | Lead::Far(Ordering::Greater) => {
                    return Ok(Some(Lead::Far(Ordering::Greater)));
                }
                _ => {}
            }
        }
        Ok(None)
    }

    /// The lead of `a`, which has more arrows.
    fn lead_by_count(&mut self, a: &Anchor, b: &Anchor) -> Result<Lead, Error> {
        let unfolded = self.with_one_arrow_less(a)?;
        if self.compare(&unfolded.count, &b.count)?.is_gt()
            && self.compare(&unfolded.height, &b.height)?.is_ge()
            && self.compare(&unfolded.height, &b.base)?.is_ge()
        {
            return Ok(Lead::Far(Ordering::Greater));
        }
        let unfolded = self.simplest_anchor(Arc::new(unfolded))?;
        self.lead(Some(&unfolded), Some(b))
    }

    /// The lead of `a`, which has as many arrows as `b`.
    fn lead_in_step(&mut self, a: &Anchor, b: &Anchor) -> Result<Lead, Error> {
        if !a.is_tower() {
            match (self.compare(&a.base, &b.base)?, self.compare(&a.height, &b.height)?) {
                (Ordering::Equal, Ordering::Equal) => {
                    return self.lead(anchor_of(&a.base), anchor_of(&b.base));
                }
                (bases, heights) if bases != heights.reverse() => {
                    return Ok(Lead::Far(bases.then(heights)));
                }
                _ => {}
            }
        }
        for start in 1..=STARTS {
            if self.stays_ahead(a, b, start)? {
                return Ok(Lead::Far(Ordering::Greater));
            }
            if self.stays_ahead(b, a, start)? {
                return Ok(Lead::Far(Ordering::Less));
            }
        }
        Ok(Lead::Unknown)
    }

    /// Whether `a` is twice `b` once both heights are lowered alike, until that of `b` is `start`.
    fn stays_ahead(&mut self, a: &Arrow, b: &Arrow, start: u64) -> Result<bool, Error> {
        let start = Giant::word(start);
        let margin = if a.is_tower() { Giant::from(2u128 << FAR_BITS) } else { Giant::ZERO };
        let lowered = self.sub(&b.height, &start)?;
        let spare = self.sub(&a.height, &margin)?;
        let height = self.sub(&spare, &lowered)?;
        if lowered.checked_sign()?.is_le() || height.checked_sign()?.is_le() {
            return Ok(false);
        }
        let ahead = self.arrow(&a.base, &a.count, &height)?;
        let behind = self.arrow(&b.base, &b.count, &start)?;
        let doubled = self.mul(&behind, &Giant::TWO)?;
        Ok(self.compare(&ahead, &doubled)?.is_ge())
    }
}
