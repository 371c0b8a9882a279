//! The sign and size of a sum, by the cheapest method that proves them.

use std::f64::consts::LOG2_E;

use super::Fixed;
use super::logarithm::{Scaled, useful_precision_of_sum};
use super::survey::Survey;
use crate::context::effort;
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;
use crate::giant::engine::{Engine, attempt, short_bits};
use crate::giant::form::Term;
use crate::giant::size::{Interval, Size};
use crate::nat::Nat;

/// The precision at which a near tie is first looked at, before any term is rewritten.
const FIRST_PRECISION: u64 = 192;

/// Rewriting is cheap while it writes out numbers of at most this many times the short length.
const CHEAP_FACTOR: u64 = 16;

/// Logarithms of one length take about as long as writing out a power so many times as long.
const PRODUCTS_PER_LOGARITHM: u64 = 256;

/// Giving a sign up has taken about as long as this many products of terms.
const STRAIN_PER_OPEN_SIGN: u64 = 1 << 9;

/// The sign and the size of a number that is not zero.
#[derive(Clone)]
pub(in crate::giant) struct Measure {
    pub negative: bool,
    pub size: Size,
}

pub(in crate::giant) enum Verdict {
    Measured(Measure),
    /// Other terms with the same sum, which are to be measured instead.
    Rewritten(Vec<Term>),
    Open,
}

impl Engine {
    pub(in crate::giant) fn measure(&mut self, terms: &[Term]) -> Result<Verdict, Error> {
        let [added, taken] = [self.size_of_side(terms, false)?, self.size_of_side(terms, true)?];
        let (added, taken) = match (added, taken) {
            (Some(added), Some(taken)) => (added, taken),
            (Some(only), None) | (None, Some(only)) => return Ok(Verdict::Measured(only)),
            (None, None) => unreachable!("there are terms"),
        };
        if let Some(measure) = self.measure_of_sum(&added, &taken)? {
            return Ok(Verdict::Measured(measure));
        }
        Ok(match effort::rationed("the comparison", || self.measure_close(terms))? {
            Verdict::Measured(mut measure) if measure.size.high.is_none() => {
                measure.size.high = if measure.negative { taken } else { added }.size.high;
                Verdict::Measured(measure)
            }
            Verdict::Open => self.strain(STRAIN_PER_OPEN_SIGN).map(|()| Verdict::Open)?,
            verdict => verdict,
        })
    }

    fn size_of_side(&mut self, terms: &[Term], negative: bool) -> Result<Option<Measure>, Error> {
        let of_that_sign = terms.iter().filter(|term| term.coefficient.negative == negative);
        let mut sizes = of_that_sign.map(Self::size_of_term);
        let Some(first) = sizes.next() else { return Ok(None) };
        let size = sizes.try_fold(first, |total, size| self.add_sizes(&total, &size))?;
        Ok(Some(Measure { negative, size }))
    }

    /// The measure of a sum of two numbers, unless their signs differ and their sizes are close.
    pub(in crate::giant) fn measure_of_sum(
        &mut self,
        a: &Measure,
        b: &Measure,
    ) -> Result<Option<Measure>, Error> {
        if a.negative == b.negative {
            return Ok(Some(Measure { size: self.add_sizes(&a.size, &b.size)?, ..a.clone() }));
        }
        let gap = self.gap(&a.size, &b.size)?;
        let (greater, gap) = if gap.low > 0.0 { (a, gap) } else { (b, -gap) };
        Ok((gap.low > 0.5).then(|| {
            let kept = (Interval::exactly(1.0) - (-gap).exp2()).log2();
            Measure { negative: greater.negative, size: greater.size.shifted(kept) }
        }))
    }

    fn measure_close(&mut self, terms: &[Term]) -> Result<Verdict, Error> {
        let survey = self.survey(terms)?;
        let verdict = |(negative, log2)| {
            let size = terms[survey.pivot].product.size().shifted(log2);
            Ok(Verdict::Measured(Measure { negative, size }))
        };
        // A sum that has lost most of its digits is known too loosely to stand as an exponent.
        let rough = survey.total(terms);
        if let Some(total) = rough.filter(|(_, log2)| log2.high - log2.low < 1e-6) {
            return verdict(total);
        }
        if attempt(self.step().and_then(|()| self.strain(0)))?.is_none() {
            return rough.map_or(Ok(Verdict::Open), verdict);
        }
        if let Some(total) = self.total_at(terms, &survey, FIRST_PRECISION)?.or(rough) {
            return verdict(total);
        }
        if let Some(terms) = self.rewrite(terms, &survey, CHEAP_FACTOR * short_bits())? {
            return Ok(Verdict::Rewritten(terms));
        }
        if let Some(measure) = attempt(self.bracket(terms, &survey))?.flatten() {
            return Ok(Verdict::Measured(measure));
        }
        if self.brackets > 0 {
            return Ok(Verdict::Open);
        }
        let (mut precision, last) = (FIRST_PRECISION, useful_precision_of_sum(terms));
        while precision < last {
            precision = (4 * precision).min(last);
            let as_costly = (precision * PRODUCTS_PER_LOGARITHM).min(Limits::current().max_bits());
            if as_costly > CHEAP_FACTOR * short_bits()
                && let Some(terms) = self.rewrite(terms, &survey, as_costly)?
            {
                return Ok(Verdict::Rewritten(terms));
            }
            if let Some(total) = self.total_at(terms, &survey, precision)? {
                return verdict(total);
            }
        }
        let rewritten = self.rewrite(terms, &survey, Limits::current().max_bits())?;
        Ok(rewritten.map_or(Verdict::Open, Verdict::Rewritten))
    }

    /// As [`Survey::total`], at a higher precision.
    fn total_at(
        &mut self,
        terms: &[Term],
        survey: &Survey,
        precision: u64,
    ) -> Result<Option<(bool, Interval)>, Error> {
        let Some(Scaled { scale, sum }) = attempt(self.scaled_sum(terms, survey, precision))?
        else {
            return Ok(None);
        };
        let negative = !sum.is_positive();
        let sum = if negative { -sum } else { sum };
        if !sum.is_positive() {
            return Ok(None);
        }
        let end = |end: &Int| Interval::log2_of(&Nat::from_int(end.clone()));
        let log2 = Interval { low: end(&sum.low).low, high: end(&sum.high).high };
        let scale = Fixed::around(&scale, 0).to_interval(precision).scaled(LOG2_E);
        Ok(Some((negative, log2 + scale - Interval::around(precision.into()))))
    }
}
