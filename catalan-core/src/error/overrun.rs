//! A limit that was passed, as data.

use std::fmt::{self, Display};

/// What a refusal ran out of. See [`Error::overrun`](crate::Error::overrun) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// Dense bits, which [`Limits::with_max_bits`](crate::Limits::with_max_bits) sets.
    Bits,
    /// Terms, which [`Limits::with_max_terms`](crate::Limits::with_max_terms) sets.
    Terms,
    /// Nodes of a tree, or members of a collection. They follow the limit on bits.
    Nodes,
    /// Products of words. They follow the limit on bits.
    Steps,
    /// Bytes that a calculation holds. See [`Limits::max_memory`](crate::Limits::max_memory).
    Memory,
}

/// How far past which limit an operation would have gone. See
/// [`Error::overrun`](crate::Error::overrun) for an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Overrun {
    limit: Limit,
    allowed: u64,
    size: Option<u64>,
}

impl Overrun {
    /// Which limit was passed.
    #[must_use]
    pub fn limit(self) -> Limit {
        self.limit
    }

    /// The most that this step was allowed. It is in proportion to the limit, and may be a multiple
    /// or a share of it.
    #[must_use]
    pub fn allowed(self) -> u64 {
        self.allowed
    }

    /// About how much was needed, in the unit of [`allowed`](Self::allowed). Where work stopped
    /// half way, this is what it had reached. `None` stands for 2^64 or more, which no limit admits.
    #[must_use]
    pub fn size(self) -> Option<u64> {
        self.size
    }
}

/// A limit as it applies to one step.
#[derive(Clone, Copy)]
pub(crate) struct Bound {
    pub limit: Limit,
    pub unit: &'static str,
    pub allowed: u64,
}

impl Bound {
    pub fn overrun(self, size: Option<u64>) -> Overrun {
        Overrun { limit: self.limit, allowed: self.allowed, size }
    }
}

/// A count for a message.
pub(crate) enum Size {
    Word(u64),
    /// The rough text of a count of 2^64 or more.
    Beyond(String),
}

impl Size {
    pub fn exact(&self) -> Option<u64> {
        match self {
            Self::Word(word) => Some(*word),
            Self::Beyond(_) => None,
        }
    }
}

impl From<u64> for Size {
    /// Estimates saturate, so the last word stands for any larger count.
    fn from(estimate: u64) -> Self {
        match estimate {
            u64::MAX => Self::Beyond("2^64 or more".to_owned()),
            _ => Self::Word(estimate),
        }
    }
}

impl Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => word.fmt(f),
            Self::Beyond(text) => text.fmt(f),
        }
    }
}
