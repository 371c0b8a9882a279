//! The three forms in which an object passes between families, and the ways from each to each.

mod census;
mod dag;
pub(crate) mod nodes;
mod number;
pub(crate) mod parens;
mod steps;

pub use dag::{Dag, Depths};
pub(crate) use steps::{check_balanced, fold_steps};

use std::cmp::Ordering;

use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;
use crate::nat::Nat;

/// An object with its family left behind. Each family lowers to the form nearest its own data and
/// asks for the one that it wants back, so a conversion does no arithmetic that it does not need.
pub enum Interchange {
    /// A balanced word without its outer pair: `c(x, y)` is `true`, `x`, `false`, `y`.
    Steps(Vec<bool>),
    /// A binary tree whose shared parts are stored once.
    Graph(Dag),
    /// The engine's number.
    Number(Nat),
}

#[allow(clippy::missing_errors_doc, reason = "hidden; each fails past the limits")]
impl Interchange {
    /// The Dyck word. Its size is checked against the limits before it is built.
    pub fn into_steps(self) -> Result<Vec<bool>, Error> {
        match self {
            Self::Steps(steps) => Ok(steps),
            Self::Graph(dag) => dag.to_steps(),
            Self::Number(number) => number.to_dyck(),
        }
    }

    /// The graph, with whatever sharing this form has.
    pub fn into_dag(self) -> Result<Dag, Error> {
        match self {
            Self::Steps(steps) => steps::to_dag(&steps),
            Self::Graph(dag) => Ok(dag),
            Self::Number(number) => number.tree_graph(),
        }
    }

    /// The number.
    #[inline]
    pub fn into_nat(self) -> Result<Nat, Error> {
        match self {
            Self::Steps(steps) => steps::to_nat(&steps),
            Self::Graph(dag) => dag.to_nat(),
            Self::Number(number) => Ok(number),
        }
    }

    /// The tree of this size that is all heads.
    pub(crate) fn tallest(size: usize) -> Result<Self, Error> {
        Limits::current().check_nodes("the tree", size as u64)?;
        Ok(Self::Steps([[true].repeat(size), [false].repeat(size)].concat()))
    }

    /// The tree of this size that is all tails, which as a number is `2^(size + 1) / 3`.
    pub(crate) fn widest(size: usize) -> Result<Self, Error> {
        let (limits, bits) = (Limits::current(), size as u64);
        if bits <= limits.max_nodes() / 16 {
            return Ok(Self::Steps([true, false].repeat(size)));
        }
        limits.check_bits("the worst case", bits)?;
        Ok(Self::Number(Nat::from_int((Int::one() << (bits + 1)).quotient(&3u64.into())?)))
    }

    /// The order of two objects as numbers. A tree far taller than the other's number is not converted.
    pub(crate) fn compare(self, other: Self) -> Result<Ordering, Error> {
        if let (Self::Steps(ours), Self::Steps(theirs)) = (&self, &other) {
            // `to_word` misses no word, so a tree that it gives up on is the larger.
            match (steps::to_word(ours), steps::to_word(theirs)) {
                (Some(ours), Some(theirs)) => return Ok(ours.cmp(&theirs)),
                (Some(_), None) => return Ok(Ordering::Less),
                (None, Some(_)) => return Ok(Ordering::Greater),
                (None, None) => {}
            }
        }
        let height =
            |form: &Self| if let Self::Steps(steps) = form { steps::deepest(steps) } else { 0 };
        let order = |low: Self, high: Self, height: u64| {
            let low = low.into_nat()?;
            // No tree of some height is a smaller number than the bare path, 2^^height - 1.
            if low.is_below_tower(height) {
                Ok(Ordering::Less)
            } else {
                Ok(low.cmp(&high.into_nat()?))
            }
        };
        match (height(&self), height(&other)) {
            (ours, theirs) if ours <= theirs => order(self, other, theirs),
            (ours, _) => order(other, self, ours).map(Ordering::reverse),
        }
    }

    /// The mirror image of the binary tree.
    pub(crate) fn mirrored(self) -> Result<Self, Error> {
        Ok(match self {
            Self::Steps(steps) => Self::Steps(steps::mirrored(&steps)),
            _ => Self::Graph(self.into_dag()?.mirrored()),
        })
    }

    pub(crate) fn size(&self) -> Result<Nat, Error> {
        match self {
            Self::Steps(steps) => Ok((steps.len() / 2).into()),
            Self::Graph(dag) => dag.tree_size(),
            Self::Number(number) => number.checked_catsize(),
        }
    }
}
