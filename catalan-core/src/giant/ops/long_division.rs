//! Division by a giant: a term of the quotient at a time, until the rest is in range.

use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, short_bits};
use crate::giant::form::{Fraction, Product, Term, common_denominator};

/// A quotient that has not ended after this many rounds, or has this many terms more than its
/// operands could explain, is given up.
const MOST_ROUNDS: u64 = 256;
const SPARE_TERMS: usize = 1 << 12;

/// A quotient that no term gives is found from logarithms, up to this many times the short length.
const ESTIMATED_FACTOR: u64 = 4;

/// Carried beyond the bits of an estimated quotient.
const GUARD_BITS: u64 = 32;

fn no_closed_form() -> Error {
    Error::intractable("the quotient of these giants has no closed form")
}

/// After a few rounds, coefficients that keep growing show a series with no end.
pub(in crate::giant) struct Growth {
    most_bits: u64,
}

impl Growth {
    const FREE_ROUNDS: u64 = 4;
    const SPARE_BITS: u64 = 128;

    pub fn of(a: &Giant, b: &Giant) -> Self {
        Self { most_bits: Self::SPARE_BITS + 4 * (a.weight().bits + b.weight().bits) }
    }

    pub fn is_endless(&self, round: u64, rest: &Giant) -> bool {
        round >= Self::FREE_ROUNDS && rest.weight().bits > self.most_bits
    }
}

impl Engine {
    /// The quotient rounded down, and the least remainder, by a positive divisor. Estimates only
    /// steer it: the remainder is computed exactly and proven to be in range.
    pub(super) fn long_division(
        &mut self,
        dividend: &Giant,
        divisor: &Giant,
    ) -> Result<(Giant, Giant), Error> {
        let (mut quotient, mut rest) = (Giant::ZERO, dividend.clone());
        let most_terms = SPARE_TERMS + dividend.term_count() + divisor.term_count();
        let growth = Growth::of(dividend, divisor);
        for round in 0..MOST_ROUNDS {
            if self.compare(&rest.checked_abs()?, divisor)?.is_lt() {
                if rest.negative {
                    return Ok((self.sub(&quotient, &Giant::ONE)?, self.add(&rest, divisor)?));
                }
                return Ok((quotient, rest));
            }
            if growth.is_endless(round, &rest) {
                break;
            }
            let mut part = self.estimate(&rest, divisor)?;
            if part.is_zero() {
                part = Giant::ONE.negated_if(rest.negative);
            }
            if part.term_count().saturating_mul(divisor.term_count()) > most_terms {
                break;
            }
            let taken = self.mul(&part, divisor)?;
            (quotient, rest) = (self.add(&quotient, &part)?, self.sub(&rest, &taken)?);
        }
        Err(no_closed_form())
    }

    /// Something near the quotient, or at least near its greatest term.
    fn estimate(&mut self, dividend: &Giant, divisor: &Giant) -> Result<Giant, Error> {
        let (terms, lower) = (self.terms(dividend)?, self.terms(divisor)?);
        let gap = self.relate(&terms[0].product, &lower[0].product)?.log2;
        let gap = gap + terms[0].coefficient.log2() - lower[0].coefficient.log2();
        let is_short = gap.high < 64.0;
        // The divisor's other terms may cancel any of the dividend's but the first.
        let leading = if lower.len() == 1 { &terms[..] } else { &terms[..1] };
        if !is_short && let Some(part) = self.divide_by_term(leading, &lower[0])? {
            return Ok(part);
        }
        if gap.low > f64::from(u32::MAX) {
            return Err(no_closed_form());
        }
        let ln = self.ln_quotient(&dividend.magnitude(), divisor, 0)?;
        // The quotient has fewer than twice as many bits as its natural logarithm is large.
        let bits = ln
            .high
            .to_u64()
            .map(|ln| 2 * ln)
            .filter(|&bits| bits <= ESTIMATED_FACTOR * short_bits().max(64));
        let precision = bits.ok_or_else(no_closed_form)? + GUARD_BITS;
        if self.outrun_logarithms(&[dividend, divisor], precision)? {
            return Err(no_closed_form());
        }
        let ln = self.ln_quotient(&dividend.magnitude(), divisor, precision)?;
        Ok(Giant::from_int(ln.exp(precision)?.high >> precision).negated_if(dividend.negative))
    }

    /// The sum of the quotients of those terms that the divisor divides, rounded down. Nothing, if
    /// the first is not among them.
    fn divide_by_term(&mut self, terms: &[Term], divisor: &Term) -> Result<Option<Giant>, Error> {
        let (mut quotients, inverse) = (Vec::new(), divisor.coefficient.clone().inverse());
        for Term { coefficient, product } in terms {
            match self.divide_products(coefficient.times(&inverse)?, product, &divisor.product)? {
                Some(quotient) => quotients.push(quotient),
                None if quotients.is_empty() => return Ok(None),
                None => {}
            }
        }
        let denominator = common_denominator(&quotients)?;
        let scale = Fraction::whole(false, denominator.clone());
        let whole = quotients.iter().map(|term| self.finish(vec![term.scaled(&scale)?], None));
        let whole = whole.collect::<Result<_, _>>()?;
        let whole = self.sum(whole)?;
        Ok(Some(self.short_division(&whole, &denominator)?.0))
    }

    fn divide_products(
        &mut self,
        coefficient: Fraction,
        above: &Product,
        below: &Product,
    ) -> Result<Option<Term>, Error> {
        if below.is_one() {
            return Ok(Some(Term { coefficient, product: above.clone() }));
        }
        if self.gap(above.size(), below.size())?.high < -f64::from(u32::MAX) {
            return Ok(None);
        }
        let Some(mut ratio) = attempt(self.ratio(above, below))? else { return Ok(None) };
        loop {
            if let Some(term) = attempt(self.term(coefficient.clone(), ratio.factors()))? {
                return Ok(Some(term));
            }
            if attempt(self.open(&mut ratio, false))? != Some(true) {
                return Ok(None);
            }
        }
    }
}
