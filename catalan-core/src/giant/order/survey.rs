//! A first look at a sum whose terms are close in size, in floating point.

use crate::context::effort;
use crate::error::Error;
use crate::giant::engine::Engine;
use crate::giant::form::{TERM_EFFORT, Term};
use crate::giant::size::{Interval, two_to};

/// A logarithm past two to this power outweighs any coefficient.
pub(super) const FAR_BITS: u8 = 56;
pub(super) const FAR: f64 = two_to(FAR_BITS as i32);

/// Each term's magnitude over the product of one of the greatest, the pivot.
pub(super) struct Survey {
    pub pivot: usize,
    logs: Vec<Interval>,
    /// The term with the greatest lower bound.
    pub top: usize,
}

impl Survey {
    /// Whether a term may come within `places` bits of the top one.
    #[expect(clippy::cast_precision_loss, reason = "a precision is far below 2^53")]
    pub fn shows(&self, index: usize, places: u64) -> bool {
        self.logs[index].high >= (self.logs[self.top].low - places as f64).next_down()
    }

    /// The sign of the sum, and bounds on the logarithm of its magnitude over the pivot.
    pub fn total(&self, terms: &[Term]) -> Option<(bool, Interval)> {
        let scale = Interval::exactly(self.logs[self.top].low);
        let sum = terms.iter().zip(&self.logs).fold(Interval::exactly(0.0), |sum, (term, &log)| {
            let share = (log - scale).exp2();
            if term.coefficient.negative { sum - share } else { sum + share }
        });
        let negative = sum.high < 0.0;
        let log2 = if negative { -sum } else { sum }.log2() + scale;
        (sum.clears(0.0) && log2.low.is_finite()).then_some((negative, log2))
    }
}

impl Engine {
    pub(super) fn survey(&mut self, terms: &[Term]) -> Result<Survey, Error> {
        effort::spend(terms.len() as u64, TERM_EFFORT)?;
        let (mut pivot, mut logs) = (0, Vec::with_capacity(terms.len()));
        while let Some(Term { coefficient, product }) = terms.get(logs.len()) {
            let gap = self.relate(product, &terms[pivot].product)?.log2;
            if gap.low >= FAR / 2.0 {
                pivot = logs.len();
                logs.clear();
            } else {
                logs.push(gap + coefficient.log2());
            }
        }
        let top = (0..terms.len()).rev().max_by(|&a, &b| logs[a].low.total_cmp(&logs[b].low));
        Ok(Survey { pivot, logs, top: top.unwrap_or(pivot) })
    }

    /// Bounds on the logarithm of the magnitude of a sum over its first product, if a survey gives
    /// finite ones.
    pub(super) fn log2_over_first(&mut self, terms: &[Term]) -> Result<Option<Interval>, Error> {
        let survey = self.survey(terms)?;
        let log2 = survey.total(terms).map(|(_, log2)| log2);
        Ok(log2.filter(|log2| survey.pivot == 0 && log2.high < FAR))
    }
}
