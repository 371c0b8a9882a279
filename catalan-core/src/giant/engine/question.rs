//! What one level of a comparison asks of the next, and what it is told.

use std::cmp::Ordering;
use std::sync::Arc;

use crate::giant::form::{Fraction, Product, Ratio};
use crate::giant::size::interval::Interval;
use crate::giant::size::point::Anchor;

#[derive(Clone)]
pub(in crate::giant) enum Question {
    Relation(Product, Product),
    Lead(Anchor, Anchor),
}

#[derive(Clone)]
pub(in crate::giant) enum Answer {
    Relation(Relation),
    Lead(Lead),
}

impl Answer {
    pub(super) fn is_far(&self) -> bool {
        match self {
            Self::Relation(relation) => relation.is_apart(),
            Self::Lead(lead) => matches!(lead, Lead::Far(_)),
        }
    }
}

impl Question {
    pub(super) fn digests(&self) -> [u64; 2] {
        match self {
            Self::Relation(a, b) => [a.digest(), b.digest()],
            Self::Lead(a, b) => [a.digest(), b.digest()],
        }
    }

    pub(super) fn unknown(&self) -> Answer {
        match self {
            Self::Relation(..) => Answer::Relation(Relation::UNKNOWN),
            Self::Lead(..) => Answer::Lead(Lead::Unknown),
        }
    }

    pub(super) fn depth(&self) -> u64 {
        match self {
            Self::Relation(a, b) => a.depth().max(b.depth()),
            Self::Lead(a, b) => a.depth().max(b.depth()),
        }
    }
}

/// How one product lies from another.
#[derive(Clone)]
pub(in crate::giant) struct Relation {
    /// Bounds on the base-2 logarithm of the ratio.
    pub log2: Interval,
    /// The ratio, if it is a short fraction.
    pub exact: Option<Fraction>,
    /// The ratio as far as it was taken apart, kept so that a closer look need not go down again.
    pub ratio: Option<Arc<Ratio>>,
}

/// How one anchor lies from another.
#[derive(Clone, Copy)]
pub(in crate::giant) enum Lead {
    By(i128),
    Far(Ordering),
    Unknown,
}
