//! Fibonacci and Lucas numbers. By Binet's formula the one is `(φ^n - ψ^n) / sqrt 5` and the other
//! `φ^n + ψ^n`, where `|ψ / φ|` is below a half. Each opens to `φ^n` and a rest.

use super::{Growth, Kind, Opaque, is_at_least, written_or_else};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;
use crate::factor::factoring::factorise;
use crate::giant::search::or_else;
use crate::giant::trusted::rules::logarithm::Enclosure;
use crate::giant::trusted::rules::ratio::Constant;
use crate::giant::trusted::rules::residue::Reduction;
use crate::giant::trusted::{Fixed, Giant, Interval, Ratio, Size, bits};
use crate::nat::Nat;

const OPERATION: &str = "the remainder of the Fibonacci number";

/// From this index on, the rest is within 2^-64 of its limit.
const LEAST_INDEX: u64 = 66;

/// An index up to this long is used as it is, so that the modulus need not be factored.
const SHORT_INDEX_BITS: u64 = 1 << 10;

/// Indices that differ by at most this are written through each other.
const NEAR: u64 = 1 << 16;

const LOG2_ROOT_FIVE: f64 = 1.160_964_047_443_681_3;

static PHI: Constant = Constant { name: "φ", log2: 0.694_241_913_630_617_3, ln: ln_phi };

fn ln_phi(precision: u64) -> Result<Fixed, Error> {
    let root = (Int::from(5u64) << (2 * precision + 8)).sqrt()?;
    let twice = Fixed::near(&(root + &(Int::one() << (precision + 4))), 1);
    Ok(twice.shifted_right(1).log(precision + 4)?.shifted_right(4))
}

impl Giant {
    /// The Fibonacci number of this index, as [`Nat::fibonacci`]. The sequence runs backwards too.
    /// Past 2^22 bits it is an opaque factor.
    ///
    /// # Errors
    ///
    /// If the sign of the index is open.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(-6).fibonacci()?, (-8).into());
    /// assert_eq!("3^^100".parse::<Giant>()?.fibonacci()? % 1000, 458.into());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[doc(alias = "fib")]
    pub fn fibonacci(&self) -> Result<Self, Error> {
        FIBONACCI.value(std::slice::from_ref(self))
    }

    /// The Lucas number of this index: 2, 1, 3, 4, 7 and so on, in both directions.
    ///
    /// # Errors
    ///
    /// If the sign of the index is open.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(10).lucas()?, 123.into());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn lucas(&self) -> Result<Self, Error> {
        LUCAS.value(std::slice::from_ref(self))
    }
}

pub(super) struct Sequence {
    is_lucas: bool,
}

pub(super) const FIBONACCI: Sequence = Sequence { is_lucas: false };
pub(super) const LUCAS: Sequence = Sequence { is_lucas: true };

impl Sequence {
    fn at(&self, index: Giant) -> Result<Giant, Error> {
        self.value(&[index])
    }
}

impl Kind for Sequence {
    fn name(&self) -> &'static str {
        if self.is_lucas { "lucas" } else { "fib" }
    }

    fn arity(&self) -> usize {
        1
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        let index = parts[0].decided()?;
        let negative = index.is_below_zero() && index.has_odd_value()? == self.is_lucas;
        Ok(written_or_else(self, &[index.magnitude()?])?.negated_if(negative))
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        is_at_least(&parts[0], LEAST_INDEX)
    }

    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        let root = Interval::exactly(if self.is_lucas { 0.0 } else { 1.0 }).scaled(LOG2_ROOT_FIVE);
        let rest = Interval { low: -1e-18, high: 1e-18 } - root;
        Ok(PHI.size().raised(&Size::of(&parts[0])?)?.shifted(rest))
    }

    fn expand(&self, parts: &[Giant]) -> Result<Nat, Error> {
        let n = parts[0].expanded_magnitude()?;
        let own = n.fibonacci()?;
        if !self.is_lucas {
            return Ok(own);
        }
        let next = n.succ().fibonacci()?;
        next.checked_sub(&own)?.checked_add(&next)
    }

    fn dense_bits(&self, parts: &[Giant]) -> f64 {
        parts[0].at_least() * PHI.log2 - 2.0
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        let index = &atom.parts()[0];
        let as_it_is = || index.expanded_magnitude().map(Some);
        let index = if index.is_within(SHORT_INDEX_BITS) {
            as_it_is()?
        } else {
            or_else(period(modulus).and_then(|period| reduction.value(index, &period)), as_it_is)?
        };
        let Some(index) = index.filter(|_| !reduction.is_planning()) else { return Ok(None) };
        Limits::current().check_products(
            OPERATION,
            bits(&index).saturating_mul(3),
            bits(modulus),
        )?;
        let modulus = modulus.to_int(OPERATION)?;
        let (own, next) = pair(&*index.to_int(OPERATION)?, &modulus)?;
        let value = if self.is_lucas { (next << 1) + &modulus - &own } else { own };
        value.modulo(&modulus).map(|residue| Some(Nat::from_int(residue)))
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[&["100"], &["301"], &["2000"], &["10^100"], &["3^^5"]]
    }

    /// Each term is over half as large again as the one before.
    fn growth(&self, _: usize) -> Growth {
        Growth::Steeply
    }

    fn as_sum(&self, parts: &[Giant]) -> Result<Option<Giant>, Error> {
        let next = || FIBONACCI.at(parts[0].plus(&Giant::ONE)?)?.times(&Giant::TWO);
        self.is_lucas.then(|| next()?.minus(&FIBONACCI.value(parts)?)).transpose()
    }

    fn open(&self, atom: &Opaque) -> Result<Option<Ratio>, Error> {
        Ratio::default()
            .times_constant(&PHI, &atom.parts()[0])
            .map(|main| Some(main.times_rest(atom)))
    }

    fn opening(&self) -> &'static str {
        "Binet's formula"
    }

    fn reach_of_rest(&self, _: &[Giant]) -> Result<Option<Size>, Error> {
        Size::of(&Giant::word(3)).map(Some)
    }

    /// The logarithm of `1 ± |ψ / φ|^n` is within `2^(1 - n)` of zero.
    fn ln_of_rest(
        &self,
        parts: &[Giant],
        power: &Giant,
        precision: u64,
    ) -> Result<Enclosure, Error> {
        let error =
            Int::one() << (precision + 1).saturating_sub(parts[0].as_word()?.unwrap_or(u64::MAX));
        let root =
            Fixed::ln(&Nat::word(if self.is_lucas { 1 } else { 5 }), precision)?.shifted_right(1);
        Enclosure::of(Fixed { low: -error.clone(), high: error } - root).scaled_by(power)
    }

    /// Any such sequence has `x(m + k) = F(k - 1) x(m) + F(k) x(m + 1)`, and `F(2m)` is `F(m) L(m)`.
    fn through(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Vec<Giant>>, Error> {
        let Some([from]) = rival.parts_as(self) else { return Ok(None) };
        let distance = parts[0].minus(from)?;
        if !self.is_lucas && distance.is_like(from) {
            return Ok(Some(vec![rival.value()?, LUCAS.at(distance)?]));
        }
        let Some(distance @ 2..=NEAR) = distance.to_u64() else { return Ok(None) };
        let first = rival.value()?.times(&FIBONACCI.at((distance - 1).into())?)?;
        let second = self.at(from.plus(&Giant::ONE)?)?.times(&FIBONACCI.at(distance.into())?)?;
        Ok(Some(vec![first.plus(&second)?]))
    }

    fn gcd_with(&self, parts: &[Giant], rival: &Opaque) -> Result<Option<Giant>, Error> {
        let rival = rival.parts_as(self).filter(|_| !self.is_lucas);
        rival.map(|[other]| self.at(parts[0].checked_gcd(other)?)).transpose()
    }
}

/// A multiple of Pisano's period. Modulo p that divides `p - 1` if 5 is a square, and `2(p + 1)` if
/// it is none, and is 20 for 5 itself. Each further power of p multiplies it by at most p.
fn period(modulus: &Nat) -> Result<Nat, Error> {
    let mut period = Nat::ONE;
    for (prime, count) in factorise(&*modulus.to_int("the modulus")?)? {
        let own = match prime.modulo(&5u64.into())?.to_u64() {
            Some(0) => 20u64.into(),
            Some(1 | 4) => &prime - &Int::one(),
            _ => (&prime + &Int::one()) << 1,
        };
        period = period.checked_lcm(&Nat::from_int(own.times(&prime.pow(count - 1)?)?))?;
    }
    Ok(period)
}

/// `F(n)` and `F(n + 1)`, from `F(2k) = F(k) (2F(k + 1) - F(k))` and `F(2k + 1) = F(k)^2 + F(k + 1)^2`.
fn pair(index: &Int, modulus: &Int) -> Result<(Int, Int), Error> {
    let (mut own, mut next) = (Int::default(), Int::one());
    let limbs: Vec<u64> = index.limbs().collect();
    for (done, limb) in limbs.iter().rev().enumerate() {
        watch::poll(OPERATION, done as u64, limbs.len() as u64)?;
        for bit in (0..64).rev() {
            let even = own.times(&((&next << 1) + modulus - &own))?.modulo(modulus)?;
            let odd = (own.times(&own)? + &next.times(&next)?).modulo(modulus)?;
            (own, next) = if limb >> bit & 1 == 0 {
                (even, odd)
            } else {
                (odd.clone(), (even + &odd).modulo(modulus)?)
            };
        }
    }
    Ok((own, next))
}
