//! The factorial. It opens to `n^n` and the rest that Stirling's series gives.

use std::f64::consts::{LOG2_E, TAU};

use super::binomial::Binomial;
use super::{Growth, Kind, Opaque, Spelling, is_at_least, written_within};
use crate::context::effort;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::factor::factoring::factorise;
use crate::factor::wilson::{OPERATION, by_prime, rising};
use crate::giant::search::{attempt, rationed};
use crate::giant::trusted::rules::logarithm::Enclosure;
use crate::giant::trusted::rules::residue::{Reduction, in_factorial};
use crate::giant::trusted::rules::stirling;
use crate::giant::trusted::{
    Atom, Factor, Fixed, Giant, Interval, LONGEST_LOGARITHM, Point, Ratio, Size, short_bits,
};
use crate::nat::Nat;

/// The factorial of this fits a word.
const WORD_FACTORIAL: u64 = 20;

/// Factorials whose counts differ by at most this are written through each other factor by factor.
const NEAR: u64 = 64;

/// Each factor takes about as long to write out as merging this many terms.
const FACTOR_EFFORT: u64 = 4;

/// From this length of a count on, factoring the modulus may spare the product.
const LONG_COUNT_BITS: u64 = 17;

/// Below this precision, the logarithm of a giant count is not worth finding.
const CLOSE_PRECISION: u64 = 128;

impl Giant {
    /// The product of the numbers from 1 to `self`. Past 2^16 bits it is an opaque factor.
    ///
    /// # Errors
    ///
    /// If the value is below zero, or its sign is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(5).factorial()?, Giant::from(120));
    /// assert_eq!(Giant::from(1_000_000_000).factorial()?.digits()?, Giant::from(8_565_705_523u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn factorial(&self) -> Result<Self, Error> {
        let count = self.natural("the argument of a factorial")?;
        match count.as_word()? {
            Some(n)
                if n <= WORD_FACTORIAL || n.saturating_mul(word::bit_length(n)) <= short_bits() =>
            {
                Int::factorial(n).map(Self::from_int)
            }
            word => Opaque::giant(&Factorial, &[word.map_or(count, Self::word)]),
        }
    }
}

pub(super) struct Factorial;

impl Kind for Factorial {
    fn name(&self) -> &'static str {
        "factorial"
    }

    fn arity(&self) -> usize {
        1
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        parts[0].factorial()
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        is_at_least(&parts[0], WORD_FACTORIAL + 1)
    }

    /// By Robbins, `n! = sqrt(2πn) (n / e)^n e^r`, where r is between `1/(12n + 1)` and `1/12n`.
    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        let (count, one) = (Size::of(&parts[0])?, Interval::exactly(1.0));
        let power = count.shifted(-one.scaled(LOG2_E)).raised(&count)?;
        let root = count.shifted(one.scaled(TAU).log2()).sqrt()?;
        let low = count.low().as_flat().unwrap_or(64.0);
        let high = count.high().and_then(Point::as_flat).unwrap_or(f64::INFINITY);
        let twelve_times =
            Interval { low, high }.exp2().scaled(12.0) + Interval { low: 0.0, high: 1.0 };
        Ok(power.times(&root)?.shifted((-twelve_times.log2()).exp2().scaled(LOG2_E)))
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        let count = parts[0].to_u64().unwrap_or(u64::MAX);
        effort::spend(count, FACTOR_EFFORT)?;
        Int::factorial(count).map(Nat::from_int)
    }

    /// n! is above `(n / e)^n`, and has fewer than n twos.
    fn dense_bits(&self, parts: &[Giant]) -> f64 {
        parts[0].at_least() * (parts[0].at_least().log2() - 2.5).max(0.0)
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        _: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        match &atom.parts()[0] {
            count if count.order(&modulus.into())?.is_ge() => Ok(Some(Nat::ZERO)),
            count => residue(&count.expanded_magnitude()?, modulus).map(Some),
        }
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[&["21"], &["23"], &["100"], &["10^100"], &["3^^5"], &["3^^5 + 2"]]
    }

    fn spelling(&self, _: &[Giant]) -> Spelling {
        Spelling::Suffix("!")
    }

    fn is_called(&self) -> bool {
        false
    }

    fn growth(&self, _: usize) -> Growth {
        Growth::Steeply
    }

    fn open(&self, atom: &Opaque) -> Result<Option<Ratio>, Error> {
        let count = &atom.parts()[0];
        Ok(Some(Ratio::default().times_value(count, count)?.times_rest(atom)))
    }

    fn opening(&self) -> &'static str {
        "Stirling: the rest is near sqrt(2 pi n) / e^n"
    }

    /// The rest lies between `4^-n` and 1.
    fn reach_of_rest(&self, parts: &[Giant]) -> Result<Option<Size>, Error> {
        Ok(Some(Size::of(&parts[0])?.shifted(Interval::exactly(1.0)).exp2()))
    }

    /// The logarithm of the rest is `-n + ln(2πn) / 2 + r`. For a count of over twice the precision
    /// in bits, r is less than a unit, and the middle term is less than n units.
    fn ln_of_rest(
        &self,
        parts: &[Giant],
        power: &Giant,
        precision: u64,
    ) -> Result<Enclosure, Error> {
        let count = &parts[0];
        if !Size::of(count)?.exceeds((4 * LONGEST_LOGARITHM).max(2 * precision + 64)) {
            return Enclosure::of(stirling::ln_rest(&count.to_int()?, precision)?).scaled_by(power);
        }
        let main = count.times(&Giant::from_int(-(Int::one() << precision)))?;
        let mut middle = Enclosure { low: Giant::ZERO, high: count.clone() };
        if precision >= CLOSE_PRECISION
            && let Some(half) = attempt(Enclosure::ln(count, precision - 1))?
        {
            let circle =
                Fixed::near(&Int::pi(precision)?, 2).times(&2u64.into())?.log(precision)?;
            let constant = circle.shifted_right(1) + Fixed::near(&Int::default(), 1);
            middle = Enclosure::sum([half, Enclosure::of(constant)])?;
        }
        Enclosure::sum([Enclosure { low: main.clone(), high: main }, middle])?.scaled_by(power)
    }

    /// Past the near ones, `n! = binomial(n, d) d! (n - d)!`, if that binomial is short.
    fn through(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Vec<Giant>>, Error> {
        let Some([from]) = rival.parts_as(self) else { return Ok(None) };
        let Some(count @ 1..) = parts[0].minus(from)?.to_u64() else { return Ok(None) };
        if count > NEAR {
            let pair = [parts[0].clone(), count.into()];
            let written = written_within(&Binomial, &pair, short_bits())?;
            let Some(binomial) = written else { return Ok(None) };
            return Ok(Some(vec![binomial, pair[1].factorial()?, rival.value()?]));
        }
        let between = (1..=count).map(|step| from.plus(&step.into()));
        between.chain([rival.value()]).collect::<Result<_, _>>().map(Some)
    }

    /// Each factor of n! that m! lacks is above m.
    fn at_least(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Ratio>, Error> {
        let Some([from]) = rival.parts_as(self) else { return Ok(None) };
        let more = parts[0].minus(from)?;
        let lesser = [Factor::new(Atom::Opaque(rival.clone()), Giant::ONE)];
        let least =
            || Ratio::default().times_value(from, &more)?.times_factors(&lesser, &Giant::ONE);
        more.sign()?.is_gt().then(least).transpose()
    }

    fn valuation(&self, parts: &[Giant], prime: &Nat) -> Result<Option<Giant>, Error> {
        in_factorial(&parts[0].expanded_magnitude()?, prime, None).map(|count| Some(count.into()))
    }

    fn greatest_prime(&self, parts: &[Giant]) -> Option<u64> {
        parts[0].to_u64()
    }

    fn is_composite(&self, _: &[Giant]) -> bool {
        true
    }
}

/// For a count below the modulus.
fn residue(count: &Nat, modulus: &Nat) -> Result<Nat, Error> {
    let wide = modulus.to_int("the modulus")?;
    if !count.is_within(LONG_COUNT_BITS)
        && let Some(powers) = attempt(rationed(OPERATION, || factorise(&wide)))?
    {
        if let [(_, 1)] = powers[..] {
            return by_prime(&*count.to_int(OPERATION)?, &wide).map(Nat::from_int);
        }
        let mut divides = true;
        for (prime, power) in powers {
            divides &= in_factorial(count, &Nat::from_int(prime), Some(power))? >= power.into();
        }
        if divides {
            return Ok(Nat::ZERO);
        }
    }
    rising(&Int::default(), &*count.to_int(OPERATION)?, &wide).map(Nat::from_int)
}
