//! The sign and size of a sum of terms.

use std::f64::consts::LOG2_E;

use super::growth::measure_of_pair;
use super::survey::Survey;
use super::{Fixed, Interval, Measure, Size};
use crate::dense::Int;
use crate::error::Error;
use crate::giant::search;
use crate::giant::trusted::{Factor, Fraction, Giant, Term, common_denominator, distribute, merge};
use crate::giant::why::{Step, proves};
use crate::nat::Nat;

/// A sum that has lost more of its digits is known too loosely to stand as an exponent.
const TIGHT: f64 = 1e-6;

/// The goal of measuring a sum. Nothing outside the trusted part can make or copy one.
pub(crate) struct Total {
    /// None of them is zero.
    terms: Vec<Term>,
    /// The first two terms that it was written as, which may grow alike where later ones do not.
    pair: Option<[Term; 2]>,
    survey: Option<Survey>,
    measure: Option<Measure>,
}

impl Total {
    /// Terms with the same sum, and its measure if that is `known` or can be found.
    pub(in crate::giant::trusted) fn measured(
        mut terms: Vec<Term>,
        known: Option<Measure>,
    ) -> Result<(Vec<Term>, Option<Measure>), Error> {
        terms.retain(|term| !term.coefficient.is_zero());
        let mut total = Self { terms, pair: None, survey: None, measure: known };
        if !total.is_settled() {
            search::sign(&mut total)?;
            if total.measure.as_ref().is_some_and(|measure| measure.size.high.is_none()) {
                total.bound_by_side()?;
            }
        }
        Ok((total.terms, total.measure))
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    pub fn is_settled(&self) -> bool {
        self.measure.is_some()
            || matches!(&self.terms[..], [] | [_] if self.terms.iter().all(|t| t.product.is_one()))
    }

    pub(super) fn replace(&mut self, terms: Vec<Term>) {
        let before = std::mem::replace(&mut self.terms, terms);
        (self.pair, self.survey) = (self.pair.take().or(before.try_into().ok()), None);
    }

    /// The terms but those at some indices.
    pub(super) fn without(&self, indices: &[usize]) -> Vec<Term> {
        let mut kept: Vec<_> = self.terms.iter().map(Some).collect();
        for &index in indices {
            kept[index] = None;
        }
        kept.into_iter().flatten().cloned().collect()
    }

    fn side(&self, negative: bool) -> Result<Option<Measure>, Error> {
        let of_that_sign = self.terms.iter().filter(|t| t.coefficient.is_negative() == negative);
        let mut sizes = of_that_sign.map(Size::of_term);
        let Some(first) = sizes.next() else { return Ok(None) };
        let size = Step::aside(|| sizes.try_fold(first, |total, size| total.plus(&size)))?;
        Ok(Some(Measure { negative, size }))
    }

    /// A sum is no greater in magnitude than its terms of the same sign.
    fn bound_by_side(&mut self) -> Result<(), Error> {
        if let Some(mut measure) = self.measure.take() {
            measure.size.high = self.side(measure.negative)?.and_then(|side| side.size.high);
            self.measure = Some(measure);
        }
        Ok(())
    }

    /// By the sizes of all that is added and all that is taken.
    pub fn by_sizes(&mut self) -> Result<bool, Error> {
        let measure = match (self.side(false)?, self.side(true)?) {
            (Some(added), Some(taken)) => added.plus(&taken)?,
            (added, taken) => added.or(taken),
        };
        Ok(self.settle(measure))
    }

    fn settle(&mut self, measure: Option<Measure>) -> bool {
        measure.map(|measure| self.measure = Some(measure)).is_some()
    }

    fn survey(&mut self) -> Result<&Survey, Error> {
        let survey = self.survey.take().map_or_else(|| Survey::of(&self.terms), Ok)?;
        Ok(self.survey.insert(survey))
    }

    /// The terms that may come within `places` bits of the greatest.
    pub fn tied(&mut self, places: u64) -> Result<Vec<usize>, Error> {
        let (count, survey) = (self.terms.len(), self.survey()?);
        Ok((0..count).filter(|&index| survey.shows(index, places)).collect())
    }

    pub fn has_bounded_ratios(&mut self) -> Result<bool, Error> {
        Ok(self.survey()?.is_bounded())
    }

    fn settle_over(&mut self, pivot: usize, negative: bool, log2: Interval) {
        let size = self.terms[pivot].product.size().shifted(log2);
        self.measure = Some(Measure { negative, size });
    }

    /// By the ratios of the terms, in floating point. Tells whether that gave a tight size.
    pub fn by_ratios(&mut self) -> Result<bool, Error> {
        let survey = self.survey()?.clone();
        let Some((negative, log2)) = survey.total(&self.terms) else { return Ok(false) };
        self.settle_over(survey.pivot, negative, log2);
        Ok(log2.high - log2.low < TIGHT)
    }

    /// By the ratios of the terms, to this many binary places.
    pub fn by_logarithms(&mut self, precision: u64) -> Result<bool, Error> {
        let (survey, step) = (self.survey()?.clone(), Step::begin());
        let (scale, sum) = survey.scaled_sum(&self.terms, precision)?;
        let negative = !sum.is_positive();
        let sum = if negative { -sum } else { sum };
        if !sum.is_positive() {
            return Ok(false);
        }
        let end = |end: &Int| Interval::log2_of(&Nat::from_int(end.clone()));
        let log2 = Interval { low: end(&sum.low).low, high: end(&sum.high).high };
        let scale = Fixed::near(&scale, 0).to_floats(precision).scaled(LOG2_E);
        let log2 = log2 + scale - Interval::around(precision.into());
        let pivot = &self.terms[survey.pivot].product;
        let claim = "the magnitude over {} is {}, at {} binary places";
        proves!(step, "logarithms of the ratios", claim, pivot, log2, precision);
        self.settle_over(survey.pivot, negative, log2);
        Ok(true)
    }

    pub fn by_growth(&mut self) -> Result<bool, Error> {
        let present = self.terms.as_array().cloned();
        for [x, y] in self.pair.clone().into_iter().chain(present) {
            if self.settle(measure_of_pair(&x, &y)?) {
                self.replace(vec![x, y]);
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Bounds the factor `s^n` at a `place` of a term by the same power of a positive `rival` b. As
    /// that power is convex, `s^n - b^n` lies between `n(s - b) b^(n-1)` and `n(s - b) s^(n-1)`.
    pub fn by_convexity(
        &mut self,
        index: usize,
        place: usize,
        rival: &Giant,
    ) -> Result<bool, Error> {
        let step = Step::begin();
        // Only integers can be values, so the denominators are cleared first.
        let denominator = Fraction::whole(false, common_denominator(&self.terms)?)?;
        let others = distribute(&self.without(&[index]), &[Term::constant(denominator.clone())])?;
        let Term { coefficient, product } = self.terms[index].scaled(&denominator)?;
        let mut factors = product.factors().to_vec();
        let Factor { atom, exponent } = factors.remove(place);
        let (cofactor, base) = ([Term::new(coefficient, factors)?], atom.value()?);
        let added =
            |terms: Vec<Term>, value: &Giant| merge(terms, distribute(&cofactor, &value.terms()?)?);
        if rival.sign()?.is_le() {
            return Ok(false);
        }
        let main = added(others, &rival.power(&exponent)?)?;
        let slope = Step::aside(|| base.minus(rival)?.times(&exponent))?;
        let lesser = Step::aside(|| exponent.minus(&Giant::ONE))?;
        let end = |base: &Giant| {
            let end =
                Giant::of_terms(added(main.clone(), &base.power(&lesser)?.times(&slope)?)?, None)?;
            Ok::<_, Error>((Measure::of(&end), end))
        };
        let mut ends = [end(rival)?, end(&base)?];
        ends.rotate_left(cofactor[0].coefficient.is_negative().into());
        let [(low, from), (high, to)] = ends;
        let (near, far) = match (low, high) {
            (Some(low), high) if !low.negative => (low, high),
            (low, Some(high)) if high.negative => (high, low),
            _ => return Ok(false),
        };
        proves!(
            step,
            "convexity",
            "{} times the sum lies between {} and {}",
            denominator,
            from,
            to
        );
        let size = Size { low: near.size.low, high: far.and_then(|far| far.size.high) };
        let measure = Measure { negative: near.negative, size }.scaled(&denominator.inverse()?);
        Ok(self.settle(Some(measure)))
    }
}
