//! The coefficients of terms.

use std::sync::Arc;

use super::bits;
use crate::context::limits::Limits;
use crate::error::Error;
use crate::giant::trusted::{COEFFICIENT_BITS, Interval};
use crate::nat::Nat;

/// A divisor up to this long is found again by trial, and only so many longer ones are carried.
const TRIED_BITS: u64 = 16;
const MOST_DIVISORS: usize = 256;

/// A rational number in lowest terms, each part of which has at most [`COEFFICIENT_BITS`].
#[derive(Clone)]
pub(crate) struct Fraction {
    negative: bool,
    numerator: Nat,
    denominator: Nat,
    /// The denominators that a long one was made of. They only help to factor it.
    divisors: Option<Arc<Vec<Nat>>>,
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.negative == other.negative
            && self.numerator == other.numerator
            && self.denominator == other.denominator
    }
}

impl Fraction {
    pub const ZERO: Self = Self::word(0);
    pub const ONE: Self = Self::word(1);

    const fn word(word: u64) -> Self {
        Self { negative: false, numerator: Nat::word(word), denominator: Nat::ONE, divisors: None }
    }

    pub fn whole(negative: bool, numerator: Nat) -> Result<Self, Error> {
        Self::of_coprime(negative, numerator, Nat::ONE)
    }

    pub(in crate::giant::trusted) fn of_coprime(
        negative: bool,
        numerator: Nat,
        denominator: Nat,
    ) -> Result<Self, Error> {
        if denominator.is_zero() {
            return Err(Error::division_by_zero());
        }
        for part in [&numerator, &denominator] {
            if part.is_sparse() && !part.is_within(COEFFICIENT_BITS) {
                let length = part.bitsize().roughly();
                return Err(Error::too_large("a coefficient", length, Limits::current().bits()));
            }
        }
        let negative = negative && !numerator.is_zero();
        Ok(Self { negative, numerator, denominator, divisors: None })
    }

    pub fn is_negative(&self) -> bool {
        self.negative
    }

    pub fn numerator(&self) -> &Nat {
        &self.numerator
    }

    pub fn denominator(&self) -> &Nat {
        &self.denominator
    }

    pub fn is_whole(&self) -> bool {
        self.denominator.is_one()
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn bits(&self) -> u64 {
        bits(&self.numerator).max(bits(&self.denominator))
    }

    pub fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate && !self.is_zero();
        self
    }

    pub fn inverse(self) -> Result<Self, Error> {
        Self::of_coprime(self.negative, self.denominator, self.numerator)
    }

    /// Bounds on the base-2 logarithm of the magnitude.
    pub fn log2(&self) -> Interval {
        let above = Interval::log2_of(&self.numerator);
        if self.is_whole() { above } else { above - Interval::log2_of(&self.denominator) }
    }

    pub fn times(&self, other: &Self) -> Result<Self, Error> {
        let (a, d) = without_common_factor(&self.numerator, &other.denominator)?;
        let (c, b) = without_common_factor(&other.numerator, &self.denominator)?;
        let negative = self.negative != other.negative;
        Ok(Self::of_coprime(negative, a.checked_mul(&c)?, b.checked_mul(&d)?)?.made_of(self, other))
    }

    pub fn plus(&self, other: &Self) -> Result<Self, Error> {
        let (b, d) = without_common_factor(&self.denominator, &other.denominator)?;
        let (left, right) = (self.numerator.checked_mul(&d)?, other.numerator.checked_mul(&b)?);
        let (negative, sum) = signed_sum((self.negative, &left), (other.negative, &right))?;
        // Only what the denominators share can divide the sum.
        let (numerator, shared) = without_common_factor(&sum, &self.denominator.checked_div(&b)?)?;
        let denominator = shared.checked_mul(&b)?.checked_mul(&d)?;
        Ok(Self::of_coprime(negative, numerator, denominator)?.made_of(self, other))
    }

    /// The magnitude times a multiple of the denominator.
    pub fn numerator_over(&self, denominator: &Nat) -> Result<Nat, Error> {
        self.numerator.checked_mul(&denominator.checked_div(&self.denominator)?)
    }

    /// Numbers among whose factors are the large primes of the denominator.
    pub fn divisors(&self) -> impl Iterator<Item = &Nat> {
        let own = std::slice::from_ref(&self.denominator);
        let all = self.divisors.as_ref().map_or(own, |divisors| divisors);
        all.iter().filter(|divisor| !divisor.is_within(TRIED_BITS))
    }

    fn made_of(mut self, a: &Self, b: &Self) -> Self {
        if self.denominator.to_u64().is_none() {
            let mut divisors: Vec<Nat> = a.divisors().chain(b.divisors()).cloned().collect();
            divisors.sort();
            divisors.dedup();
            self.divisors = (divisors.len() <= MOST_DIVISORS).then(|| Arc::new(divisors));
        }
        self
    }
}

/// The sum of two numbers, each given as whether it is below zero, and its magnitude.
pub(super) fn signed_sum(a: (bool, &Nat), b: (bool, &Nat)) -> Result<(bool, Nat), Error> {
    if a.0 == b.0 {
        return Ok((a.0, a.1.checked_add(b.1)?));
    }
    let (greater, lesser) = if a.1 >= b.1 { (a, b) } else { (b, a) };
    Ok((greater.0, greater.1.checked_sub(lesser.1)?))
}

fn without_common_factor(a: &Nat, b: &Nat) -> Result<(Nat, Nat), Error> {
    if a.is_one() || b.is_one() {
        return Ok((a.clone(), b.clone()));
    }
    let common = a.checked_gcd(b)?;
    Ok((a.checked_div(&common)?, b.checked_div(&common)?))
}
