//! The difference of two anchors, which orders towers of giant heights and chains of arrows.
//!
//! Write A = a ↑ⁿ b and B = c ↑ᵐ d for two chains, and H for the height of a chain as a tower of
//! its own base. H is at least each part, and over 2^512. The anchor below B is at most c, so B
//! adds at most 2H(B) to an anchor. A side therefore leads by far if it is 8 times the other's
//! count and 8 times the other's H. The proofs use three facts about arrows, for n of at least 2.
//!
//! - *Growth.* One more in the height takes x to at least 2^x. A greater base at least squares it.
//! - *Absorption.* c ↑ⁿ y ≤ a ↑ⁿ (c + y - 1). For c ≤ a ↑ⁿ (c - 1), and `docs/giants.md` shows that
//!   (a ↑ⁿ k) ↑ⁿ y ≤ a ↑ⁿ (k + y).
//! - *Descent.* If n = m and a ↑ⁿ (b - 1) ≥ 8 c ↑ⁿ (d - 1), then H(A) ≥ 8 H(B). For three arrows
//!   those numbers are the heights. For more, unfold both: by the two facts above, the hypothesis
//!   holds again with one arrow less.

use std::cmp::Ordering;

use super::kinds::arrow::{Chain, arrow};
use super::margins::CHAIN_HEIGHT_BITS;
use super::{Anchor, Lead};
use crate::error::Error;
use crate::giant::search::attempt;
use crate::giant::trusted::Giant;
use crate::giant::why::{Citation, Step, proves};

const EIGHT: Giant = Giant::word(8);

/// The goal of finding how one anchor lies from another.
#[derive(Clone)]
pub(crate) struct Race {
    subjects: [Anchor; 2],
    /// Two anchors with the same difference.
    sides: [Anchor; 2],
    lead: Lead,
    pub citation: Citation,
}

/// Why one side is at least 8 times the height of the other's chain B, if that has one.
#[derive(Clone)]
pub(crate) enum Ground {
    /// Its count, or with an index that part of its chain, is about as large as B itself.
    Reaches(Option<usize>),
    Growth,
    MoreArrows,
    /// It is ahead when both heights are lowered by this much.
    InStep(Giant),
    ThreeOverTwo,
}

impl Race {
    pub fn new(a: &Anchor, b: &Anchor) -> Self {
        let subjects = [a.clone(), b.clone()];
        Self { sides: subjects.clone(), subjects, lead: Lead::Unknown, citation: Citation::NONE }
    }

    pub fn subjects(&self) -> &[Anchor; 2] {
        &self.subjects
    }

    pub fn sides(&self) -> &[Anchor; 2] {
        &self.sides
    }

    pub fn lead(&self) -> Lead {
        self.lead
    }

    pub fn is_about(&self, a: &Anchor, b: &Anchor) -> bool {
        self.subjects.iter().zip([a, b]).all(|(own, given)| Anchor::is_one(Some(own), Some(given)))
    }

    pub(super) fn lead_of(&self, a: &Anchor, b: &Anchor) -> Lead {
        self.citation.cite();
        if self.is_about(a, b) { self.lead } else { Lead::Unknown }
    }

    /// Takes the lesser count from both sides. If they have no chains, that settles it.
    pub fn cancel_counts(&mut self) -> Result<bool, Error> {
        let [a, b] = &self.sides;
        let difference = a.count().minus(b.count())?;
        if a.chain().is_none() && b.chain().is_none() {
            self.lead = Lead::of(&difference)?;
            return Ok(true);
        }
        let mut counts = [difference.magnitude()?, Giant::ZERO];
        counts.rotate_left(difference.is_below_zero().into());
        let [x, y] = counts;
        self.sides = [Anchor::new(x, a.chain().cloned()), Anchor::new(y, b.chain().cloned())];
        Ok(false)
    }

    /// Chains with equal parts have equal heights, which leaves the anchors below them.
    pub fn cancel_chains(&mut self) -> Result<bool, Error> {
        let (step, [a, b]) = (Step::begin(), &self.sides);
        let (Some(x), Some(y)) = (a.chain(), b.chain()) else { return Ok(false) };
        if !Giant::are_equal(x.parts(), y.parts())? {
            return Ok(false);
        }
        proves!(step, "equal parts", "{} = {}", x, y);
        self.sides = [Anchor::raised(x.below(), a.count())?, Anchor::raised(y.below(), b.count())?];
        Ok(true)
    }

    /// Writes the chain of a side with one arrow less, by definition.
    pub fn unfold(&mut self, side: usize) -> Result<(), Error> {
        let (step, own) = (Step::begin(), &self.sides[side]);
        let Some(chain) = own.chain() else { return Ok(()) };
        let [base, count, height] = Step::aside(|| chain.unfolded())?;
        let unfolded = if count.to_u64() == Some(2) {
            Anchor::raised(chain.below(), &own.count().plus(&height)?)?
        } else {
            let lesser = Chain::new([base.clone(), count.clone(), height.clone()])?;
            Anchor::new(own.count().clone(), Some(lesser))
        };
        proves!(step, "definition of an arrow", "{} = {}", chain, [base, count, height]);
        self.sides[side] = unfolded;
        Ok(())
    }

    /// Settles the race for a side, if it outweighs the other's chain on this `ground`, and the
    /// other's count too. Gives the name of the rule.
    pub fn wins(&mut self, side: usize, ground: &Ground) -> Result<Option<&'static str>, Error> {
        let (step, ours, theirs) = (Step::begin(), &self.sides[side], &self.sides[1 - side]);
        let rule = match (ours.chain(), theirs.chain()) {
            (Some(_), None) => Some("a chain is at least as high as its own last step"),
            (_, Some(b)) => attempt(ground.rule(ours, b))?.flatten(),
            (None, None) => None,
        };
        let outweighs_count = || match ours.chain() {
            Some(_) if theirs.count().is_within(CHAIN_HEIGHT_BITS as u64 - 3) => Ok(true),
            Some(chain) => {
                is_at_least(&Step::aside(|| chain.lowered())?, &theirs.count().times(&EIGHT)?)
            }
            None => Ok(theirs.count().is_zero()),
        };
        if rule.is_none() || !outweighs_count()? {
            return Ok(None);
        }
        step.keep();
        self.lead = Lead::Far(if side == 0 { Ordering::Greater } else { Ordering::Less });
        Ok(rule)
    }
}

fn is_at_least(a: &Giant, b: &Giant) -> Result<bool, Error> {
    Ok(attempt(a.order(b))?.is_some_and(Ordering::is_ge))
}

impl Ground {
    /// The name of the rule, if its hypotheses hold.
    fn rule(&self, ours: &Anchor, theirs: &Chain) -> Result<Option<&'static str>, Error> {
        let own = ours.chain();
        if let Self::Reaches(part) = self {
            let value = part.map_or(Some(ours.count()), |index| own?.parts().get(index));
            return Ok(reaches(value, theirs)?.then_some("a part is as large as the other chain"));
        }
        let Some(own) = own else { return Ok(None) };
        let ([a, n, b], [c, m, d]) = (own.parts(), theirs.parts());
        let (holds, rule) = match (self, Step::aside(|| n.order(m))?) {
            // A greater base or height gives descent, and one more arrow gives a greater height.
            (Self::Growth, Ordering::Equal | Ordering::Greater) => {
                let orders = [n.order(m)?, a.order(c)?, b.order(d)?];
                let holds =
                    orders.contains(&Ordering::Greater) && !orders.contains(&Ordering::Less);
                (holds, "arrows grow with each part")
            }
            // With y = a ↑ⁿ (b - 1), A is at least a ↑ᵐ y, and absorption gives descent from that.
            (Self::MoreArrows, Ordering::Greater) => {
                let (lowered, parts) =
                    Step::aside(|| Ok::<_, Error>((own.lowered()?, c.plus(d)?)))?;
                (is_at_least(&lowered, &parts)?, "more arrows absorb a lesser base and height")
            }
            (Self::InStep(lowered), Ordering::Equal) if lowered.sign()?.is_gt() => {
                (stays_ahead(own, theirs, lowered)?, "a chain that is ahead stays ahead")
            }
            // 3 ↑ⁿ 2 is 3 ↑ⁿ⁻¹ 3, and 2 ↑ⁿ 3 is 2 ↑ⁿ⁻¹ 4. So by induction from 3^^3 > 8 * 2^^4, the
            // first is 8 times the second, and it stays ahead.
            (Self::ThreeOverTwo, Ordering::Equal) if c.to_u64() == Some(2) => {
                let holds = a.to_u64() != Some(2) && is_at_least(&b.plus(&Giant::ONE)?, d)?;
                (holds, "a base of 3 is worth one more in the height of a base of 2")
            }
            _ => return Ok(None),
        };
        Ok(holds.then_some(rule))
    }
}

/// A value whose anchor is not far behind that of B is a tower nearly H(B) high.
fn reaches(value: Option<&Giant>, chain: &Chain) -> Result<bool, Error> {
    let Some(anchor) = value.and_then(Anchor::of) else { return Ok(false) };
    let lead = Anchor::lead(Some(anchor), Some(&Anchor::new(Giant::ZERO, Some(chain.clone()))))?;
    Ok(matches!(lead, Lead::By(_) | Lead::Far(Ordering::Greater)))
}

/// Let u and v be the chains at the lowered heights. If u ≥ 2v, then one step later absorption puts
/// the first 8 times ahead. If u ≥ v with a greater base, growth does. That repeats up to descent.
fn stays_ahead(ours: &Chain, theirs: &Chain, lowered: &Giant) -> Result<bool, Error> {
    let at_lower_height = |[base, count, height]: &[Giant; 3]| {
        let height = height.minus(lowered)?;
        height.sign()?.is_gt().then(|| arrow(base, count, &height)).transpose()
    };
    let Some(u) = Step::aside(|| at_lower_height(ours.parts()))? else { return Ok(false) };
    let Some(v) = Step::aside(|| at_lower_height(theirs.parts()))? else { return Ok(false) };
    let factor = match lowered.is_one() {
        true => EIGHT,
        false if ours.parts()[0].order(&theirs.parts()[0])?.is_gt() => Giant::ONE,
        false => Giant::TWO,
    };
    is_at_least(&u, &v.times(&factor)?)
}
