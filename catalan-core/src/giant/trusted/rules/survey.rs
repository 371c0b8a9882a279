//! A look at a sum whose terms are close in size: first in floating point, and then to any precision.

use super::logarithm::{GUARD_BITS, Logarithm};
use super::margins::FAR_LOGARITHM;
use super::{Fixed, Interval, Relation};
use crate::context::effort;
use crate::dense::Int;
use crate::error::Error;
use crate::giant::search::{self, open_sign};
use crate::giant::trusted::{TERM_EFFORT, Term};

/// The logarithm of each term's magnitude over the product of one of the greatest, the pivot.
#[derive(Clone)]
pub(super) struct Survey {
    pub pivot: usize,
    logs: Vec<Interval>,
    /// The greatest of their lower bounds.
    top: f64,
}

impl Survey {
    pub fn of(terms: &[Term]) -> Result<Self, Error> {
        effort::spend(terms.len() as u64, TERM_EFFORT)?;
        let (mut pivot, mut logs) = (0, Vec::<Interval>::with_capacity(terms.len()));
        while let Some(Term { coefficient, product }) = terms.get(logs.len()) {
            let gap = Relation::of(product, &terms[pivot].product)?.log2();
            if gap.low >= FAR_LOGARITHM / 2.0 {
                pivot = logs.len();
                logs.clear();
            } else {
                logs.push(gap + coefficient.log2());
            }
        }
        let top = logs.iter().map(|log| log.low).fold(f64::NEG_INFINITY, f64::max);
        Ok(Self { pivot, logs, top })
    }

    /// Whether a term may come within `places` bits of the greatest.
    #[expect(clippy::cast_precision_loss, reason = "a precision is far below 2^53")]
    pub fn shows(&self, index: usize, places: u64) -> bool {
        self.logs[index].high >= (self.top - places as f64).next_down()
    }

    /// Whether every ratio has an upper bound, and so each that shows may yield to more precision.
    pub fn is_bounded(&self) -> bool {
        self.logs.iter().all(|log| {
            log.high < FAR_LOGARITHM && (log.low.is_finite() || log.high < self.top - 256.0)
        })
    }

    /// The sign of the sum, and bounds on the base-2 logarithm of its magnitude over the pivot.
    pub fn total(&self, terms: &[Term]) -> Option<(bool, Interval)> {
        let scale = Interval::exactly(self.top);
        let sum = terms.iter().zip(&self.logs).fold(Interval::exactly(0.0), |sum, (term, &log)| {
            let share = (log - scale).exp2();
            if term.coefficient.is_negative() { sum - share } else { sum + share }
        });
        let negative = sum.high < 0.0;
        let log2 = if negative { -sum } else { sum }.log2() + scale;
        (sum.clears(0.0) && log2.low.is_finite()).then_some((negative, log2))
    }

    /// A scale and a sum such that the terms add up to the pivot times `e^scale * sum`. A term that
    /// does not show, or is far below the pivot, is less than one unit of that sum.
    pub fn scaled_sum(&self, terms: &[Term], precision: u64) -> Result<(Int, Fixed), Error> {
        let (mut logs, mut negligible) = (Vec::new(), 0);
        for (index, Term { coefficient, product }) in terms.iter().enumerate() {
            if !self.shows(index, precision + 2) {
                negligible += 1;
                continue;
            }
            match Relation::opened(product, &terms[self.pivot].product)?.logarithm(precision)? {
                Logarithm::FarBelow => negligible += 1,
                Logarithm::FarAbove => return Err(open_sign()),
                Logarithm::Near(ln) => {
                    logs.push((
                        coefficient.is_negative(),
                        ln + Fixed::ln_fraction(coefficient, precision)?,
                    ));
                }
            }
        }
        let scale = logs.iter().map(|(_, ln)| ln.high.clone()).max().ok_or_else(open_sign)?;
        let mut sum = Fixed::near(&Int::default(), negligible);
        for (negative, ln) in logs {
            let share = (ln - Fixed::near(&scale, 0)).exp(precision)?;
            sum = if negative { sum - share } else { sum + share };
        }
        Ok((scale, sum))
    }
}

/// Bounds on the base-2 logarithm of the magnitude of a sum over its first product, if a survey
/// gives finite ones.
pub(super) fn log2_over_first(terms: &[Term]) -> Result<Option<Interval>, Error> {
    let survey = Survey::of(terms)?;
    let log2 = survey.total(terms).map(|(_, log2)| log2);
    Ok(log2.filter(|log2| survey.pivot == 0 && log2.high < FAR_LOGARITHM))
}

/// The natural logarithm of the magnitude of a sum over its first product, to a few units.
pub(super) fn ln_over_first(terms: &[Term], precision: u64) -> Result<Fixed, Error> {
    let survey = Survey::of(terms)?;
    if survey.pivot != 0 {
        return Err(open_sign());
    }
    let first = precision + GUARD_BITS;
    if (1..terms.len()).all(|index| !survey.shows(index, first + 64)) {
        // All the other terms together change it by less than a unit.
        let ln = Fixed::ln_fraction(&terms[0].coefficient, first)?;
        return Ok((ln + Fixed::near(&Int::default(), 1)).shifted_right(GUARD_BITS));
    }
    for working in search::precisions(first, 2, precision + search::precision_for_sum(terms)) {
        let (scale, sum) = survey.scaled_sum(terms, working)?;
        let sum = if sum.is_positive() { sum } else { -sum };
        if sum.is_positive() && sum.width().bits() + precision < sum.low.bits() {
            let ln = sum.log(working)? + Fixed::near(&scale, 0);
            return Ok(ln.shifted_right(working.checked_sub(precision).ok_or_else(open_sign)?));
        }
    }
    Err(open_sign())
}
