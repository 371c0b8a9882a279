//! Order from form alone: a term grows with the exponent of each factor, as every atom is at least
//! 2, and with each part that the atom's kind says it grows with.

use std::cmp::Ordering;

use super::kinds::Growth;
use super::{Measure, Size};
use crate::context::effort;
use crate::error::Error;
use crate::giant::search::operation;
use crate::giant::trusted::{Factor, Giant, Product, Term};
use crate::giant::why::{Step, proves};

/// Following two values down a level takes about as long as merging this many terms.
const LEVEL_EFFORT: u64 = 8;

type Pair<'a> = [&'a Giant; 2];

impl Giant {
    /// As [`order`](Self::order), but two values that differ in one place only are first followed
    /// down to it. That takes no memory, and gives what the sign of their difference would.
    pub(crate) fn order_from_within(&self, other: &Self) -> Result<Ordering, Error> {
        operation(|| {
            if let Some(order) = self.evident_order(other)? {
                return Ok(order);
            }
            let (step, mut pair, mut levels) = (Step::begin(), [self, other], 0u64);
            while let Some(inner) = only_difference(pair) {
                (pair, levels) = (inner, levels + 1);
            }
            effort::spend(levels, LEVEL_EFFORT)?;
            let order =
                if levels == 0 { self.order_by_difference(other) } else { pair[0].order(pair[1]) };
            match order {
                Ok(order) if levels > 0 => {
                    let rule = "all else is alike, and each level grows with the next";
                    proves!(
                        step,
                        rule,
                        "{} {} {}, as they differ only at depth {}",
                        self,
                        order,
                        other,
                        levels
                    );
                }
                _ => step.keep(),
            }
            order
        })
    }
}

/// Two parts that are in the same order as the values, which are otherwise written alike.
fn only_difference([a, b]: Pair<'_>) -> Option<Pair<'_>> {
    let ((left, negative), (right, other)) = (a.as_sum()?, b.as_sum()?);
    if negative != other || left.terms().len() != right.terms().len() {
        return None;
    }
    let unlike =
        |(x, y): &(&Term, &Term)| x.coefficient != y.coefficient || !x.product.is_like(&y.product);
    let (x, y) = only(left.terms().iter().zip(right.terms()).filter(unlike))?;
    let [ours, theirs] =
        rivals(&x.product, &y.product).filter(|_| x.coefficient == y.coefficient)?;
    let ([first, second], growth) = only(differences(ours, theirs))?;
    let is_added = negative == x.coefficient.is_negative();
    (growth != Growth::Unknown).then_some(if is_added { [first, second] } else { [second, first] })
}

/// The one factor in each product that the other lacks, if they are of a kind.
fn rivals<'a>(a: &'a Product, b: &'a Product) -> Option<[&'a Factor; 2]> {
    let unmatched = |product: &'a Product, other: &Product| {
        only(product.factors().iter().filter(|Factor { atom, exponent }| {
            !other
                .factors()
                .iter()
                .any(|rival| atom.is_like(&rival.atom) && exponent.is_like(&rival.exponent))
        }))
    };
    let [ours, theirs] = [unmatched(a, b)?, unmatched(b, a)?];
    (a.factors().len() == b.factors().len() && ours.atom.is_of_a_kind_with(&theirs.atom))
        .then_some([ours, theirs])
}

/// The parts in which two factors of a kind differ, each with how the factor grows with it.
fn differences<'a>(a: &'a Factor, b: &'a Factor) -> impl Iterator<Item = (Pair<'a>, Growth)> {
    let growth = |index| match a.atom.as_opaque() {
        Some(opaque) if index < opaque.parts().len() => opaque.kind().growth(index),
        _ => Growth::Steeply,
    };
    let pairs = a.parts().zip(b.parts()).enumerate().filter(|(_, (p, q))| !p.is_like(q));
    pairs.map(move |(index, (p, q))| ([p, q], growth(index)))
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

/// The measure of `cP - cQ`, where the parts in which P differs from Q are all greater or all less.
/// Say that they are greater. Then `P - Q` is at least 1. It is at least the root of Q if the
/// factor grows steeply with a part, or is a higher power, as `(v + 1)^e - v^e > v^(e - 1)`.
pub(super) fn measure_of_pair(x: &Term, y: &Term) -> Result<Option<Measure>, Error> {
    let step = Step::begin();
    let is_opposite = x.coefficient == y.coefficient.clone().negated_if(true);
    let Some([ours, theirs]) = rivals(&x.product, &y.product).filter(|_| is_opposite) else {
        return Ok(None);
    };
    let (mut order, mut is_steep) = (Ordering::Equal, !ours.exponent.is_one());
    for ([p, q], growth) in differences(ours, theirs) {
        match p.order_from_within(q)? {
            Ordering::Equal => {}
            part if growth == Growth::Unknown || part == order.reverse() => return Ok(None),
            part => (order, is_steep) = (part, is_steep || growth == Growth::Steeply),
        }
    }
    let (greater, lesser) = match order {
        Ordering::Equal => return Ok(None),
        Ordering::Greater => (x, y),
        Ordering::Less => (y, x),
    };
    let least = if is_steep { lesser.product.size().clone().sqrt()? } else { Size::ONE };
    let size = Size { low: least.low, high: greater.product.size().high.clone() };
    proves!(step, "growth in each part", "{} > {}", greater.product, lesser.product);
    Ok(Some(Measure { negative: false, size }.scaled(&greater.coefficient)))
}
