//! Maps that can be iterated more often than can be counted.

use std::collections::BTreeMap;

use super::div_mod_floor;
use crate::context::watch;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::operation;
use crate::giant::trusted::kinds::iterate::{Map, inexact};

/// So many steps of an exponential map are always taken one by one.
const FEW_STEPS: u64 = 64;

/// An orbit that has neither cycled nor escaped after so many is given up.
const MOST_STEPS: usize = 1 << 10;

/// An affine or exponential map, whose iterates are known for any number of steps.
///
/// Each division on the way must be exact. That is proven, or else the orbit is refused.
///
/// ```
/// use catalan_core::{Giant, Recurrence};
///
/// let googol: Giant = "10^100".parse()?;
/// let [c, a, p, q, r, d] = [1, 2, 1, 0, -1, 1].map(Giant::from);
/// let mersenne = Recurrence::exponential(c, a, p, q, r, d)?;
/// assert_eq!(mersenne.iterate(&googol, &6.into())?.last_digits(6)?, 673_727.into());
///
/// let triple = Recurrence::affine(3.into(), 1.into(), 1.into())?;
/// assert_eq!(triple.iterate(&googol, &0.into())?, "(3^10^100 - 1) / 2".parse()?);
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Recurrence {
    c: Giant,
    /// a, p and q, if the map is exponential.
    power: Option<[Giant; 3]>,
    r: Giant,
    /// Positive.
    d: Giant,
}

impl Recurrence {
    /// The map from x to `(c * x + r) / d`.
    ///
    /// # Errors
    ///
    /// If `d` is zero, or its sign is open.
    pub fn affine(c: Giant, r: Giant, d: Giant) -> Result<Self, Error> {
        let sign = d.checked_sign()?;
        if sign.is_eq() {
            return Err(Error::division_by_zero());
        }
        let [c, r, d] = [c, r, d].map(|part| part.negated_if(sign.is_lt()));
        Ok(Self { c, power: None, r, d: d.decided()? })
    }

    /// The map from x to `(c * a^(p * x + q) + r) / d`.
    ///
    /// # Errors
    ///
    /// As for an [affine](Self::affine) one.
    pub fn exponential(
        c: Giant,
        a: Giant,
        p: Giant,
        q: Giant,
        r: Giant,
        d: Giant,
    ) -> Result<Self, Error> {
        Ok(Self { power: Some([a, p, q]), ..Self::affine(c, r, d)? })
    }

    /// The result of applying the map `count` times to `start`.
    ///
    /// # Errors
    ///
    /// If the count is below zero, a division is not proven exact, or an exponent is below zero. If
    /// an exponential map neither cycles nor grows, or has coefficients that are giants.
    pub fn iterate(&self, count: &Giant, start: &Giant) -> Result<Giant, Error> {
        self.follow(false, count, start)
    }

    /// The sum of the first `count` values, from `start` on.
    ///
    /// # Errors
    ///
    /// As for [`iterate`](Self::iterate).
    pub fn orbit_sum(&self, count: &Giant, start: &Giant) -> Result<Giant, Error> {
        self.follow(true, count, start)
    }

    fn follow(&self, is_sum: bool, count: &Giant, start: &Giant) -> Result<Giant, Error> {
        let count = count.natural("the count of steps")?;
        operation(|| match &self.power {
            _ if count.is_zero() => Ok(if is_sum { Giant::ZERO } else { start.clone() }),
            Some(power) => self.exponential_orbit(power, is_sum, &count, start.clone()),
            None if is_sum => self.affine_sum(&count, start),
            None => self.affine_last(&count, start),
        })
    }

    /// In lowest terms, `y = (d - c) x - r` is multiplied by `c / d` at each step. If the last y is
    /// whole then all are, and the denominator of each x divides both `d - c` and a power of d.
    fn affine_last(&self, count: &Giant, start: &Giant) -> Result<Giant, Error> {
        if count.is_zero() {
            return Ok(start.clone());
        }
        let common = self.c.checked_gcd(&self.d)?;
        let (c, r, d) =
            (exact(&self.c, &common)?, exact(&self.r, &common)?, exact(&self.d, &common)?);
        let gap = d.minus(&c)?.decided()?;
        if gap.is_zero() {
            return start.plus(&count.times(&r)?);
        }
        let distance = gap.times(start)?.minus(&r)?.decided()?;
        if distance.is_zero() {
            return Ok(start.clone());
        }
        let divisor = d.power(count)?;
        if distance.magnitude()?.order(&divisor)?.is_lt() {
            return Err(inexact());
        }
        exact(&exact(&distance, &divisor)?.times(&c.power(count)?)?.plus(&r)?, &gap)
    }

    /// Adding up `d x' = c x + r` over all steps gives `d (S - first) = c (S - last) + steps * r`.
    fn affine_sum(&self, count: &Giant, start: &Giant) -> Result<Giant, Error> {
        let steps = count.minus(&Giant::ONE)?;
        let (last, gap) = (self.affine_last(&steps, start)?, self.d.minus(&self.c)?.decided()?);
        if gap.is_zero() {
            return exact(&start.plus(&last)?.times(count)?, &Giant::TWO);
        }
        exact(
            &self.d.times(start)?.minus(&self.c.times(&last)?)?.plus(&steps.times(&self.r)?)?,
            &gap,
        )
    }

    fn exponential_orbit(
        &self,
        power: &[Giant; 3],
        is_sum: bool,
        count: &Giant,
        mut x: Giant,
    ) -> Result<Giant, Error> {
        let ([a, p, q], map) = (power, self.growing(power)?);
        let mut coefficients = [&self.c, a, p, q, &self.r, &self.d].into_iter();
        if map.is_none()
            && count.order(&MOST_STEPS.into())?.is_gt()
            && coefficients.any(|part| part.ordinary().is_none())
        {
            return Err(no_long_orbit());
        }
        let (mut values, mut places) = (Vec::new(), BTreeMap::new());
        while values.len() < MOST_STEPS {
            watch::tick("the orbit")?;
            let left = count.minus(&values.len().into())?;
            if left.is_zero() {
                return if is_sum { Giant::total(values) } else { Ok(x) };
            }
            if is_sum && left.is_one() {
                return Giant::total(values)?.plus(&x);
            }
            if let Some(map) =
                map.as_ref().filter(|_| left.to_u64().is_none_or(|left| left > FEW_STEPS))
                && map.has_escaped(&x)?
            {
                let rest = map.after(is_sum, &left, &x)?;
                return if is_sum { Giant::total(values)?.plus(&rest) } else { Ok(rest) };
            }
            if let Some(first) = x
                .held()
                .and_then(|held| places.insert((x.is_below_zero(), held.clone()), values.len()))
            {
                return around_cycle(&values, first, is_sum, &left);
            }
            let next = self.c.times(&a.power(&p.times(&x)?.plus(q)?)?)?.plus(&self.r)?;
            values.push(std::mem::replace(&mut x, exact(&next, &self.d)?));
        }
        Err(no_long_orbit())
    }

    /// The same map with `p = 1` and `q = 0`, if it grows without end.
    fn growing(&self, [a, p, q]: &[Giant; 3]) -> Result<Option<Map>, Error> {
        if p.checked_sign()?.is_le() || a.checked_sign()?.is_le() {
            return Ok(None);
        }
        let scale = a.power(&q.checked_abs()?)?;
        let [c, r, d] = if q.checked_sign()?.is_lt() {
            [self.c.clone(), self.r.times(&scale)?, self.d.times(&scale)?]
        } else {
            [self.c.times(&scale)?, self.r.clone(), self.d.clone()]
        };
        Ok(Map::new([c, a.power(p)?, r, d]))
    }
}

fn no_long_orbit() -> Error {
    Error::intractable(
        "a long orbit needs coefficients that can be written out, and either a short cycle or \
         positive c and p with an a of at least 2",
    )
}

fn exact(dividend: &Giant, divisor: &Giant) -> Result<Giant, Error> {
    let (quotient, remainder) = div_mod_floor(dividend, &divisor.magnitude()?)?;
    remainder.is_zero().then(|| quotient.negated_if(divisor.is_below_zero())).ok_or_else(inexact)
}

/// The result with so many steps `left`, where the next value is that at `first` again.
fn around_cycle(
    values: &[Giant],
    first: usize,
    is_sum: bool,
    left: &Giant,
) -> Result<Giant, Error> {
    let cycle = &values[first..];
    let (turns, more) = div_mod_floor(left, &cycle.len().into())?;
    let more = usize::try_from(more)?;
    if !is_sum {
        return Ok(cycle[more].clone());
    }
    Giant::total(cycle.to_vec())?
        .times(&turns)?
        .plus(&Giant::total([values, &cycle[..more]].concat())?)
}
