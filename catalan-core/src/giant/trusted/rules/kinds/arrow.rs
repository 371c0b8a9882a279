//! Knuth's `base ↑^count height`: a *tower* with two arrows, and a *chain* with more.

use std::sync::Arc;

use super::{Growth, Kind, Opaque, Spelling, exponent, fixed, is_at_least};
use crate::error::Error;
use crate::giant::search::{attempt, open_sign};
use crate::giant::trusted::rules::residue::{Closure, Reduction, joined, split_by};
use crate::giant::trusted::{Anchor, Atom, Factor, Giant, Interval, Lead, Point, Ratio, Size};
use crate::nat::Nat;

/// A tower of twos takes one term a level, so up to this height it is held.
const HELD_HEIGHT: u64 = 1 << 16;

/// Towers of the other powers of two do not share their levels, so only low ones are held.
const BINARY_HEIGHT: u64 = 16;

/// No tower of another base is held if it is taller than this.
const SHORT_HEIGHT: u64 = 3;

/// From this height on, a further level of a tower adds a level to its bounds and nothing else.
const SETTLED_HEIGHT: u64 = 6;

/// A tower up to this height is reduced a level at a time, which needs fewer prime factors.
const LOW_HEIGHT: u64 = 16;

/// A chain is unfolded by at most this many arrows.
pub(super) const UNFOLDED: u64 = 24;

/// More arrows than this are written as a call.
const MOST_CARETS: u64 = 8;

/// The only chains of height 3 or more that are towers of no more than 2^512 levels.
const LOW_CHAINS: [[u64; 3]; 4] = [[2, 3, 3], [2, 3, 4], [2, 4, 3], [3, 3, 3]];

pub(crate) fn arrow(base: &Giant, count: &Giant, height: &Giant) -> Result<Giant, Error> {
    let count = count.natural("the count of arrows")?;
    match count.to_u64() {
        Some(0) => return base.times(height),
        Some(1) => return base.power(height),
        _ => {}
    }
    let parts =
        [base.natural("the base of a tower")?, count, height.natural("the height of a tower")?];
    let [base, _, height] = &parts;
    match words(&parts)? {
        [Some(0), ..] => Ok(Giant::word((!height.has_odd_value()?).into())),
        [Some(1), ..] | [.., Some(0)] => Ok(Giant::ONE),
        [.., Some(1)] => Ok(base.clone()),
        [Some(2), _, Some(2)] => Ok(Giant::word(4)),
        _ if !Arrow.admits(&parts)? => Arrow.value(&unfolded(&parts)?),
        [_, Some(2), Some(levels)] if let Some(tower) = held_tower(base, levels)? => Ok(tower),
        _ => Opaque::giant(&Arrow, &parts),
    }
}

fn words([base, count, height]: &[Giant; 3]) -> Result<[Option<u64>; 3], Error> {
    Ok([base.as_word()?, count.as_word()?, height.as_word()?])
}

fn held_tower(base: &Giant, height: u64) -> Result<Option<Giant>, Error> {
    let Some(number) = base.held() else { return Ok(None) };
    let tallest = if number.to_u64() == Some(2) { HELD_HEIGHT } else { BINARY_HEIGHT };
    if height <= tallest && number.exact_log2().is_some() {
        return Ok(attempt(number.tetrate(&height.into()))?.map(Giant::from));
    }
    if height > SHORT_HEIGHT {
        return Ok(None);
    }
    let tower = (1..height).try_fold(base.clone(), |below, _| base.power(&below))?;
    Ok(tower.held().is_some().then_some(tower))
}

/// The same arrow with a height that is less by one.
fn lowered([base, count, height]: &[Giant; 3]) -> Result<Giant, Error> {
    arrow(base, count, &height.minus(&Giant::ONE)?)
}

/// The same value with one arrow less, by definition.
fn unfolded(parts: &[Giant; 3]) -> Result<[Giant; 3], Error> {
    Ok([parts[0].clone(), parts[1].minus(&Giant::ONE)?, lowered(parts)?])
}

fn as_tower(parts: &[Giant; 3]) -> Result<Option<[Giant; 3]>, Error> {
    let count = parts[1].as_word()?.filter(|&count| count <= UNFOLDED);
    count.map(|count| (2..count).try_fold(parts.clone(), |chain, _| unfolded(&chain))).transpose()
}

fn is_tower(parts: &[Giant]) -> bool {
    parts[1].to_u64() == Some(2)
}

/// The admitted parts of a chain.
#[derive(Clone)]
pub(crate) struct Chain(Arc<[Giant; 3]>);

impl Chain {
    pub(in crate::giant::trusted::rules) fn new(parts: [Giant; 3]) -> Result<Self, Error> {
        (Arrow.admits(&parts)? && !is_tower(&parts))
            .then(|| Self(Arc::new(parts)))
            .ok_or_else(open_sign)
    }

    pub fn parts(&self) -> &[Giant; 3] {
        &self.0
    }

    /// The anchor of the base's lower bound.
    pub fn below(&self) -> Option<&Anchor> {
        Anchor::of(&self.0[0])
    }

    pub fn lowered(&self) -> Result<Giant, Error> {
        lowered(&self.0)
    }

    /// The height of the tower that it stands for, unless it has too many arrows to unfold.
    pub fn height(&self) -> Result<Option<Giant>, Error> {
        Ok(as_tower(&self.0)?.map(|[.., height]| height))
    }

    pub fn unfolded(&self) -> Result<[Giant; 3], Error> {
        unfolded(&self.0)
    }
}

pub(super) struct Arrow;

impl Kind for Arrow {
    fn name(&self) -> &'static str {
        "arrow"
    }

    fn arity(&self) -> usize {
        3
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        arrow(&parts[0], &parts[1], &parts[2])
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        let words = words(fixed(parts))?;
        Ok(is_at_least(&parts[0], 2)?
            && is_at_least(&parts[1], 2)?
            && is_at_least(&parts[2], 3)?
            && !LOW_CHAINS.iter().any(|low| low.map(Some) == words))
    }

    /// With L = log2 a, a level takes t to `a^t >= 2^t`, and takes `2Lt` to at most `2^(2Lt)`.
    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        let base = Size::of(&parts[0])?;
        let height = parts[2].as_word()?.filter(|_| is_tower(parts)).unwrap_or(u64::MAX);
        let mut size = (1..height.min(SETTLED_HEIGHT))
            .try_fold(base.clone(), |size, _| base.clone().raised(&size))?;
        if height <= SETTLED_HEIGHT {
            return Ok(size);
        }
        // 2L is less than the tower so far, so it less than doubles the logarithm.
        size = size.log2().shifted(Interval { low: 0.0, high: 1.0 }).exp2();
        if is_tower(parts) {
            return size.stacked(&parts[2], SETTLED_HEIGHT);
        }
        let chain = Chain::new(fixed(parts).clone())?;
        let anchor = Anchor::new(Giant::ZERO, Some(chain.clone()));
        let moved = |point: &Point| {
            let Lead::By(lead) = Anchor::lead(point.anchor.as_ref(), chain.below())? else {
                return Ok(None);
            };
            let levels = point.levels + lead - i128::from(SETTLED_HEIGHT);
            Ok::<_, Error>(Some(Point { anchor: Some(anchor.clone()), levels, top: point.top }))
        };
        let low = moved(&size.low)?.ok_or_else(open_sign)?;
        Ok(Size { low, high: size.high().map(moved).transpose()?.flatten() })
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        if !is_tower(parts) {
            return Err(Error::intractable("a chain of arrows cannot be written out"));
        }
        parts[0].expanded_magnitude()?.tetrate(&parts[2].expanded_magnitude()?)
    }

    fn dense_bits(&self, parts: &[Giant]) -> f64 {
        match (parts[0].dense_bits(), parts[2].to_u64().filter(|_| is_tower(parts))) {
            (bits, Some(height)) if bits > 0.0 => {
                bits * (1..height.min(5)).fold(1.0, |below, _| parts[0].at_least().powf(below))
            }
            (_, Some(_)) => 0.0,
            (_, None) => f64::INFINITY,
        }
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        let parts = atom.parts();
        tower_residue(
            atom,
            &parts[0],
            parts[2].as_word()?.filter(|_| is_tower(parts)),
            modulus,
            reduction,
        )
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[
            &["3", "2", "3"],
            &["4", "2", "3"],
            &["3", "2", "7"],
            &["6", "2", "10^100"],
            &["3^^5 + 1", "2", "4"],
            &["2", "3", "5"],
            &["2", "4", "4"],
            &["10", "10^100", "3"],
        ]
    }

    fn spelling(&self, parts: &[Giant]) -> Spelling {
        parts[1]
            .to_u64()
            .filter(|&count| count <= MOST_CARETS)
            .map_or(Spelling::Call, Spelling::Carets)
    }

    fn growth(&self, _: usize) -> Growth {
        Growth::Steeply
    }

    fn as_power(&self, parts: &[Giant]) -> Result<Option<[Giant; 2]>, Error> {
        let base = parts[0].clone();
        let exponent = match as_tower(fixed(parts))? {
            Some(tower) => lowered(&tower)?,
            None => exponent::of(Opaque::giant(self, parts)?, base.clone())?,
        };
        Ok(Some([base, exponent]))
    }

    fn raising(&self, parts: &[Giant], base: &Giant) -> Result<Option<Giant>, Error> {
        let taller =
            || Opaque::giant(self, &[base.clone(), Giant::TWO, parts[2].plus(&Giant::ONE)?]);
        (is_tower(parts) && base.is_like(&parts[0])).then(taller).transpose()
    }

    fn through(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Vec<Giant>>, Error> {
        let Some([_, fewer, _]) = rival.parts_as(self) else { return Ok(None) };
        let Some(1..=UNFOLDED) = parts[1].minus(fewer)?.to_u64() else { return Ok(None) };
        Ok(Some(vec![self.value(&unfolded(fixed(parts))?)?]))
    }

    /// If `a > c`, then `a^^h >= (c^^h)^2`, as its exponent is at least twice as large. If
    /// `a >= c^^(k + 1)` with k at least 1, then `a^^j >= c^^(k + j)` by induction on j, and so
    /// `a^^h >= (c^2)^(c^^(k + h - 1)) = (c^^(k + h))^2`.
    fn at_least(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Ratio>, Error> {
        let towers = rival.parts_as(self).filter(|other| is_tower(parts) && is_tower(*other));
        let Some([base, _, height]) = towers else { return Ok(None) };
        let lacking = height.minus(&parts[2])?;
        let is_greater = if lacking.sign()?.is_le() {
            parts[0].order(base)?.is_gt()
        } else {
            parts[0].order(&arrow(base, &Giant::TWO, &lacking.plus(&Giant::ONE)?)?)?.is_ge()
        };
        let square = [Factor::new(Atom::Opaque(rival.clone()), Giant::TWO)];
        is_greater.then(|| Ratio::default().times_factors(&square, &Giant::ONE)).transpose()
    }

    fn is_composite(&self, _: &[Giant]) -> bool {
        true
    }
}

/// The residue of an atom that is a tower of a base, whose `height` is given if it fits a word.
pub(super) fn tower_residue(
    atom: &Opaque,
    base: &Giant,
    height: Option<u64>,
    modulus: &Nat,
    reduction: &mut Reduction,
) -> Result<Option<Nat>, Error> {
    let Some(residue) = reduction.value(base, modulus)? else { return Ok(None) };
    if residue.is_one() {
        return Ok(Some(residue));
    }
    if height.is_none_or(|height| height > LOW_HEIGHT) {
        let (shared, coprime) = split_by(modulus, &residue)?;
        let closure = match Closure::of(&coprime) {
            closure if residue.offset(1) == *modulus => attempt(closure)?,
            closure => Some(closure?),
        };
        if let Some(closure) = closure.filter(|c| height.is_none_or(|h| c.settles_by(h))) {
            let base = reduction.value(base, closure.modulus())?;
            let Some(base) = base.filter(|_| !reduction.is_planning()) else { return Ok(None) };
            let settled = closure.settled_tower(&base)?.checked_rem(&coprime)?;
            return joined((&Nat::ZERO, &shared), (&settled, &coprime)).map(Some);
        }
    }
    let as_power = || Ok(atom.kind().as_power(atom.parts())?.ok_or_else(open_sign)?.into());
    let exponent = reduction.derived(atom, as_power)?.swap_remove(1);
    reduction.power(&residue, &exponent, modulus)
}
