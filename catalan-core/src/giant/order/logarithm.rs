//! Logarithms of ratios and sums, to any precision.

use super::survey::{FAR_BITS, Survey};
use super::{Fixed, stirling};
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, open_sign};
use crate::giant::form::{Atom, Excess, Factor, Fraction, Ratio, Term, bits};

/// The most bits in a logarithm, before or after its point.
const LONGEST_LOGARITHM: u64 = 1 << 20;

/// Carried beyond what is asked for.
const GUARD_BITS: u64 = 24;

/// The precision that is tried even where no part of a value is as long.
const FREE_PRECISION: u64 = 1 << 10;

/// A short logarithm of an excess takes about as long as this many products of terms.
const STRAIN_PER_EXCESS: u64 = 32;

pub(super) enum Logarithm {
    FarBelow,
    Near(Fixed),
    FarAbove,
}

/// `e^scale * sum`.
pub(super) struct Scaled {
    pub scale: Int,
    pub sum: Fixed,
}

impl Engine {
    /// The natural logarithm of an opened ratio, to a few units, unless it is far from zero.
    pub(super) fn logarithm(&mut self, ratio: &Ratio, precision: u64) -> Result<Logarithm, Error> {
        let last = precision + useful_precision(ratio);
        let mut working = precision + GUARD_BITS;
        loop {
            let [low, high] = self.enclose(ratio, working)?;
            let far = Giant::from_int(Int::one() << (working + u64::from(FAR_BITS)));
            if self.compare(&low, &far)?.is_gt() {
                return Ok(Logarithm::FarAbove);
            }
            if self.compare(&high, &-far)?.is_lt() {
                return Ok(Logarithm::FarBelow);
            }
            if self.are_within([&low, &high], working + 64)? {
                let ln = fixed(&low, &high)?.shifted_right(working - precision);
                if ln.width().bits() <= 3 {
                    return Ok(Logarithm::Near(ln));
                }
            }
            if working >= last {
                return Err(open_sign());
            }
            working = (2 * working).min(last);
        }
    }

    fn are_within(&mut self, values: [&Giant; 2], bits: u64) -> Result<bool, Error> {
        let mut values = values.into_iter().filter(|value| !value.is_zero());
        values.try_fold(true, |all, value| Ok(all && self.size(value)?.is_within(bits)))
    }

    /// Integers around `2^precision` times the natural logarithm of an opened ratio.
    fn enclose(&mut self, ratio: &Ratio, precision: u64) -> Result<[Giant; 2], Error> {
        if !ratio.opaque.is_empty() {
            return Err(Error::intractable("the logarithm of this giant has no closed form"));
        }
        let mut ends = [Vec::new(), Vec::new()];
        let mut include = |engine: &mut Self, mut log: [Giant; 2], exponent: &Giant| {
            if exponent.negative {
                log.reverse();
            }
            ends.iter_mut()
                .zip(log)
                .try_for_each(|(end, log)| engine.mul(&log, exponent).map(|share| end.push(share)))
        };
        for (base, exponent) in &ratio.numbers {
            let Fixed { low, high } = Fixed::ln(base, precision)?;
            include(self, [low, high].map(Giant::from_int), exponent)?;
        }
        for (excess, exponent) in &ratio.excesses {
            // Without an excess a logarithm is sure to lead to an answer.
            self.strain(STRAIN_PER_EXCESS * (1 + precision.min(FREE_PRECISION) / 256))?;
            let log = self.nested(|engine| engine.enclose_excess(excess, precision))?;
            include(self, log, exponent)?;
        }
        let [low, high] = ends;
        Ok([self.sum(low)?, self.sum(high)?])
    }

    fn enclose_excess(&mut self, excess: &Excess, precision: u64) -> Result<[Giant; 2], Error> {
        let Fixed { low, high } = match excess {
            Excess::Sum(terms) => self.ln_over_first(terms, precision)?,
            // The logarithm is -n + ln(2πn) / 2 or so, and the second part is below the precision.
            Excess::Factorial(count) if self.size(count)?.exceeds(4 * LONGEST_LOGARITHM) => {
                let low = self.mul(count, &Giant::from_int(-(Int::one() << precision)))?;
                return Ok([low.clone(), self.add(&low, count)?]);
            }
            Excess::Factorial(count) => stirling::ln_excess(&count.to_int()?, precision)?,
        };
        Ok([low, high].map(Giant::from_int))
    }

    /// The sum of the terms over the product that they were surveyed from.
    pub(super) fn scaled_sum(
        &mut self,
        terms: &[Term],
        survey: &Survey,
        precision: u64,
    ) -> Result<Scaled, Error> {
        let (mut logs, mut negligible) = (Vec::new(), 0);
        for (index, Term { coefficient, product }) in terms.iter().enumerate() {
            if !survey.shows(index, precision + 2) {
                negligible += 1;
                continue;
            }
            let ratio = self.opened_ratio(product, &terms[survey.pivot].product)?;
            match self.logarithm(&ratio, precision)? {
                Logarithm::FarBelow => negligible += 1,
                Logarithm::FarAbove => return Err(open_sign()),
                Logarithm::Near(ln) => {
                    let ln = ln + &Fixed::ln(&coefficient.numerator, precision)?;
                    let ln = ln - &Fixed::ln(&coefficient.denominator, precision)?;
                    logs.push((coefficient.negative, ln));
                }
            }
        }
        let scale = logs.iter().map(|(_, ln)| ln.high.clone()).max().ok_or_else(open_sign)?;
        let mut sum = Fixed::around(&Int::default(), negligible);
        for (negative, ln) in logs {
            let share = (ln - &Fixed::around(&scale, 0)).exp(precision)?;
            sum = if negative { sum - &share } else { sum + &share };
        }
        Ok(Scaled { scale, sum })
    }

    /// The natural logarithm of the magnitude of a sum over its first product, to a few units.
    fn ln_over_first(&mut self, terms: &[Term], precision: u64) -> Result<Fixed, Error> {
        let survey = self.survey(terms)?;
        if survey.pivot != 0 {
            return Err(open_sign());
        }
        let mut working = precision + GUARD_BITS;
        if (1..terms.len()).all(|index| !survey.shows(index, working + 64)) {
            // All the other terms together change it by less than a unit.
            let Fraction { numerator, denominator, .. } = &terms[0].coefficient;
            let ln = Fixed::ln(numerator, working)? - &Fixed::ln(denominator, working)?;
            return Ok((ln + &Fixed::around(&Int::default(), 1)).shifted_right(GUARD_BITS));
        }
        let last = precision + useful_precision_of_sum(terms);
        loop {
            let Scaled { scale, sum } = self.scaled_sum(terms, &survey, working)?;
            let sum = if sum.is_positive() { sum } else { -sum };
            if sum.is_positive() && sum.width().bits() + precision < sum.low.bits() {
                let ln = sum.log(working)? + &Fixed::around(&scale, 0);
                return Ok(ln.shifted_right(working - precision));
            }
            if working >= last {
                return Err(open_sign());
            }
            working = (2 * working).min(last);
        }
    }

    /// `ln(a / b)` for positive values, to a few units. It may be long, but not itself a giant.
    pub(in crate::giant) fn ln_quotient(
        &mut self,
        a: &Giant,
        b: &Giant,
        precision: u64,
    ) -> Result<Fixed, Error> {
        let (above, below) = (self.terms(a)?, self.terms(b)?);
        let ratio = self.opened_ratio(&above[0].product, &below[0].product)?;
        let limit = (Limits::current().max_bits() >> 8).clamp(FREE_PRECISION, LONGEST_LOGARITHM);
        let mut whole_bits = 0;
        for exponent in ratio.exponents() {
            let too_long = || {
                Error::intractable(format_args!(
                    "the logarithm has more than {limit} bits, and no closed form"
                ))
            };
            whole_bits =
                whole_bits.max(self.size(exponent)?.bits_within(limit).ok_or_else(too_long)?);
        }
        check_precision(precision)?;
        let guard = whole_bits + GUARD_BITS;
        let [low, high] = self.enclose(&ratio, precision + guard)?;
        let products = fixed(&low, &high)?.shifted_right(guard);
        Ok(products + &self.ln_over_first(&above, precision)?
            - &self.ln_over_first(&below, precision)?)
    }
}

pub(in crate::giant) fn check_precision(precision: u64) -> Result<(), Error> {
    if precision > 2 * LONGEST_LOGARITHM {
        return Err(Error::intractable(format_args!(
            "a logarithm of {precision} bits is out of reach"
        )));
    }
    Ok(())
}

fn fixed(low: &Giant, high: &Giant) -> Result<Fixed, Error> {
    Ok(Fixed { low: low.to_int()?, high: high.to_int()? })
}

/// The length of a value if it could be written in a logarithm, or else that of its coefficients.
fn length(value: &Giant) -> u64 {
    let Some(sum) = value.as_sum() else {
        let number = value.held().expect("it is not a sum");
        return match bits(number) {
            length @ ..=LONGEST_LOGARITHM => length,
            _ => number.widest_coefficient(),
        };
    };
    let written = sum.size.as_ref().and_then(|size| size.bits_within(LONGEST_LOGARITHM));
    written
        .unwrap_or_else(|| sum.terms.iter().map(|term| term.coefficient.bits()).fold(0, u64::max))
}

/// Numbers of n bits tie to about 2n bits at best, unless they are equal.
fn precision_for(lengths: impl Iterator<Item = u64>) -> u64 {
    FREE_PRECISION + 2 * lengths.fold(0, u64::max).min(LONGEST_LOGARITHM / 2)
}

fn useful_precision(ratio: &Ratio) -> u64 {
    precision_for(
        ratio.exponents().map(length).chain(ratio.numbers.iter().map(|(base, _)| bits(base))),
    )
}

pub(super) fn useful_precision_of_sum(terms: &[Term]) -> u64 {
    let factors = || terms.iter().flat_map(|term| term.product.factors());
    let bases = factors().filter_map(|factor| match &factor.atom {
        Atom::Number(base) => Some(bits(base)),
        _ => None,
    });
    let parts = factors().flat_map(Factor::parts).map(length);
    precision_for(terms.iter().map(|term| term.coefficient.bits()).chain(bases).chain(parts))
}
