//! Proven bounds on the size of a number that is not held.

use super::node::Operation;
use super::{Formula, Repr, UNROLLED_HEIGHT};
use crate::arithmetic::Arithmetic;
use crate::error::Error;
use crate::nat::Nat;

/// Logarithms count in units of 2^-44: far coarser than the error of `f64::log2` on [1, 2).
const FRACTION_BITS: u64 = 44;

/// The logarithm of 2.
const ONE_BIT: u64 = 1 << FRACTION_BITS;

/// Bounds stop growing at this many levels.
const MAX_LEVELS: u64 = 2 * UNROLLED_HEIGHT;

/// An interval around the base-2 logarithm of a positive number, in fixed point.
///
/// The ends are `Nat`s, which hold towers, so the logarithm of `3^^1000` has bounds too.
#[derive(Clone)]
pub(super) struct Bounds {
    low: Nat,
    /// Unknown for the tallest towers.
    high: Option<Nat>,
    /// How many powers stand on each other in the ends, each of which takes memory.
    levels: u64,
}

impl Bounds {
    fn between(low: Nat, high: Nat) -> Self {
        Self { low, high: Some(high), levels: 0 }
    }

    #[expect(
        clippy::cast_precision_loss,
        clippy::cast_possible_truncation,
        clippy::cast_sign_loss,
        reason = "every integer here is below 2^53"
    )]
    pub(super) fn of_value(value: &Nat) -> Result<Self, Error> {
        let whole = value.checked_ilog2()?;
        let dropped = whole.checked_sub(&whole.minimum(&Nat::from(52u64)))?;
        let top = value.checked_shr(&dropped)?.to_u64().expect("53 bits are left");
        let mantissa = top as f64 / (1u64 << top.ilog2()) as f64;
        let fraction = (mantissa.log2() * ONE_BIT as f64) as u64;
        let whole = whole.checked_shl(&Nat::from(FRACTION_BITS))?;
        let low = whole.checked_add(&Nat::from(fraction.saturating_sub(1)))?;
        Ok(Self::between(low, whole.checked_add(&Nat::from(fraction + 2))?))
    }

    /// Bounds on any operation but a difference, which may have none.
    pub(super) fn of_result(
        operation: Operation,
        left: &Formula,
        right: &Formula,
    ) -> Result<Self, Error> {
        match operation {
            Operation::Sum => left.bounds()?.sum(&right.bounds()?),
            Operation::Product => left.bounds()?.combine(&right.bounds()?, Nat::checked_add),
            Operation::Power => match &right.0 {
                Repr::Value(exponent) => left
                    .bounds()?
                    .combine(&Self::between(exponent.clone(), exponent.clone()), Nat::checked_mul),
                Repr::Deferred(node) if node.bounds.levels < MAX_LEVELS => {
                    left.bounds()?.combine(&node.bounds.antilogarithm()?, Nat::checked_mul)
                }
                // A power is greater than its exponent.
                Repr::Deferred(node) => Ok(Self { high: None, ..node.bounds.clone() }),
            },
            Operation::Tower => {
                Ok(Self { high: None, ..left.unrolled_tower(UNROLLED_HEIGHT + 1)?.bounds()? })
            }
            Operation::Difference => unreachable!("differences are bounded by `difference`"),
        }
    }

    /// Bounds on `self - other`, if these prove it to be at least 2^64.
    pub(super) fn difference(&self, other: &Self) -> Result<Option<Self>, Error> {
        let Some(high) = other.high.as_ref().filter(|&high| *high < self.low) else {
            return Ok(None);
        };
        // A gap of one bit leaves at least half, and a gap of one unit 2^-45 of the whole.
        let gap = self.low.checked_sub(high)?;
        let lost = if gap >= Nat::from(ONE_BIT) { ONE_BIT } else { (FRACTION_BITS + 1) * ONE_BIT };
        let low = self.low.checked_sub(&self.low.minimum(&Nat::from(lost)))?;
        Ok(Some(Self { low, ..self.clone() }).filter(Self::exceeds_a_word))
    }

    /// Whether the number is proven to be at least 2^64.
    pub(super) fn exceeds_a_word(&self) -> bool {
        self.low >= Nat::from(64 * ONE_BIT)
    }

    /// Whether the number is proven to be less than the one within `other`.
    pub(super) fn is_below(&self, other: &Self) -> bool {
        self.high.as_ref().is_some_and(|high| *high < other.low)
    }

    fn sum(&self, other: &Self) -> Result<Self, Error> {
        let larger = self.combine(other, |x, y| Ok(x.maximum(y)))?;
        larger.combine(&Self::between(Nat::ZERO, Nat::from(ONE_BIT)), Nat::checked_add)
    }

    /// Applies an increasing function to both ends.
    fn combine(
        &self,
        other: &Self,
        f: impl Fn(&Nat, &Nat) -> Result<Nat, Error>,
    ) -> Result<Self, Error> {
        let highs = self.high.as_ref().zip(other.high.as_ref());
        Ok(Self {
            low: f(&self.low, &other.low)?,
            high: highs.map(|(x, y)| f(x, y)).transpose()?,
            levels: self.levels.max(other.levels),
        })
    }

    /// An interval around the number itself, between powers of two.
    fn antilogarithm(&self) -> Result<Self, Error> {
        let whole = |logarithm: &Nat| logarithm.checked_shr(&Nat::from(FRACTION_BITS));
        Ok(Self {
            low: whole(&self.low)?.exp2(),
            high: self.high.as_ref().map(whole).transpose()?.map(|bits| bits.succ().exp2()),
            levels: self.levels + 1,
        })
    }
}
