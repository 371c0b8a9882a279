//! The order in which rules are tried on two products, and on two anchors.

use std::cmp::Ordering;

use super::{attempt, open_sign, pay_for_opening};
use crate::error::Error;
use crate::giant::trusted::{Anchor, Giant, Ground, Race, Relation};
use crate::giant::why::Step;

/// The precision to which a ratio is first found.
const FIRST_PRECISION: u64 = 40;

/// How many of the lowest heights are tried as the start of two chains that grow in step.
const STARTS: u64 = 3;

/// Gives the name of the rule that settled it.
pub(super) fn settle_relation(relation: &mut Relation) -> Result<&'static str, Error> {
    loop {
        if relation.by_fraction()? {
            return Ok("exponents of coprime bases");
        }
        if relation.by_sizes()? {
            return Ok("sizes of what is left");
        }
        let ratio = relation.ratio()?;
        for (index, (atom, above)) in ratio.opaque().iter().enumerate() {
            for (rival, (other, below)) in ratio.opaque().iter().enumerate() {
                let is_opposed = above.is_below_zero() != below.is_below_zero();
                if is_opposed
                    && atom.is_of_a_kind_with(other)
                    && attempt(relation.by_rival(index, rival))? == Some(true)
                {
                    return Ok("sizes of what is left");
                }
            }
        }
        if !relation.open_one()? {
            return relation.by_logarithm(FIRST_PRECISION).map(|()| "logarithms");
        }
    }
}

pub(super) fn settle_race(race: &mut Race) -> Result<&'static str, Error> {
    let holding =
        |side| [None, Some(2), Some(0), Some(1)].map(|part| (side, Ground::Reaches(part)));
    let plain = |side| {
        [Ground::Growth, Ground::MoreArrows, Ground::ThreeOverTwo].map(|ground| (side, ground))
    };
    while !race.cancel_counts()? {
        pay_for_opening()?;
        // The deeper side is the likelier to hold the other, which shows without any long descent.
        let [left, right] = race.sides().each_ref().map(Anchor::depth);
        if left != right
            && let Some(rule) = first_win(race, &holding((right > left).into()))?
        {
            return Ok(rule);
        }
        if race.cancel_chains()? {
            continue;
        }
        if let Some(rule) =
            first_win(race, &[&plain(0)[..], &plain(1), &holding(0), &holding(1)].concat())?
        {
            return Ok(rule);
        }
        let side = match race
            .sides()
            .each_ref()
            .map(|side| side.chain().map(|chain| chain.parts().clone()))
        {
            [Some([_, n, b]), Some([_, m, d])] => match Step::aside(|| n.order(&m))? {
                Ordering::Equal if let Some(rule) = first_win(race, &in_step(&b, &d)?)? => {
                    return Ok(rule);
                }
                // The count on one side is more than the chain on the other has been shown to be.
                Ordering::Equal => {
                    1 - race
                        .sides()
                        .iter()
                        .position(|side| !side.count().is_zero())
                        .ok_or_else(open_sign)?
                }
                order => order.is_lt().into(),
            },
            [first, _] => first.is_none().into(),
        };
        race.unfold(side)?;
    }
    Ok("heights of towers")
}

fn in_step(b: &Giant, d: &Giant) -> Result<Vec<(usize, Ground)>, Error> {
    let _aside = Step::begin();
    let lower = if b.order(d)?.is_le() { b } else { d };
    let mut grounds = Vec::new();
    for start in 1..=STARTS {
        let ground = Ground::InStep(lower.minus(&Giant::word(start))?);
        grounds.extend([(0, ground.clone()), (1, ground)]);
    }
    Ok(grounds)
}

fn first_win(race: &mut Race, tries: &[(usize, Ground)]) -> Result<Option<&'static str>, Error> {
    let mut beaten = [false; 2];
    for (side, ground) in tries {
        // Against a bare count every ground is the same.
        if !beaten[*side]
            && let Some(rule) = race.wins(*side, ground)?
        {
            return Ok(Some(rule));
        }
        beaten[*side] = race.sides()[1 - side].chain().is_none();
    }
    Ok(None)
}
