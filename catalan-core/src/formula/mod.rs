//! Numbers kept as the operations that make them.

mod bounds;
mod compare;
mod node;
mod remainder;
#[cfg(test)]
mod tests;
mod value;

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use self::bounds::Bounds;
use self::node::{Node, Operation};
use crate::error::{Error, ErrorKind};
use crate::nat::Nat;

/// A power of at most this many bits, or a product with a factor as short, is computed at once.
const CHEAP_BITS: u64 = 1 << 16;

/// A tower up to this height is kept as a chain of powers, which gives it an upper bound.
const UNROLLED_HEIGHT: u64 = 1 << 10;

/// A tower of twos takes one term a level, so up to this height it is computed at once.
const CHEAP_HEIGHT: u64 = 1 << 16;

/// A natural number kept as sums, differences, products, powers and towers of other numbers.
///
/// A [`Nat`] holds `2^^1000` but not `3^^5`, whose binary digits have no pattern. A formula holds
/// both. It computes cheap operations at once and puts off the rest, so a
/// [remainder](Self::checked_rem) or a [comparison](Self::checked_cmp) never needs the value of a
/// huge power. Cloning is O(1), and a part used twice is stored and computed once.
///
/// # Examples
///
/// ```
/// use catalan_core::{ErrorKind, Formula, Nat};
///
/// let tower = Formula::from(3).tetrate(&Formula::from(1000))?;
/// assert_eq!(tower.checked_rem(&Nat::from(10_000_000_000u64))?, Nat::from(2_464_195_387u64));
/// assert_eq!(tower.try_to_nat().unwrap_err().kind(), ErrorKind::TooLarge);
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone)]
pub struct Formula(Repr);

#[derive(Clone)]
enum Repr {
    Value(Nat),
    /// Always at least 2^64. That keeps short towers away from the totient shortcut.
    Deferred(Arc<Node>),
}

impl Formula {
    /// The sum `self + other`. Costs at most one addition of numbers that are held.
    ///
    /// # Errors
    ///
    /// Only if [cancelled](crate::watch), or if a bound on the result is itself past the limits.
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let sum = Formula::from(3).tetrate(&Formula::from(5))?.checked_add(&Formula::from(13))?;
    /// assert_eq!(sum.checked_rem(&Nat::from(1000u64))?, Nat::from(400u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        match (self.small(), other.small()) {
            (Some(0), _) => Ok(other.clone()),
            (_, Some(0)) => Ok(self.clone()),
            _ => self.combine(Operation::Sum, other, |_, _| true),
        }
    }

    /// The sum of many terms. Those that are held are added by one sort, where adding them in turn
    /// would be quadratic.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::TooLarge`] if the sum of the terms that are held is past the limits.
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let terms = [Formula::from(6), Formula::from(3).tetrate(&Formula::from(5))?, Formula::from(7)];
    /// assert_eq!(Formula::checked_sum(&terms)?.checked_rem(&Nat::from(1000u64))?, Nat::from(400u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_sum(terms: &[Self]) -> Result<Self, Error> {
        if let [only] = terms {
            return Ok(only.clone());
        }
        let held = Self::from(Nat::total(terms.iter().filter_map(Self::held).cloned())?);
        let mut deferred = terms.iter().filter(|term| term.held().is_none());
        deferred.try_fold(held, |sum, term| sum.checked_add(term))
    }

    /// The difference `self - other`.
    ///
    /// It is put off only where bounds on the operands prove it positive. Operands too close in
    /// size for that cost as much as [`try_to_nat`](Self::try_to_nat) of both.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Negative`] if `other` is the larger, and the errors of `try_to_nat` if the
    /// operands are close in size.
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let tower = |height| Formula::from(3).tetrate(&Formula::from(height));
    /// let difference = tower(6)?.checked_sub(&tower(5)?)?;
    /// assert_eq!(difference.checked_rem(&Nat::from(100_000u64))?, Nat::from(40_000u64));
    /// assert!(tower(5)?.checked_sub(&tower(6)?).is_err());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        if let (Some(left), Some(right)) = (self.held(), other.held()) {
            return left.checked_sub(right).map(Self::from);
        }
        if other.small() == Some(0) {
            return Ok(self.clone());
        }
        match self.checked_cmp(other)? {
            Ordering::Less => Err(Error::negative()),
            Ordering::Equal => Ok(Self::from(0)),
            Ordering::Greater => match self.bounds()?.difference(&other.bounds()?)? {
                Some(bounds) => Ok(Node::defer(Operation::Difference, self, other, bounds)),
                None => self.try_to_nat()?.checked_sub(&other.try_to_nat()?).map(Self::from),
            },
        }
    }

    /// The product `self * other`. Costs at most one multiplication by a short number.
    ///
    /// # Errors
    ///
    /// As for [`checked_add`](Self::checked_add).
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let tower = Formula::from(3).tetrate(&Formula::from(5))?;
    /// let square = tower.checked_mul(&tower)?;
    /// assert_eq!(square.checked_rem(&Nat::from(1000u64))?, Nat::from(387 * 387 % 1000u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        let is_cheap = |factor: &Nat| is_short(factor, 1) || is_power_of_two(factor);
        match (self.small(), other.small()) {
            (Some(0), _) | (_, Some(1)) => Ok(self.clone()),
            (_, Some(0)) | (Some(1), _) => Ok(other.clone()),
            _ => self.combine(Operation::Product, other, |x, y| is_cheap(x) || is_cheap(y)),
        }
    }

    /// The product `self * 2^count`. Costs at most one shift of a number that is held.
    ///
    /// # Errors
    ///
    /// As for [`checked_add`](Self::checked_add).
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let shifted = Formula::from(5).checked_shl(&Formula::from(3).tetrate(&Formula::from(5))?)?;
    /// assert_eq!(shifted.checked_rem(&Nat::from(7u64))?, Nat::from(5u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_shl(&self, count: &Self) -> Result<Self, Error> {
        self.checked_mul(&Self::from(2).checked_pow(count)?)
    }

    /// The power `self^exponent`, with `0^0 = 1`. Computed at once only if it has at most 2^16
    /// bits or the base is a power of two.
    ///
    /// # Errors
    ///
    /// As for [`checked_add`](Self::checked_add).
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let power = Formula::from(7).checked_pow(&Formula::from(1_000_000_000_001))?;
    /// assert_eq!(power.checked_rem(&Nat::from(100u64))?, Nat::from(7u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_pow(&self, exponent: &Self) -> Result<Self, Error> {
        match (self.small(), exponent.small()) {
            (_, Some(0)) => Ok(Self::from(1)),
            (Some(0 | 1), _) | (_, Some(1)) => Ok(self.clone()),
            _ => self.combine(Operation::Power, exponent, |base, exponent| {
                is_power_of_two(base) || exponent.to_u64().is_some_and(|n| is_short(base, n))
            }),
        }
    }

    /// The tower `self^self^...^self` with `height` levels, which is 1 for height 0. Takes
    /// O(min(height, 2^16)) steps.
    ///
    /// # Errors
    ///
    /// As for [`checked_add`](Self::checked_add).
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let tower = Formula::from(3).tetrate(&Formula::from(3))?;
    /// assert_eq!(tower.try_to_nat()?, Nat::from(7_625_597_484_987u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn tetrate(&self, height: &Self) -> Result<Self, Error> {
        match (self.small(), height.small()) {
            (Some(0), _) => {
                Ok(Self::from(u64::from(height.checked_rem(&Nat::from(2u64))?.is_zero())))
            }
            (Some(1), _) => Ok(self.clone()),
            (_, Some(levels @ ..=UNROLLED_HEIGHT)) => self.unrolled_tower(levels),
            (base, levels) => self.combine(Operation::Tower, height, |_, _| {
                base == Some(2) && levels.is_some_and(|levels| levels <= CHEAP_HEIGHT)
            }),
        }
    }

    fn unrolled_tower(&self, height: u64) -> Result<Self, Error> {
        (0..height).try_fold(Self::from(1), |tower, _| self.checked_pow(&tower))
    }

    /// Computes an operation on nonzero operands if both are held and it `is_cheap`, and puts it
    /// off otherwise.
    fn combine(
        &self,
        operation: Operation,
        other: &Self,
        is_cheap: impl FnOnce(&Nat, &Nat) -> bool,
    ) -> Result<Self, Error> {
        let mut refusal = None;
        if let (Some(left), Some(right)) = (self.held(), other.held())
            && is_cheap(left, right)
        {
            match operation.apply(left, right) {
                Err(error) if error.kind() == ErrorKind::TooLarge => refusal = Some(error),
                result => return result.map(Self::from),
            }
        }
        let bounds = Bounds::of_result(operation, self, other)?;
        match refusal {
            // Only very tight limits refuse a number too small to be put off.
            Some(error) if !bounds.exceeds_a_word() => Err(error),
            _ => Ok(Node::defer(operation, self, other, bounds)),
        }
    }

    fn held(&self) -> Option<&Nat> {
        match &self.0 {
            Repr::Value(value) => Some(value),
            Repr::Deferred(_) => None,
        }
    }

    fn small(&self) -> Option<u64> {
        self.held()?.to_u64()
    }

    /// Bounds on a formula that is not zero.
    fn bounds(&self) -> Result<Bounds, Error> {
        match &self.0 {
            Repr::Value(value) => Bounds::of_value(value),
            Repr::Deferred(node) => Ok(node.bounds.clone()),
        }
    }
}

/// Whether `value^exponent` is sure to have at most [`CHEAP_BITS`] bits.
fn is_short(value: &Nat, exponent: u64) -> bool {
    value.bitsize().to_u64().is_some_and(|bits| bits.saturating_mul(exponent) <= CHEAP_BITS)
}

fn is_power_of_two(value: &Nat) -> bool {
    value.exact_log2().is_some()
}

impl From<Nat> for Formula {
    fn from(value: Nat) -> Self {
        Self(Repr::Value(value))
    }
}

impl From<u64> for Formula {
    fn from(value: u64) -> Self {
        Nat::from(value).into()
    }
}

/// Shows a value that is held, and only the outermost operation of one that is put off.
impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Repr::Value(value) => f.debug_tuple("Formula").field(value).finish(),
            Repr::Deferred(node) => {
                f.debug_tuple("Formula").field(&node.operation).finish_non_exhaustive()
            }
        }
    }
}
