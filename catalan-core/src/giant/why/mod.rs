//! Explanations: the rules that ran for a comparison, in a few lines.

mod outline;
mod record;
mod show;

use std::cmp::Ordering;

pub(super) use self::outline::CANCELLING;
pub(super) use self::record::{Citation, Claim, Step, claim, is_recording, proves};
use super::Giant;
use super::search::{attempt, operation};
use crate::error::Error;

/// The order of two [giants](Giant::explain_cmp), with the reasons for it.
#[derive(Clone, Debug)]
pub struct Explanation {
    order: Result<Ordering, Error>,
    is_equal: Result<bool, Error>,
    reasons: Vec<Reason>,
}

/// One line of an [`Explanation`]. Its wording is for people, and may change.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reason {
    /// It is a premise of the nearest line before it whose depth is one less.
    pub depth: usize,
    /// What is claimed. The deeper parts of a long expression are left out as `…`.
    pub claim: String,
    /// The rule that gives it, or `stuck` where none did.
    pub rule: &'static str,
}

impl Explanation {
    /// The verdict of [`Giant::checked_cmp`].
    ///
    /// # Errors
    ///
    /// Its refusal. The reasons then show where the search stuck.
    pub fn order(&self) -> Result<Ordering, Error> {
        self.order.clone()
    }

    /// The verdict of [`Giant::checked_eq`], which residues may give where the order is open.
    ///
    /// # Errors
    ///
    /// Its refusal.
    pub fn is_equal(&self) -> Result<bool, Error> {
        self.is_equal.clone()
    }

    /// The reasons, each claim before its premises.
    #[must_use]
    pub fn reasons(&self) -> &[Reason] {
        &self.reasons
    }
}

impl Giant {
    /// Compares two values as [`checked_cmp`](Self::checked_cmp) does, and keeps the trace of the
    /// rules that ran. A run of alike levels is one line.
    ///
    /// # Errors
    ///
    /// If it is cancelled. An order that cannot be proven still has an explanation.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let why = "9^3^100".parse::<Giant>()?.explain_cmp(&"3^(2 * 3^100)".parse()?)?;
    /// assert!(why.order()?.is_eq());
    /// assert!(why.reasons().iter().any(|reason| reason.rule == "exponents of coprime bases"));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn explain_cmp(&self, other: &Self) -> Result<Explanation, Error> {
        let ((order, is_equal), record) = record::recorded(|| {
            operation(|| {
                let order = self.order_from_within(other);
                (order.clone(), self.equality(other, order))
            })
        });
        attempt(is_equal.clone())?;
        Ok(Explanation { order, is_equal, reasons: outline::reasons(&record)? })
    }
}
