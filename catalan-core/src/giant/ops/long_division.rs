//! Division by a giant: a term of the quotient at a time, until the rest is in range.

use super::{factorials, outrun_logarithms};
use crate::context::effort;
use crate::context::limits::Limits;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::attempt;
use crate::giant::trusted::{
    Fraction, Product, Ratio, Relation, Term, common_denominator, ln_quotient, short_bits,
};

/// A round of a search on a few terms counts as merging this many of a `Nat`.
const ROUND_EFFORT: u64 = 1 << 12;

/// A quotient that no term gives is found from logarithms, up to this many times the short length.
const ESTIMATED_FACTOR: u64 = 4;

/// Carried beyond the bits of an estimated quotient.
const GUARD_BITS: u64 = 32;

pub(super) fn no_rule() -> Error {
    Error::intractable("no rule here gives the quotient or the remainder of these giants")
}

pub(crate) fn pay_for_round() -> Result<(), Error> {
    effort::pay(ROUND_EFFORT)
}

/// After a few rounds, coefficients that keep growing show a series with no end.
pub(crate) struct Growth {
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

/// The quotient rounded down, and the least remainder, by a positive divisor. Estimates only
/// steer it: the remainder is computed exactly and proven to be in range.
pub(super) fn long_division(dividend: &Giant, divisor: &Giant) -> Result<(Giant, Giant), Error> {
    let (mut quotient, mut rest) = (Giant::ZERO, dividend.clone());
    let growth = Growth::of(dividend, divisor);
    for round in 0.. {
        pay_for_round()?;
        if rest.magnitude()?.order(divisor)?.is_lt() {
            if rest.is_below_zero() {
                return Ok((quotient.minus(&Giant::ONE)?, rest.plus(divisor)?));
            }
            return Ok((quotient, rest));
        }
        if growth.is_endless(round, &rest) {
            break;
        }
        let mut part = estimate(&rest, divisor)?;
        if part.is_zero() {
            part = Giant::ONE.negated_if(rest.is_below_zero());
        }
        let taken = part.times(divisor)?;
        (quotient, rest) = (quotient.plus(&part)?, rest.minus(&taken)?);
    }
    Err(no_rule())
}

/// Something near the quotient, or at least near its greatest term.
pub(super) fn estimate(dividend: &Giant, divisor: &Giant) -> Result<Giant, Error> {
    let (terms, lower) = (dividend.terms()?, divisor.terms()?);
    if terms.is_empty() {
        return Ok(Giant::ZERO);
    }
    let gap = Relation::of(&terms[0].product, &lower[0].product)?.log2();
    let gap = gap + terms[0].coefficient.log2() - lower[0].coefficient.log2();
    let is_short = gap.high < 64.0;
    // The divisor's other terms may cancel any of the dividend's but the first.
    let leading = if lower.len() == 1 { &terms[..] } else { &terms[..1] };
    if !is_short && let Some(part) = divide_by_term(leading, &lower[0])? {
        return Ok(part);
    }
    if gap.low > f64::from(u32::MAX) {
        return Err(no_rule());
    }
    let ln = ln_quotient(dividend, divisor, 0)?;
    // The quotient has fewer than twice as many bits as its natural logarithm is large.
    let bits = ln
        .high
        .to_u64()
        .map(|ln| 2 * ln)
        .filter(|&bits| bits <= ESTIMATED_FACTOR * short_bits().max(64));
    let precision = bits.ok_or_else(no_rule)? + GUARD_BITS;
    if outrun_logarithms(&[dividend, divisor], precision) {
        return Err(no_rule());
    }
    let ln = ln_quotient(dividend, divisor, precision)?;
    Ok(Giant::from_int(ln.exp(precision)?.high >> precision).negated_if(dividend.is_below_zero()))
}

/// The sum of the quotients of those terms that the divisor divides, rounded down. Nothing, if
/// the first is not among them.
fn divide_by_term(terms: &[Term], divisor: &Term) -> Result<Option<Giant>, Error> {
    let (mut quotients, inverse) = (Vec::new(), divisor.coefficient.clone().inverse()?);
    for Term { coefficient, product } in terms {
        match divide_products(coefficient.times(&inverse)?, product, &divisor.product)? {
            Some(quotient) => quotients.push(quotient),
            None if quotients.is_empty() => return Ok(None),
            None => {}
        }
    }
    floor_of(&quotients).map(Some)
}

/// The sum of terms that need not be whole, rounded down.
pub(super) fn floor_of(terms: &[Term]) -> Result<Giant, Error> {
    let denominator = common_denominator(terms)?;
    let scale = Fraction::whole(false, denominator.clone())?;
    let whole = terms.iter().map(|term| term.scaled(&scale)).collect::<Result<_, _>>()?;
    Ok(total_of(whole)?.over_number(&denominator)?.0)
}

/// The sum of whole terms, in any order.
pub(super) fn total_of(terms: Vec<Term>) -> Result<Giant, Error> {
    let values = terms.into_iter().map(|term| Giant::of_whole(vec![term]));
    Giant::total(values.collect::<Result<_, _>>()?)
}

fn divide_products(
    coefficient: Fraction,
    above: &Product,
    below: &Product,
) -> Result<Option<Term>, Error> {
    if below.is_one() {
        return Ok(Some(Term { coefficient, product: above.clone() }));
    }
    if above.size().gap(below.size())?.high < -f64::from(u32::MAX) {
        return Ok(None);
    }
    let Some(mut ratio) = attempt(Ratio::between(above, below))? else { return Ok(None) };
    loop {
        if let Some(term) = attempt(Term::new(coefficient.clone(), ratio.factors()))? {
            return Ok(Some(term));
        }
        let Some(moved) = attempt(ratio.moved(false))?.flatten() else {
            // What can be written out is better divided so.
            let is_long = !above.size().is_within(Limits::current().max_bits());
            return Ok(if is_long {
                attempt(factorials::as_term(&coefficient, &ratio))?.flatten()
            } else {
                None
            });
        };
        ratio = moved;
    }
}
