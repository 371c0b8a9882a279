//! A sum that is not multiplied out.
//!
//! It opens to its first term and a rest near 1. A long coefficient stays in the rest, as splitting
//! bases by gcds with it would be slow.

use super::{Growth, Kind, Opaque, Spelling, is_at_least};
use crate::error::Error;
use crate::giant::search::attempt;
use crate::giant::trusted::rules::logarithm::Enclosure;
use crate::giant::trusted::rules::residue::Reduction;
use crate::giant::trusted::rules::survey::{ln_over_first, log2_over_first};
use crate::giant::trusted::{
    Fixed, Fraction, Giant, Interval, Ratio, Relation, Round, Size, Term, common_denominator,
    distribute, short_bits,
};
use crate::nat::Nat;

/// A logarithm past two to this power is not bounded in floating point.
const FLOAT_BITS: f64 = 900.0;

pub(super) struct Sum;

impl Kind for Sum {
    fn name(&self) -> &'static str {
        "sum"
    }

    fn arity(&self) -> usize {
        1
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        Ok(parts[0].clone())
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        Ok(parts[0].sign()?.is_gt() && (parts[0].held().is_none() || is_at_least(&parts[0], 2)?))
    }

    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        Size::of(&parts[0])
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        parts[0].expanded_magnitude()
    }

    fn dense_bits(&self, parts: &[Giant]) -> f64 {
        parts[0].dense_bits()
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        reduction.value(&atom.parts()[0], modulus)
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[&["3^50 + 1"], &["(7^40 - 2^70) / 3"], &["5 * 6^30"], &["3^^5 - 2^^5"]]
    }

    fn spelling(&self, _: &[Giant]) -> Spelling {
        Spelling::Suffix("")
    }

    fn is_called(&self) -> bool {
        false
    }

    fn growth(&self, _: usize) -> Growth {
        Growth::Increases
    }

    fn as_power(&self, parts: &[Giant]) -> Result<Option<[Giant; 2]>, Error> {
        Ok(Some([parts[0].clone(), Giant::ONE]))
    }

    fn as_sum(&self, parts: &[Giant]) -> Result<Option<Giant>, Error> {
        Ok(Some(parts[0].clone()))
    }

    fn open(&self, atom: &Opaque) -> Result<Option<Ratio>, Error> {
        let terms = atom.parts()[0].terms()?;
        let main = main_term(&terms);
        let is_all = terms.len() == 1 && main.coefficient == terms[0].coefficient;
        let main = Ratio::default().times_term(&main, &Giant::ONE)?;
        Ok(Some(if is_all { main } else { main.times_rest(atom) }))
    }

    fn opening(&self) -> &'static str {
        "a sum is its greatest term times a rest"
    }

    fn reach_of_rest(&self, parts: &[Giant]) -> Result<Option<Size>, Error> {
        let terms = parts[0].terms()?;
        let log2 = log2_over_first(&terms)?.map(|log2| log2 - main_term(&terms).coefficient.log2());
        Ok(log2.map(|log2| Size::ONE.shifted(Interval::exactly(log2.high.max(-log2.low).max(1.0)))))
    }

    fn ln_of_rest(
        &self,
        parts: &[Giant],
        power: &Giant,
        precision: u64,
    ) -> Result<Enclosure, Error> {
        let terms = parts[0].terms()?;
        let coefficient = main_term(&terms).coefficient;
        let ln = ln_over_first(&terms, precision)? - Fixed::ln_fraction(&coefficient, precision)?;
        let is_near_one =
            coefficient == terms[0].coefficient && ln.low.bits().max(ln.high.bits()) < 8;
        let loose = Enclosure::of(ln).scaled_by(power)?;
        if !is_near_one || power.is_within(precision) {
            return Ok(loose);
        }
        Ok(attempt(ln_near_one(&terms, power, precision, &loose))?.flatten().unwrap_or(loose))
    }
}

fn main_term(terms: &[Term]) -> Term {
    let Term { coefficient, product } = terms[0].clone();
    let is_short = coefficient.bits() <= short_bits() && !coefficient.is_negative();
    Term { coefficient: if is_short { coefficient } else { Fraction::ONE }, product }
}

/// `power * ln(1 + x)`, where x is the other terms over the first. For |x| below 2^-50 that is
/// `power * x` times a factor within 2^-49 of 1, however long the power is.
fn ln_near_one(
    terms: &[Term],
    power: &Giant,
    precision: u64,
    loose: &Enclosure,
) -> Result<Option<Enclosure>, Error> {
    let scale = Term::constant(Fraction::whole(false, common_denominator(terms)?)?);
    let whole = distribute(terms, &[scale])?;
    let (head, tail) = (&whole[0], Giant::of_whole(whole[1..].to_vec())?);
    let over_head = |value: &Giant| {
        let terms = value.terms()?;
        let Some(first) = terms.first() else { return Ok(None) };
        let gap = Relation::of(&first.product, &head.product)?.log2();
        Ok::<_, Error>(log2_over_first(&terms)?.map(|rest| gap + rest - head.coefficient.log2()))
    };
    let share = tail.times(power)?;
    let (Some(x), Some(log2)) = (over_head(&tail)?, over_head(&share)?) else { return Ok(None) };
    if x.high > -50.0 {
        return Ok(None);
    }
    let Interval { low, high } = log2 + Interval { low: -1e-14, high: 1e-14 };
    let negative = share.sign()?.is_lt();
    let end = |log, round| {
        Giant::from_int(Fixed::power_of_two(log, precision, round)).negated_if(negative)
    };
    let near = end(low.min(FLOAT_BITS), Round::Down);
    let far = (high < FLOAT_BITS).then(|| end(high, Round::Up));
    Ok(Some(if negative {
        Enclosure { low: far.unwrap_or(loose.low.clone()), high: near }
    } else {
        Enclosure { low: near, high: far.unwrap_or(loose.high.clone()) }
    }))
}
