//! The nth iterate of `f(x) = (c a^x + r) / d`, and the sum of the first n values.
//!
//! The parts are c, a, r, d, n and x. The first four are ordinary, and x is at least
//! `2^64 c a d (|r| + 1)`. From there on f at least doubles, and `f(x) >= 2^x / 2d`.

use super::arrow::arrow;
use super::{Growth, Kind, Opaque, is_at_least};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::Error;
use crate::giant::ops::Recurrence;
use crate::giant::search::attempt;
use crate::giant::trusted::rules::residue::Reduction;
use crate::giant::trusted::{Atom, Factor, Giant, Interval, Ratio, Size};
use crate::nat::Nat;

/// After so many steps, a size cannot tell a value from its square.
const SETTLED_STEPS: u64 = 3;

/// Counts that differ by at most this are written through each other.
const NEAR: u64 = 1 << 10;

/// A map that grows without end: c, a, r and d, all ordinary, with c and d positive and a at least 2.
pub(crate) struct Map([Giant; 4]);

impl Map {
    pub fn new(coefficients: [Giant; 4]) -> Option<Self> {
        let [c, a, _, d] = &coefficients;
        let is_at_least = |value: &Giant, least: u8| {
            !value.is_below_zero() && value.ordinary() >= Some(&least.into())
        };
        let are_ordinary = coefficients.iter().all(|part| part.ordinary().is_some());
        (are_ordinary && is_at_least(c, 1) && is_at_least(a, 2) && is_at_least(d, 1))
            .then_some(Self(coefficients))
    }

    pub fn coefficients(&self) -> &[Giant; 4] {
        &self.0
    }

    fn of(parts: &[Giant]) -> Self {
        Self(super::fixed(parts).clone())
    }

    pub fn has_escaped(&self, x: &Giant) -> Result<bool, Error> {
        let [c, a, r, d] = &self.0;
        let factors = [c, a, d, &r.magnitude()?.plus(&Giant::ONE)?];
        let least = factors
            .into_iter()
            .try_fold(Giant::from(1u128 << 64), |least, factor| least.times(factor))?;
        Ok(x.order(&least)?.is_ge())
    }

    fn step(&self, x: &Giant) -> Result<Giant, Error> {
        let [c, a, r, d] = &self.0;
        exact(&c.times(&a.power(x)?)?.plus(r)?, d)?.ok_or_else(inexact)
    }

    /// The value after some steps from an x that has escaped, or the sum of those before it.
    pub fn after(&self, is_sum: bool, count: &Giant, x: &Giant) -> Result<Giant, Error> {
        if let Some(count @ ..SETTLED_STEPS) = count.as_word()? {
            let (sum, last) = self.walk(count, x)?;
            return Ok(if is_sum { sum } else { last });
        }
        let (mut count, mut x) = (count.clone(), x.clone());
        if !is_sum {
            let earlier = x.as_opaque().and_then(|atom| atom.parts_as::<6>(&LAST)).cloned();
            if let Some([.., before, start]) =
                earlier.filter(|parts| Giant::are_like(&parts[..4], &self.0))
            {
                (count, x) = (count.plus(&before)?, start);
            }
            if let Some(tower) = attempt(self.as_tower(&count, &x))?.flatten() {
                return Ok(tower);
            }
        }
        Opaque::giant(&Iterate { is_sum }, &[&self.0[..], &[count, x]].concat())
    }

    /// The sum of the first values, and the one after them.
    fn walk(&self, count: u64, x: &Giant) -> Result<(Giant, Giant), Error> {
        (0..count)
            .try_fold((Giant::ZERO, x.clone()), |(sum, x), _| Ok((sum.plus(&x)?, self.step(&x)?)))
    }

    /// With `s = r / d` and `m = c a^s / d`, the map takes `mz + s` to `m b^z + s`, where b is `a^m`.
    fn as_tower(&self, count: &Giant, x: &Giant) -> Result<Option<Giant>, Error> {
        let [c, a, r, d] = &self.0;
        let Some(shift) = exact(r, d)?.filter(|shift| shift.is_within(10)) else { return Ok(None) };
        let mut sides = [c.clone(), d.clone()];
        let side = usize::from(shift.is_below_zero());
        sides[side] = sides[side].times(&a.power(&shift.magnitude()?)?)?;
        let Some(scale) = exact(&sides[0], &sides[1])? else { return Ok(None) };
        let Some(start) = exact(&x.minus(&shift)?, &scale)? else { return Ok(None) };
        let base = a.power(&scale)?;
        let height = start.slog(&base)?;
        if arrow(&base, &Giant::TWO, &height)?.order(&start)?.is_ne() {
            return Ok(None);
        }
        arrow(&base, &Giant::TWO, &height.plus(count)?)?.times(&scale)?.plus(&shift).map(Some)
    }
}

/// The quotient by a positive number, unless that leaves a remainder.
fn exact(above: &Giant, below: &Giant) -> Result<Option<Giant>, Error> {
    let (quotient, remainder) = above.over_number(&below.expanded_magnitude()?)?;
    Ok(remainder.is_zero().then_some(quotient))
}

pub(crate) fn inexact() -> Error {
    Error::intractable("a division in this rule is not exact, so its steps can only be counted out")
}

pub(super) struct Iterate {
    is_sum: bool,
}

pub(super) const LAST: Iterate = Iterate { is_sum: false };
pub(super) const SUM: Iterate = Iterate { is_sum: true };

impl Iterate {
    /// The count and the start of a rival with the same map.
    fn kin<'a>(&self, parts: &[Giant], rival: &'a Opaque) -> Option<[&'a Giant; 2]> {
        let [map @ .., count, start] = rival.parts_as::<6>(self)?;
        Giant::are_like(map, &parts[..4]).then_some([count, start])
    }
}

impl Kind for Iterate {
    fn name(&self) -> &'static str {
        if self.is_sum { "exp_orbit_sum" } else { "exp_iterate" }
    }

    fn arity(&self) -> usize {
        6
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        let [c, a, r, d, count, start] = super::fixed(parts).clone();
        let rule = Recurrence::exponential(c, a, Giant::ONE, Giant::ZERO, r, d)?;
        if self.is_sum { rule.orbit_sum(&count, &start) } else { rule.iterate(&count, &start) }
    }

    /// The residues modulo the divisor run into a cycle only if every division is exact.
    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        let Some(map) = Map::new(super::fixed(parts).clone()) else { return Ok(false) };
        if !is_at_least(&parts[4], SETTLED_STEPS)? || !map.has_escaped(&parts[5])? {
            return Ok(false);
        }
        if !parts[3].is_one() {
            let closed = map.closed_modulus(&Nat::ONE)?;
            map.cycle(parts[5].residue(&closed)?, &closed)?;
        }
        Ok(true)
    }

    /// With `L = log2 a` and `K = log2 4d`, a step takes `x - K` to at least two to that power, and
    /// `2Lx` to at most two to that power. Both lie between the root of x and its square. The sum
    /// lies between its last value and twice that.
    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        let log2 =
            |part: &Giant| part.expanded_magnitude().map(|number| Interval::log2_of(&number));
        let scale = log2(&parts[0])? - log2(&parts[3])? + Interval { low: -1e-18, high: 1e-18 };
        let step = |x: Size, _| Size::of(&parts[1])?.raised(&x).map(|power| power.shifted(scale));
        let settled = (0..SETTLED_STEPS - 1).try_fold(Size::of(&parts[5])?, step)?;
        let wide = settled.log2().shifted(Interval { low: -1.0, high: 1.0 }).exp2();
        let last = wide.stacked(&parts[4], SETTLED_STEPS - 1 + u64::from(self.is_sum))?;
        Ok(last.shifted(Interval { low: 0.0, high: 1.0 }))
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        let count = parts[4].to_u64().unwrap_or(u64::MAX);
        Limits::current().check_height(count)?;
        let (map, mut sum, mut x) = (Map::of(parts), Giant::ZERO, parts[5].clone());
        for _ in 0..count {
            watch::tick("writing out a giant")?;
            if self.is_sum {
                sum = sum.plus(&x)?;
            }
            x = map.step(&x)?.expanded()?;
        }
        if self.is_sum { sum } else { x }.expanded_magnitude()
    }

    fn dense_bits(&self, parts: &[Giant]) -> f64 {
        let is_binary = [&parts[1], &parts[3]].iter().all(|part| part.dense_bits() == 0.0);
        if is_binary && parts[4].is_within(16) { 0.0 } else { f64::INFINITY }
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        let (map, count) = (Map::of(atom.parts()), &atom.parts()[4]);
        let closed = map.closed_modulus(modulus)?;
        let Some(start) = reduction.value(&atom.parts()[5], &closed)? else { return Ok(None) };
        let (states, first) = map.cycle(start, &closed)?;
        // Moving the count by this many turns of the cycle changes neither result.
        let length = states.len() - first;
        let period = if self.is_sum { modulus.checked_mul(&length.into())? } else { length.into() };
        let count = match count.as_word()? {
            Some(count) => count.into(),
            None => match reduction.value(count, &period)? {
                Some(count) => period.checked_mul(&first.into())?.checked_add(&count)?,
                None => return Ok(None),
            },
        };
        let (turns, place) = match usize::try_from(&count) {
            Ok(place) if place < first => (Nat::ZERO, place),
            _ => {
                let (turns, more) =
                    count.checked_sub(&first.into())?.checked_div_rem(&length.into())?;
                (turns, first + usize::try_from(more)?)
            }
        };
        let sum = |states: &[Nat]| Nat::total(states.iter().cloned());
        let value = if self.is_sum {
            sum(&states[first..])?.checked_mul(&turns)?.checked_add(&sum(&states[..place])?)?
        } else {
            states[place].clone()
        };
        value.checked_rem(modulus).map(Some)
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[
            &["1", "2", "-1", "1", "5", "2^70"],
            &["45", "27", "-3", "2", "4", "10^30"],
            &["45", "27", "-3", "2", "10^100", "10^30"],
            &["61", "4", "-13", "3", "3^^5", "7^^4"],
        ]
    }

    fn growth(&self, part: usize) -> Growth {
        if part < 4 { Growth::Unknown } else { Growth::Steeply }
    }

    fn as_sum(&self, parts: &[Giant]) -> Result<Option<Giant>, Error> {
        let (map, count) = (Map::of(parts), parts[4].minus(&Giant::ONE)?);
        let before = map.after(false, &count, &parts[5])?;
        Ok(Some(if self.is_sum {
            map.after(true, &count, &parts[5])?.plus(&before)?
        } else {
            map.step(&before)?
        }))
    }

    fn through(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Vec<Giant>>, Error> {
        let Some([fewer, _]) =
            self.kin(parts, rival).filter(|[_, start]| !start.is_like(&parts[5]))
        else {
            return Ok(None);
        };
        let Some(more @ 1..=NEAR) = parts[4].minus(fewer)?.to_u64() else { return Ok(None) };
        let (sum, start) = Map::of(parts).walk(more, &parts[5])?;
        let rest = Opaque::giant(self, &[&parts[..4], &[fewer.clone(), start]].concat())?;
        Ok(Some(vec![if self.is_sum { rest.plus(&sum)? } else { rest }]))
    }

    /// One more in x makes f(x) half as large again, the next step makes that a power of 3/2, and
    /// the third a square, which later steps keep.
    fn at_least(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Ratio>, Error> {
        let Some([count, start]) = self.kin(parts, rival) else { return Ok(None) };
        let is_ahead = is_at_least(count, SETTLED_STEPS + 1)?
            && parts[4].order(count)?.is_ge()
            && parts[5].order(start)?.is_gt();
        let square = [Factor::new(Atom::Opaque(rival.clone()), Giant::TWO)];
        is_ahead.then(|| Ratio::default().times_factors(&square, &Giant::ONE)).transpose()
    }
}
