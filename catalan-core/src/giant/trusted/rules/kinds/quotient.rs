//! A product of factorials and binomials, over powers of numbers that are proven to divide it.

use std::cmp::Ordering;
use std::f64::consts::LOG2_E;

use super::{Kind, Opaque, Spelling};
use crate::error::Error;
use crate::factor::factoring::factorise;
use crate::giant::search::{attempt, open_sign, rationed};
use crate::giant::trusted::rules::residue::{Factorials, Reduction};
use crate::giant::trusted::{Giant, Interval, Ratio, Size};
use crate::nat::Nat;

/// The binary places of a logarithm that gives a size, beyond the length of its exponents.
const PRECISION: u64 = 128;

/// Longer exponents are left to cancel as giants.
const LONGEST_EXPONENT: u64 = 1 << 17;

/// The quotient, if it is of this kind.
pub(crate) fn quotient(above: Giant, below: Giant) -> Result<Option<Giant>, Error> {
    let parts = [above, below];
    Quotient.admits(&parts)?.then(|| Opaque::giant(&Quotient, &parts)).transpose()
}

fn ratio(parts: &[Giant]) -> Result<Ratio, Error> {
    Ratio::of(&parts[0])?.times_value(&parts[1], &-Giant::ONE)?.refined()
}

fn factorials(parts: &[Giant]) -> Result<Option<Factorials>, Error> {
    Factorials::of_ratio(&ratio(parts)?.opened(false)?)
}

/// Whether some factorial n! in a term is a multiple of a positive number. It is of any number or
/// factorial up to n, and of `b^e` if `b e <= n`, as it has the factors b, 2b and so on up to that.
pub(crate) fn holds_multiples(term: &Giant, divisor: &Giant) -> Result<bool, Error> {
    let [only] = term.stored_terms() else { return Ok(false) };
    let counts = only
        .product
        .factors()
        .iter()
        .filter_map(|factor| factor.atom.as_opaque()?.factorial_count());
    for count in counts.filter(|_| only.coefficient.is_whole()) {
        let is_within = |value: &Giant| {
            Ok::<_, Error>(attempt(value.order(count))?.is_some_and(Ordering::is_le))
        };
        if is_within(divisor.as_opaque().and_then(Opaque::factorial_count).unwrap_or(divisor))? {
            return Ok(true);
        }
        let powers = Ratio::of(divisor)?.opened(false)?;
        let mut fits = powers.is_plain();
        for (base, exponent) in powers.numbers() {
            fits = fits && is_within(&exponent.times(&base.into())?)?;
        }
        if fits {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The size of a ratio from its logarithm, if that is shown to be positive.
pub(super) fn size_by_logarithm(ratio: Ratio) -> Result<Option<Size>, Error> {
    let search = || {
        let ratio = ratio.refined()?.opened(true)?;
        let lengths =
            ratio.exponents().filter_map(|e| Size::of(e).ok()?.bits_within(LONGEST_EXPONENT));
        let precision = PRECISION + lengths.fold(0, u64::max);
        let ln = ratio.enclosure(precision)?;
        if ln.low.sign()?.is_le() {
            return Ok(None);
        }
        let size = Size { low: Size::of(&ln.low)?.low, high: Size::of(&ln.high)?.high };
        let scale =
            Interval::exactly(1.0).scaled(LOG2_E).log2() - Interval::around(precision.into());
        Ok(Some(size.shifted(scale).exp2()))
    };
    Ok(attempt(rationed("the size", search))?.flatten())
}

pub(super) struct Quotient;

impl Kind for Quotient {
    fn name(&self) -> &'static str {
        "quotient"
    }

    fn arity(&self) -> usize {
        2
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        parts[0].checked_div(&parts[1])
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        let (above, below) = (&parts[0], &parts[1]);
        if below.sign()?.is_le() || above.order(&below.times(&Giant::TWO)?)?.is_lt() {
            return Ok(false);
        }
        if holds_multiples(above, below)? {
            return Ok(true);
        }
        let powers = Ratio::of(below)?.opened(false)?;
        let Some(all) = factorials(parts)?.filter(|_| powers.is_plain()) else { return Ok(false) };
        // What stands above is an integer, so only the primes below can be wanting.
        for (base, _) in powers.numbers() {
            for (prime, _) in factorise(&*base.to_int("the divisor")?)? {
                if all.valuation(&Nat::from_int(prime))?.sign()?.is_lt() {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        if let Some(size) = size_by_logarithm(ratio(parts)?)? {
            return Ok(size);
        }
        // If what stands above is the square of what stands below, the quotient is its root.
        let above = Size::of(&parts[0])?;
        let is_far = parts[0].order(&parts[1].times(&parts[1])?)?.is_ge();
        Ok(Size { low: is_far.then(|| above.clone().sqrt()).ok_or_else(open_sign)??.low, ..above })
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        parts[0].expanded_magnitude()?.checked_div(&parts[1].expanded_magnitude()?)
    }

    fn dense_bits(&self, _: &[Giant]) -> f64 {
        0.0
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        let (parts, all) = (atom.parts(), factorials(atom.parts())?);
        if all.is_none() && holds_multiples(&parts[0], &parts[1].times(&modulus.into())?)? {
            return Ok(Some(Nat::ZERO));
        }
        Factorials::residue(all, modulus, reduction).map(Some)
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[
            &["100!", "10^24"],
            &["300! * 7", "2^296 * 7^49"],
            &["(10^100)!", "10^10^50"],
            &["(3^^5)!", "3^^5"],
        ]
    }

    fn spelling(&self, _: &[Giant]) -> Spelling {
        Spelling::Over
    }

    fn is_called(&self) -> bool {
        false
    }

    fn open(&self, atom: &Opaque) -> Result<Option<Ratio>, Error> {
        ratio(atom.parts()).map(Some)
    }

    fn valuation(&self, parts: &[Giant], prime: &Nat) -> Result<Option<Giant>, Error> {
        factorials(parts)?.map(|all| all.valuation(prime)).transpose()
    }
}
