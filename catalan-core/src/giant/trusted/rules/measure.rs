//! A sign with a size, and how those of two numbers give that of their sum or product.

use super::{Interval, Size};
use crate::error::Error;
use crate::giant::trusted::{Fraction, Giant};
use crate::giant::why::{Step, proves};

/// The sign and the size of a number that is not zero.
#[derive(Clone)]
pub(in crate::giant::trusted) struct Measure {
    pub(super) negative: bool,
    pub(super) size: Size,
}

impl Measure {
    /// That of a value, unless it is zero or open.
    pub fn of(value: &Giant) -> Option<Self> {
        let size = (!value.is_zero() && !value.is_open()).then(|| Size::of(value).ok())??;
        Some(Self { negative: value.is_below_zero(), size })
    }

    /// Whether the integer is below zero, and its size.
    pub fn of_an_integer(self) -> (bool, Size) {
        (self.negative, self.size.at_least(0))
    }

    /// Nothing, if the signs differ and the sizes are close. Otherwise `a - b = a (1 - b / a)`.
    pub fn plus(&self, other: &Self) -> Result<Option<Self>, Error> {
        let step = Step::begin();
        if self.negative == other.negative {
            return Ok(Some(Self { negative: self.negative, size: self.size.plus(&other.size)? }));
        }
        let gap = self.size.gap(&other.size)?;
        let (greater, lesser, gap) =
            if gap.low > 0.0 { (self, other, gap) } else { (other, self, -gap) };
        if gap.low <= 0.5 {
            return Ok(None);
        }
        if lesser.size.exceeds(64) {
            let side = if greater.negative { "taken" } else { "added" };
            let sizes = [greater.size.clone(), lesser.size.clone()];
            proves!(step, "sizes", "what is {} is the greater, as {}", side, sizes);
        }
        let kept = (Interval::exactly(1.0) - (-gap).exp2()).log2();
        Ok(Some(Self { negative: greater.negative, size: greater.size.shifted(kept) }))
    }

    pub fn times(&self, other: &Self) -> Result<Self, Error> {
        Ok(Self { negative: self.negative != other.negative, size: self.size.times(&other.size)? })
    }

    pub fn scaled(self, factor: &Fraction) -> Self {
        Self {
            negative: self.negative != factor.is_negative(),
            size: self.size.shifted(factor.log2()),
        }
    }
}
