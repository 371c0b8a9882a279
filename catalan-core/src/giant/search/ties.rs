//! The order in which rules are tried on a sum, whose greatest terms may cancel or nearly so.

use super::work::is_sparing;
use super::{
    attempt, deeper, open_sign, pay_for_opening, precision_for_sum, precisions, rationed, sparingly,
};
use crate::context::effort;
use crate::context::limits::Limits;
use crate::error::Error;
use crate::giant::trusted::{Factor, Giant, Product, TERM_EFFORT, Total, short_bits};
use crate::giant::why::{Step, proves};

/// The precision at which a near tie is first looked at, before any term is rewritten.
const FIRST_PRECISION: u64 = 192;

/// Rewriting is cheap while it writes out numbers of at most this many times the short length.
const CHEAP_FACTOR: u64 = 16;

/// Logarithms of one length take about as long as writing out a power so many times as long.
const PRODUCTS_PER_LOGARITHM: u64 = 256;

/// A term this many bits below the greatest takes no part in a tie.
const TIED_BITS: u64 = 160;

/// Only so many of the tied terms are tried against each other.
const MOST_RIVALS: usize = 16;

/// Powers are put under one exponent if theirs are at most this many times that.
const HIGHEST_MULTIPLE: u64 = 64;

/// A way that is only likely gets one of so many parts of the fuel.
const SHARES: u64 = 8;

/// Bounding a power by convexity takes about as long as merging this many terms.
const CONVEXITY_EFFORT: u64 = 1 << 14;

/// Leaves the sum open if no rule settles it.
pub(crate) fn sign(total: &mut Total) -> Result<(), Error> {
    let step = Step::begin();
    if holds(deeper(|| total.by_sizes()))? {
        step.keep();
        return Ok(());
    }
    attempt(rationed("the comparison", || deeper(|| break_tie(total))))?;
    if total.is_settled() || holds(deeper(|| total.by_growth()))? {
        step.keep();
    } else {
        proves!(step, "stuck", "the sign of {} is open", total.terms().to_vec());
    }
    Ok(())
}

fn holds(rule: Result<bool, Error>) -> Result<bool, Error> {
    Ok(attempt(rule)? == Some(true))
}

fn break_tie(total: &mut Total) -> Result<(), Error> {
    'rewritten: while !(total.is_settled() || total.by_sizes()? || total.by_ratios()?) {
        pay_for_opening()?;
        if holds(total.by_logarithms(FIRST_PRECISION))? || total.is_settled() {
            break;
        }
        let (cheap, most) = (CHEAP_FACTOR * short_bits(), Limits::current().max_bits());
        if rewrite(total, cheap, SHARES)? {
            continue;
        }
        if holds(sparingly(SHARES, || bracket(total)))? {
            break;
        }
        if is_sparing() {
            return Err(open_sign());
        }
        let last = if total.has_bounded_ratios()? { precision_for_sum(total.terms()) } else { 0 };
        for precision in precisions(FIRST_PRECISION, 4, last).skip(1) {
            let as_costly = (precision * PRODUCTS_PER_LOGARITHM).min(most);
            if as_costly > cheap && rewrite(total, as_costly, SHARES)? {
                continue 'rewritten;
            }
            if holds(total.by_logarithms(precision))? {
                break 'rewritten;
            }
        }
        if !rewrite(total, most, 2)? {
            return Err(open_sign());
        }
    }
    Ok(())
}

/// Each opaque factor of the tied terms, with the index of its term and its place there.
fn tied_factors(total: &Total, tied: &[usize]) -> Vec<([usize; 2], Factor)> {
    let of_term = |&index: &usize| {
        let factors = total.terms()[index].product.factors().iter().cloned().enumerate();
        factors.map(move |(place, factor)| ([index, place], factor))
    };
    tied.iter().flat_map(of_term).filter(|(_, factor)| factor.atom.as_opaque().is_some()).collect()
}

fn hidden_sum(factor: &Factor) -> Option<&Giant> {
    factor.atom.as_opaque()?.hidden_sum()
}

/// Makes the tied terms fewer or plainer. It writes out numbers of at most `limit` bits, and
/// multiplies out on one of so many `parts` of the fuel.
fn rewrite(total: &mut Total, limit: u64, parts: u64) -> Result<bool, Error> {
    let tied = total.tied(TIED_BITS)?;
    let first = &tied[..tied.len().min(MOST_RIVALS)];
    let targets: Vec<_> = first.iter().map(|&index| total.terms()[index].product.clone()).collect();
    for target in [Product::ONE].iter().chain(&targets) {
        if holds(total.gather(&tied, target, limit))? {
            return Ok(true);
        }
    }
    let (factors, rivals) = (tied_factors(total, &tied), tied_factors(total, first));
    if join(total, first, &rivals, 1)? {
        return Ok(true);
    }
    for ([index, place], factor) in &factors {
        if holds(sparingly(parts, || multiply_out(total, [*index, *place], factor, &rivals)))?
            || holds(total.work_out(*index, *place, limit))?
        {
            return Ok(true);
        }
    }
    // A kind may be a sum too. The deepest is the likeliest to hold the others.
    let mut deepest_first: Vec<_> =
        rivals.iter().filter(|(_, factor)| hidden_sum(factor).is_none()).collect();
    deepest_first.sort_by_key(|(_, factor)| {
        std::cmp::Reverse(factor.atom.parts().iter().map(Giant::depth).max())
    });
    for (at, factor) in deepest_first {
        if let Some(count @ 1..=HIGHEST_MULTIPLE) = factor.exponent.to_u64()
            && holds(sparingly(parts, || total.multiply_out(*at, count, None)))?
        {
            return Ok(true);
        }
    }
    join(total, first, &rivals, HIGHEST_MULTIPLE)
}

/// Multiplies out a low power, or as much of a power as a rival lacks.
fn multiply_out(
    total: &mut Total,
    at: [usize; 2],
    factor: &Factor,
    rivals: &[([usize; 2], Factor)],
) -> Result<bool, Error> {
    let terms = hidden_sum(factor).map_or(2, Giant::term_count) as u64;
    let is_low = |count: &u64| {
        let pairs = count.saturating_pow(2).saturating_mul(terms) / 2;
        *count > 0 && pairs.saturating_mul(TERM_EFFORT) < effort::left().unwrap_or(0)
    };
    let whole = factor.exponent.as_word()?.filter(is_low);
    if let (Some(count), Some(_)) = (whole, hidden_sum(factor)) {
        return total.multiply_out(at, count, None);
    }
    for (_, rival) in rivals.iter().filter(|(_, rival)| rival.atom.is_of_a_kind_with(&factor.atom))
    {
        let is_done = match (whole, rival.atom.is_like(&factor.atom)) {
            (Some(count), false) => total.multiply_out(at, count, rival.atom.as_opaque())?,
            (None, true) if hidden_sum(factor).is_some() => {
                let more = Step::aside(|| factor.exponent.minus(&rival.exponent))?.to_u64();
                more.filter(is_low).map_or(Ok(false), |more| total.multiply_out(at, more, None))?
            }
            _ => false,
        };
        if is_done {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Puts the powers of a term under the exponent of a rival sum, if theirs are at most so many times
/// that. Where that is once, they must all be sums.
fn join(
    total: &mut Total,
    tied: &[usize],
    rivals: &[([usize; 2], Factor)],
    most: u64,
) -> Result<bool, Error> {
    let units = rivals.iter().filter(|(_, rival)| hidden_sum(rival).is_some());
    for unit in units.map(|(_, rival)| &rival.exponent).filter(|unit| !unit.is_one()) {
        for &index in tied {
            let count = |factor @ Factor { exponent, .. }: &Factor| {
                if most == 1 {
                    return Ok(u64::from(hidden_sum(factor).is_some() && exponent.is_like(unit)));
                }
                let (mut count, mut rest) = (0, exponent.clone());
                let is_near =
                    !unit.is_within(10) && exponent.order(&unit.times(&most.into())?)?.is_le();
                while is_near && rest.order(unit)?.is_ge() {
                    (count, rest) = (count + 1, rest.minus(unit)?);
                }
                Ok(count)
            };
            let factors = total.terms()[index].product.factors();
            let counts = Step::aside(|| factors.iter().map(count).collect::<Result<Vec<_>, _>>());
            if let Some(counts) = attempt(counts)?.filter(|counts| counts.iter().sum::<u64>() > 1)
                && holds(total.join(index, unit, &counts))?
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Bounds a tied power of a sum by one of another such sum, or of its own first term.
fn bracket(total: &mut Total) -> Result<bool, Error> {
    let tied = total.tied(TIED_BITS)?;
    let factors = tied_factors(total, &tied[..tied.len().min(MOST_RIVALS)]);
    let sums: Vec<_> =
        factors.iter().filter_map(|(at, factor)| Some((*at, hidden_sum(factor)?))).collect();
    for &([index, place], sum) in sums.iter().take(MOST_RIVALS) {
        let others = sums.iter().filter(|(at, _)| at[0] != index).take(2);
        let mut rivals: Vec<Giant> = others.map(|(_, other)| (*other).clone()).collect();
        rivals.extend(attempt(Giant::of_whole(vec![sum.terms()?.swap_remove(0)]))?);
        for rival in rivals {
            effort::pay(CONVEXITY_EFFORT)?;
            if holds(sparingly(2, || total.by_convexity(index, place, &rival)))? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}
