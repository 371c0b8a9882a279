//! Integer logarithms and decimal digits. Logarithms narrow each to one of two neighbours, and an
//! exact comparison chooses between those.

use super::div_mod_floor;
use crate::dense::Int;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::search::{either, rationed};
use crate::giant::trusted::{
    Fixed, Ratio, Size, check_precision, coprime_basis, exponent_of, ln_quotient,
};
use crate::nat::Nat;

/// Carried beyond the bits of an answer.
pub(super) const GUARD_BITS: u64 = 64;

/// An estimate leaves at most this many candidates above its lowest.
const SPARE_CANDIDATES: u64 = 4;

const TEN: Giant = Giant::word(10);

impl Giant {
    /// The logarithm in any base, rounded down.
    ///
    /// # Errors
    ///
    /// If the value is below 1 or the base below 2. If the logarithm has over 2^20 bits, unless the
    /// greatest term is a power of the base times something whose logarithm has not.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("3^^6 - 1".parse::<Giant>()?.ilog(&3.into())?, "3^^5 - 1".parse()?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn ilog(&self, base: &Self) -> Result<Self, Error> {
        let (value, base) = (&self.decided()?, &base.decided()?);
        if value.sign()?.is_le() {
            return Err(Error::domain("only a positive number has a logarithm"));
        }
        if base.checked_cmp(&Self::TWO)?.is_lt() {
            return Err(Error::domain("the base of a logarithm must be at least 2"));
        }
        let by_terms = || ilog(value, base);
        let in_nat: fn(&Nat) -> Result<Nat, Error> = match (value.to_u64(), base.to_u64()) {
            (Some(word), Some(base)) => return Ok(word.ilog(base).into()),
            (_, Some(2)) => Nat::checked_ilog2,
            (_, Some(10)) => |number| number.digits().map(Nat::pred),
            _ => return rationed("the logarithm", by_terms),
        };
        let in_nat = || in_nat(&value.expanded_magnitude()?).map(Self::from);
        either("the logarithm", self.held().is_none(), by_terms, in_nat)
    }

    /// How many decimal digits the magnitude has. Zero has one.
    ///
    /// # Errors
    ///
    /// As for [`ilog`](Self::ilog).
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("9^9^9".parse::<Giant>()?.digits()?, Giant::from(369_693_100));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn digits(&self) -> Result<Self, Error> {
        match self.checked_abs()? {
            zero if zero.is_zero() => Ok(Self::ONE),
            magnitude => magnitude.ilog(&TEN)?.checked_add(&Self::ONE),
        }
    }

    /// The first `count` decimal digits of the magnitude, or all of them if there are fewer.
    ///
    /// # Errors
    ///
    /// If the count is 0. As for [`digits`](Self::digits). If over 600,000 are asked for, of a
    /// number that cannot be written out.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("9^9^9".parse::<Giant>()?.leading_digits(10)?, Giant::from(4_281_247_731u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn leading_digits(&self, count: usize) -> Result<Self, Error> {
        if count == 0 {
            return Err(Error::domain("at least one leading digit must be asked for"));
        }
        let magnitude = self.checked_abs()?;
        let in_nat = || magnitude.expanded_magnitude()?.leading_digits(count).map(Self::from);
        let by_terms = || leading_digits(&magnitude, count as u64);
        either("the start of the number", self.held().is_none(), by_terms, in_nat)
    }

    /// The last `count` decimal digits of the magnitude, as a number.
    ///
    /// # Errors
    ///
    /// If the sign is open, or the count is past the limits.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!("9^9^9".parse::<Giant>()?.last_digits(10)?, Giant::from(2_627_177_289u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn last_digits(&self, count: usize) -> Result<Self, Error> {
        self.checked_abs()?.checked_mod_floor(&TEN.checked_pow(&count.into())?)
    }
}

fn ilog(value: &Giant, base: &Giant) -> Result<Giant, Error> {
    if value.order(base)?.is_lt() {
        return Ok(Giant::ZERO);
    }
    let known = evident_power(value, base)?;
    let power = base.power(&known)?;
    let rest = ln_quotient(value, &power, GUARD_BITS)?;
    let unit = Size::of(base)?;
    let candidates = if unit.exceeds(u64::MAX >> 12)
        && rest.width().bits() < GUARD_BITS
        && rest.low.bits().max(rest.high.bits()) < GUARD_BITS + 48
    {
        // The rest is less than the base, and so is its inverse.
        Fixed { low: (-1i64).into(), high: Int::default() }
    } else {
        let precision = rest.high.bits().max(rest.low.bits()) + GUARD_BITS;
        let scaled = rest.times(&(Int::one() << precision))?;
        scaled.over(&ln_quotient(base, &Giant::ONE, precision)?)?.floors(GUARD_BITS)
    };
    let more = greatest_that(&candidates, |more| {
        let exponent = known.plus(more)?;
        let power = base.power(&exponent)?;
        Ok(value.order(&power)?.is_ge())
    })?;
    known.plus(&more)
}

/// The power of `base` that the exponents show, where a logarithm would be too long to find it.
fn evident_power(value: &Giant, base: &Giant) -> Result<Giant, Error> {
    if Size::of(value)?.low().as_flat().is_some() {
        return Ok(Giant::ZERO);
    }
    let [value, base] = [Ratio::of(value)?.opened(true)?, Ratio::of(base)?.opened(true)?];
    let bases = value.numbers().iter().chain(base.numbers()).map(|(number, _)| number.clone());
    let mut greatest: Option<(Giant, Giant)> = None;
    for member in coprime_basis(bases)? {
        let each = exponent_of(&member, base.numbers())?;
        let all = exponent_of(&member, value.numbers())?;
        let is_greater = match &greatest {
            Some((_, most)) => each.order(most)?.is_gt(),
            None => each.sign()?.is_gt(),
        };
        if is_greater {
            greatest = Some((all, each));
        }
    }
    match greatest {
        Some((all, each)) if all.sign()?.is_gt() => Ok(div_mod_floor(&all, &each)?.0),
        _ => Ok(Giant::ZERO),
    }
}

fn leading_digits(value: &Giant, count: u64) -> Result<Giant, Error> {
    let least_longer = TEN.power(&count.into())?;
    if value.order(&least_longer)?.is_lt() {
        return Ok(value.clone());
    }
    let precision = count.saturating_mul(10) / 3 + GUARD_BITS;
    check_precision(precision)?;
    let dropped = value.digits()?.minus(&count.into())?;
    let unit = TEN.power(&dropped)?;
    let candidates = ln_quotient(value, &unit, precision)?.exp(precision)?;
    greatest_that(&candidates.floors(precision), |digits| {
        let round = digits.times(&unit)?;
        Ok(value.order(&round)?.is_ge())
    })
}

/// The greatest of a few integers that `holds`. The lowest is known to.
pub(super) fn greatest_that(
    candidates: &Fixed,
    mut holds: impl FnMut(&Giant) -> Result<bool, Error>,
) -> Result<Giant, Error> {
    let spare = candidates.width().to_u64().filter(|&spare| spare <= SPARE_CANDIDATES);
    let spare = spare.ok_or_else(|| Error::intractable("the logarithm is too loosely known"))?;
    for step in (1..=spare).rev() {
        let candidate = Giant::from_int(&candidates.low + &step.into());
        if holds(&candidate)? {
            return Ok(candidate);
        }
    }
    Ok(Giant::from_int(candidates.low.clone()))
}
