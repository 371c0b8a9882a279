//! Sums whose greatest terms cancel, or so nearly that no precision parts them.

use super::measure::Measure;
use super::survey::Survey;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt};
use crate::giant::form::{Atom, Factor, Fraction, Product, Term, common_denominator};
use crate::giant::size::Size;

/// A term this many bits below the greatest takes no part in a tie.
const TIED_BITS: u64 = 160;

/// Only so many of the tied terms are tried against each other.
const MOST_RIVALS: usize = 16;

/// A sum is multiplied out up to this power to break a tie.
const HIGHEST_POWER: u64 = 1 << 10;

/// A product of two short terms takes about as long as writing out this many bits.
const BITS_PER_PAIR: u64 = 1 << 11;

/// So many pairs of terms are multiplied under any limit, and a bracket takes about as long.
const FEW_PAIRS: u64 = 1 << 8;

/// Powers are put under one exponent if theirs are at most this many times that.
const HIGHEST_MULTIPLE: u64 = 64;

/// How many brackets may lie one within another, and how many are tried for one tie.
const DEEPEST_BRACKET: u32 = 2;
const MOST_BRACKETS: u32 = 12;

fn tied(terms: &[Term], survey: &Survey) -> Vec<usize> {
    (0..terms.len()).filter(|&index| survey.shows(index, TIED_BITS)).collect()
}

impl Engine {
    /// The same sum with fewer or plainer tied terms, writing out numbers of at most `limit` bits.
    pub(super) fn rewrite(
        &mut self,
        terms: &[Term],
        survey: &Survey,
        limit: u64,
    ) -> Result<Option<Vec<Term>>, Error> {
        let tied = tied(terms, survey);
        let targets = tied.iter().take(MOST_RIVALS).map(|&index| terms[index].product.clone());
        for target in [Product::ONE].into_iter().chain(targets) {
            if let Some(merged) = attempt(self.merge_onto(terms, &tied, target, limit))?.flatten() {
                return Ok(Some(merged));
            }
        }
        let rivals =
            tied.iter().take(MOST_RIVALS).flat_map(|&index| terms[index].product.factors());
        let rivals: Vec<&Factor> = rivals.collect();
        for &index in &tied {
            for place in 0..terms[index].product.factors().len() {
                let unfolded = self.unfold(&terms[index], place, &rivals, limit);
                if let Some(unfolded) = attempt(unfolded)?.flatten() {
                    return self.merge(without(terms, &[index]), unfolded).map(Some);
                }
            }
        }
        for Factor { exponent: unit, .. } in
            rivals.iter().filter(|rival| matches!(rival.atom, Atom::Group(_)))
        {
            for &index in tied.iter().take(MOST_RIVALS) {
                if let Some(joined) =
                    attempt(self.under_one_exponent(&terms[index], unit))?.flatten()
                {
                    return self.merge(without(terms, &[index]), vec![joined]).map(Some);
                }
            }
        }
        Ok(None)
    }

    /// A term with `a^(2n) b^n` turned into `(a^2 b)^n`, if that multiplies a sum out.
    fn under_one_exponent(&mut self, term: &Term, unit: &Giant) -> Result<Option<Term>, Error> {
        if unit.settled()?.to_u64().is_some_and(|unit| unit <= HIGHEST_POWER) {
            return Ok(None);
        }
        let highest = self.mul(unit, &HIGHEST_MULTIPLE.into())?;
        let (mut base, mut joined, mut factors) = (Giant::ONE, 0, Vec::new());
        for Factor { atom, exponent } in term.product.factors() {
            let mut rest = exponent.clone();
            if self.compare(exponent, &highest)?.is_le() {
                while self.compare(&rest, unit)?.is_ge() {
                    let value = match atom {
                        Atom::Group(sum) => sum.clone(),
                        _ => self.atom_value(atom.clone())?,
                    };
                    (base, rest) = (self.mul(&base, &value)?, self.sub(&rest, unit)?);
                    joined += 1;
                }
            }
            factors.push(Factor::new(atom.clone(), rest));
        }
        if joined < 2 || base.term_count() == 1 {
            return Ok(None);
        }
        factors.push(Factor::new(Atom::of(base), unit.clone()));
        self.term(term.coefficient.clone(), factors).map(Some)
    }

    /// Adds up those tied terms that are rational multiples of `target`, if there are two.
    fn merge_onto(
        &mut self,
        terms: &[Term],
        tied: &[usize],
        target: Product,
        limit: u64,
    ) -> Result<Option<Vec<Term>>, Error> {
        let mut multiples = Vec::new();
        for &index in tied {
            let product = &terms[index].product;
            if target.is_one() && product.size().exceeds(limit) {
                continue;
            }
            if let Some(ratio) = attempt(self.opened_ratio(product, &target))? {
                multiples.extend(ratio.is_fraction_within(limit)?.then_some((index, ratio)));
            }
        }
        if multiples.len() < 2 {
            return Ok(None);
        }
        let mut coefficient = Fraction::ZERO;
        for (index, ratio) in &multiples {
            coefficient =
                coefficient.plus(&terms[*index].coefficient.times(&ratio.fraction()?)?)?;
        }
        let merged: Vec<usize> = multiples.iter().map(|(index, _)| *index).collect();
        let total = (!coefficient.is_zero()).then_some(Term { coefficient, product: target });
        self.merge(without(terms, &merged), total.into_iter().collect()).map(Some)
    }

    /// A term with one opaque factor multiplied out, worked out, or reduced to one of the `rivals`.
    fn unfold(
        &mut self,
        term: &Term,
        place: usize,
        rivals: &[&Factor],
        limit: u64,
    ) -> Result<Option<Vec<Term>>, Error> {
        let mut factors = term.product.factors().to_vec();
        let Factor { atom, exponent } = factors.remove(place);
        if matches!(atom, Atom::Number(_)) {
            return Ok(None);
        }
        if let Some(number) = self.worked_out(&atom, limit)? {
            factors.push(Factor::new(Atom::Number(number), exponent));
            return Ok(Some(vec![self.term(term.coefficient.clone(), factors)?]));
        }
        let power = exponent.settled()?.to_u64().filter(|&power| power <= HIGHEST_POWER);
        let mut multipliers = None;
        match (&atom, power) {
            (Atom::Group(sum), Some(power)) => multipliers = Some((vec![sum.clone()], power)),
            (Atom::Group(sum), None) => {
                for &rival in rivals {
                    if self.likeness.atoms(&rival.atom, &atom)
                        && let Some(more @ 1..=HIGHEST_POWER) =
                            self.sub(&exponent, &rival.exponent)?.to_u64()
                    {
                        factors.push(rival.clone());
                        multipliers = Some((vec![sum.clone()], more));
                        break;
                    }
                }
            }
            (Atom::Factorial(_), Some(power)) => {
                for Factor { atom: rival, .. } in rivals {
                    if let Some(between) = self.factors_between(rival, &atom)? {
                        factors.push(Factor::new(rival.clone(), exponent.clone()));
                        multipliers = Some((between, power));
                        break;
                    }
                }
            }
            _ => {}
        }
        let Some((multipliers, power)) = multipliers else { return Ok(None) };
        let mut unfolded = vec![self.term(term.coefficient.clone(), factors)?];
        let mut pairs = 0;
        for multiplier in &multipliers {
            let multiplier = self.terms(multiplier)?;
            for _ in 0..power {
                let widest = unfolded.iter().map(|term| term.coefficient.bits()).fold(0, u64::max);
                let more =
                    (unfolded.len() * multiplier.len()) as u64 * (1 + widest / BITS_PER_PAIR);
                pairs += more;
                if pairs > FEW_PAIRS.max(limit / BITS_PER_PAIR / 4) {
                    return Ok(None);
                }
                self.strain(more)?;
                unfolded = self.distribute(&unfolded, &multiplier)?;
            }
        }
        Ok(Some(unfolded))
    }

    /// Bounds a tied power of a sum by one of a rival base. By convexity, `s^n - b^n` lies between
    /// `n(s - b) b^(n-1)` and `n(s - b) s^(n-1)`.
    pub(super) fn bracket(
        &mut self,
        terms: &[Term],
        survey: &Survey,
    ) -> Result<Option<Measure>, Error> {
        match self.brackets {
            0 => self.brackets_tried = 0,
            DEEPEST_BRACKET => return Ok(None),
            _ => {}
        }
        let mut groups = Vec::new();
        for index in tied(terms, survey).into_iter().take(MOST_RIVALS) {
            for (place, factor) in terms[index].product.factors().iter().enumerate() {
                if let Atom::Group(sum) = &factor.atom {
                    groups.push((index, place, sum));
                }
            }
        }
        for &(index, place, sum) in groups.iter().take(MOST_RIVALS) {
            let rivals = groups.iter().filter(|group| group.0 != index).take(2);
            let mut rivals: Vec<Giant> = rivals.map(|group| group.2.clone()).collect();
            let first = self.terms(sum)?.swap_remove(0);
            if first.coefficient.is_whole() && !first.coefficient.negative {
                rivals.push(self.finish(vec![first], None)?);
            }
            for rival in rivals {
                if self.brackets_tried == MOST_BRACKETS {
                    return Ok(None);
                }
                self.strain(FEW_PAIRS)?;
                self.brackets_tried += 1;
                self.brackets += 1;
                let measure = attempt(self.bracket_by(terms, index, place, &rival));
                self.brackets -= 1;
                if let Some(measure) = measure?.flatten() {
                    return Ok(Some(measure));
                }
            }
        }
        Ok(None)
    }

    fn bracket_by(
        &mut self,
        terms: &[Term],
        index: usize,
        place: usize,
        rival: &Giant,
    ) -> Result<Option<Measure>, Error> {
        // Only integers can be values, so the denominators are cleared first.
        let denominator = Fraction::whole(false, common_denominator(terms)?);
        let whole: Vec<Term> =
            terms.iter().map(|term| term.scaled(&denominator)).collect::<Result<_, _>>()?;
        let mut factors = whole[index].product.factors().to_vec();
        let Factor { atom: Atom::Group(sum), exponent } = factors.remove(place) else {
            unreachable!("the caller chose a group");
        };
        let cofactor = [self.term(whole[index].coefficient.clone(), factors)?];
        let others = without(&whole, &[index]);

        let power = self.pow(rival, &exponent)?;
        let power = self.terms(&power)?;
        let main = self.distribute(&cofactor, &power)?;
        let main = self.merge(others, main)?;
        let difference = self.sub(&sum, rival)?;
        let slope = self.mul(&difference, &exponent)?;
        if slope.is_zero() {
            let value = self.finish(main, None)?;
            return Ok(self.measure_of(&value)?.map(|measure| measure.over(&denominator)));
        }
        let lesser = self.sub(&exponent, &Giant::ONE)?;
        let mut ends = Vec::new();
        for base in [rival, &sum] {
            let power = self.pow(base, &lesser)?;
            let rest = self.mul(&power, &slope)?;
            let rest = self.terms(&rest)?;
            let rest = self.distribute(&cofactor, &rest)?;
            let end = self.merge(main.clone(), rest)?;
            let end = self.finish(end, None)?;
            ends.push(self.measure_of(&end)?);
        }
        if cofactor[0].coefficient.negative {
            ends.reverse();
        }
        let [low, high] = [ends.remove(0), ends.remove(0)];
        let (near, far) = match (low, high) {
            (Some(low), high) if !low.negative => (low, high),
            (low, Some(high)) if high.negative => (high, low),
            _ => return Ok(None),
        };
        let size = Size { low: near.size.low, high: far.and_then(|far| far.size.high) };
        Ok(Some(Measure { negative: near.negative, size }.over(&denominator)))
    }

    /// The sign and size of a value, unless it is zero or they are open.
    pub(in crate::giant) fn measure_of(&mut self, value: &Giant) -> Result<Option<Measure>, Error> {
        if value.is_zero() {
            return Ok(None);
        }
        Ok(attempt(self.size(value))?.map(|size| Measure { negative: value.negative, size }))
    }
}

impl Measure {
    pub fn over(self, divisor: &Fraction) -> Self {
        let log2 = -divisor.log2();
        Self { negative: self.negative != divisor.negative, size: self.size.shifted(log2) }
    }
}

/// The terms but those at some indices, which are in order.
fn without(terms: &[Term], indices: &[usize]) -> Vec<Term> {
    let kept = terms.iter().enumerate().filter(|(index, _)| indices.binary_search(index).is_err());
    kept.map(|(_, term)| term.clone()).collect()
}
