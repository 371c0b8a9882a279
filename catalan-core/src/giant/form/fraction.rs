//! The coefficients of terms.

use super::bits;
use crate::error::Error;
use crate::giant::size::Interval;
use crate::nat::Nat;

/// A rational number in lowest terms. The bit length of each part fits a word.
#[derive(Clone, PartialEq, Eq)]
pub(in crate::giant) struct Fraction {
    pub negative: bool,
    pub numerator: Nat,
    pub denominator: Nat,
}

impl Fraction {
    pub const ZERO: Self = Self::whole(false, Nat::ZERO);
    pub const ONE: Self = Self::whole(false, Nat::ONE);

    pub const fn whole(negative: bool, numerator: Nat) -> Self {
        Self { negative, numerator, denominator: Nat::ONE }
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

    pub fn inverse(self) -> Self {
        Self { negative: self.negative, numerator: self.denominator, denominator: self.numerator }
    }

    /// Bounds on the base-2 logarithm of the magnitude.
    pub fn log2(&self) -> Interval {
        let above = Interval::log2_of(&self.numerator);
        if self.is_whole() { above } else { above - Interval::log2_of(&self.denominator) }
    }

    pub fn times(&self, other: &Self) -> Result<Self, Error> {
        let (a, d) = without_common_factor(&self.numerator, &other.denominator)?;
        let (c, b) = without_common_factor(&other.numerator, &self.denominator)?;
        Ok(Self {
            negative: self.negative != other.negative,
            numerator: a.checked_mul(&c)?,
            denominator: b.checked_mul(&d)?,
        })
    }

    pub fn plus(&self, other: &Self) -> Result<Self, Error> {
        let (b, d) = without_common_factor(&self.denominator, &other.denominator)?;
        let (left, right) = (self.numerator.checked_mul(&d)?, other.numerator.checked_mul(&b)?);
        let (negative, sum) = if self.negative == other.negative {
            (self.negative, left.checked_add(&right)?)
        } else if left >= right {
            (self.negative, left.checked_sub(&right)?)
        } else {
            (other.negative, right.checked_sub(&left)?)
        };
        // Only what the denominators share can divide the sum.
        let (numerator, shared) = without_common_factor(&sum, &self.denominator.checked_div(&b)?)?;
        Ok(Self { negative, numerator, denominator: shared.checked_mul(&b)?.checked_mul(&d)? })
    }

    /// The magnitude times a multiple of the denominator.
    pub fn numerator_over(&self, denominator: &Nat) -> Result<Nat, Error> {
        self.numerator.checked_mul(&denominator.checked_div(&self.denominator)?)
    }
}

fn without_common_factor(a: &Nat, b: &Nat) -> Result<(Nat, Nat), Error> {
    if a.is_one() || b.is_one() {
        return Ok((a.clone(), b.clone()));
    }
    let common = a.checked_gcd(b)?;
    Ok((a.checked_div(&common)?, b.checked_div(&common)?))
}
