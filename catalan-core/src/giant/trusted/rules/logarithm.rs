//! Logarithms of ratios and of values, to any precision.

use super::margins::FAR_LOGARITHM_BITS;
use super::survey::ln_over_first;
use super::{Fixed, Interval, Ratio, Relation, Size};
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;
use crate::giant::search::{self, open_sign};
use crate::giant::trusted::Giant;
use crate::giant::why::{Step, proves};

/// The most bits in a logarithm, before or after its point.
pub(crate) const LONGEST_LOGARITHM: u64 = 1 << 20;

/// Under any limits a logarithm may have this many.
const SHORT_LOGARITHM: u64 = 1 << 10;

/// Carried beyond what is asked for.
pub(super) const GUARD_BITS: u64 = 24;

pub(super) enum Logarithm {
    FarBelow,
    Near(Fixed),
    FarAbove,
}

/// Integers around `2^precision` times a logarithm that may itself be a giant.
pub(crate) type Enclosure = Interval<Giant>;

impl Enclosure {
    pub(super) fn of(Fixed { low, high }: Fixed) -> Self {
        Self { low: Giant::from_int(low), high: Giant::from_int(high) }
    }

    pub(super) fn scaled_by(&self, factor: &Giant) -> Result<Self, Error> {
        let (a, b) = (self.low.times(factor)?, self.high.times(factor)?);
        Ok(if factor.sign()?.is_lt() { Self { low: b, high: a } } else { Self { low: a, high: b } })
    }

    pub(super) fn sum(shares: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        let (lows, highs) = shares.into_iter().map(|share| (share.low, share.high)).unzip();
        Ok(Self { low: Giant::total(lows)?, high: Giant::total(highs)? })
    }

    /// The natural logarithm of a positive value.
    pub(super) fn ln(value: &Giant, precision: u64) -> Result<Self, Error> {
        Ratio::of(value)?.opened(true)?.enclosure(precision)
    }

    fn to_fixed(&self) -> Result<Fixed, Error> {
        Ok(Fixed { low: self.low.to_int()?, high: self.high.to_int()? })
    }
}

impl Ratio {
    /// The natural logarithm, which is the sum of each exponent times that of its base.
    pub(super) fn enclosure(&self, precision: u64) -> Result<Enclosure, Error> {
        if !self.opaque().is_empty() {
            return Err(Error::intractable("the logarithm of this giant has no closed form"));
        }
        let mut shares = Vec::new();
        for (base, exponent) in self.numbers() {
            shares.push(Enclosure::of(Fixed::ln(base, precision)?).scaled_by(exponent)?);
        }
        for (base, exponent) in self.constants() {
            shares.push(Enclosure::of((base.ln)(precision)?).scaled_by(exponent)?);
        }
        for (atom, exponent) in self.rests() {
            let share = || atom.kind().ln_of_rest(atom.parts(), exponent, precision);
            shares.push(search::deeper(share)?);
        }
        Enclosure::sum(shares)
    }

    /// The natural logarithm of an opened ratio, to a few units, unless it is far from zero.
    pub(super) fn logarithm(&self, precision: u64) -> Result<Logarithm, Error> {
        let last = precision + search::precision_for_ratio(self);
        for working in search::precisions(precision + GUARD_BITS, 2, last) {
            let ln = Step::aside(|| self.enclosure(working))?;
            let far = Giant::from_int(Int::one() << (working + FAR_LOGARITHM_BITS as u64));
            for (end, is_low) in [(&ln.low, true), (&ln.high, false)] {
                let outwards = end.clone().negated_if(!is_low);
                if Step::aside(|| outwards.order(&far))?.is_gt() {
                    let (step, side) = (Step::begin(), if is_low { "above" } else { "below" });
                    end.cite_sign()?;
                    let claim = "ln({}) is {} ({}) / 2^{}, which is far {} 0";
                    proves!(
                        step,
                        "bounds on each logarithm",
                        claim,
                        self,
                        side,
                        end,
                        working,
                        side
                    );
                    return Ok(if is_low { Logarithm::FarAbove } else { Logarithm::FarBelow });
                }
            }
            if ln.low.is_within(working + 64) && ln.high.is_within(working + 64) {
                let spare = working.checked_sub(precision).ok_or_else(open_sign)?;
                let ln = ln.to_fixed()?.shifted_right(spare);
                if ln.width().bits() <= 3 {
                    return Ok(Logarithm::Near(ln));
                }
            }
        }
        Err(open_sign())
    }
}

/// `ln |a / b|`, to a few units. It may be long, but not itself a giant.
pub(crate) fn ln_quotient(a: &Giant, b: &Giant, precision: u64) -> Result<Fixed, Error> {
    let (above, below) = (a.terms()?, b.terms()?);
    let (Some(top), Some(bottom)) = (above.first(), below.first()) else {
        return Err(Error::domain("zero has no logarithm"));
    };
    let ratio = Relation::opened(&top.product, &bottom.product)?;
    let limit = (Limits::current().max_bits() >> 8).clamp(SHORT_LOGARITHM, LONGEST_LOGARITHM);
    let too_long = || {
        Error::intractable(format_args!(
            "the logarithm has more than {limit} bits, and no closed form"
        ))
    };
    let mut guard = GUARD_BITS;
    for exponent in ratio.exponents() {
        guard =
            guard.max(GUARD_BITS + Size::of(exponent)?.bits_within(limit).ok_or_else(too_long)?);
    }
    check_precision(precision)?;
    let products = ratio.enclosure(precision + guard)?.to_fixed()?.shifted_right(guard);
    Ok(products + ln_over_first(&above, precision)? - ln_over_first(&below, precision)?)
}

pub(crate) fn check_precision(precision: u64) -> Result<(), Error> {
    if precision > 2 * LONGEST_LOGARITHM {
        return Err(Error::intractable(format_args!(
            "a logarithm of {precision} bits is out of reach"
        )));
    }
    Ok(())
}
