//! Signed integers in any base: sums of rational multiples of products of powers.
//!
//! - [`form`] is how a value is stored. There is no canonical form.
//! - [`size`] bounds every stored part from both sides, which settles most comparisons at once.
//! - [`order`] settles the rest. A sum is given its sign when it is built.
//! - [`ops`], [`theory`] and [`text`] are the operations, all run by one [`engine`].

mod engine;
mod form;
mod formula;
mod ops;
mod order;
mod size;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod theory;
mod traits;

use std::sync::Arc;

use self::form::Sum;
pub use self::formula::Formula;
pub use self::text::RoughSize;
use crate::nat::Nat;

/// An exact signed integer, which may be far too large to write down in any base.
///
/// A [`Nat`] holds what is compact in base 2. A `Giant` holds every `Nat` and its negative, at the
/// same cost, and also sums of rational multiples of products of powers whose exponents are again
/// giants. Large powers of sums, factorials, towers and Knuth's arrows are factors of their own.
/// Cloning is O(1), and clones share their memory.
///
/// ```
/// use catalan_core::{Giant, Nat};
///
/// let googolplex = Giant::from(10).pow(&"10^100".parse()?);
/// assert_eq!(&googolplex + 1 - &googolplex, Giant::from(1));
/// assert_eq!(((&googolplex - 1) / 9) % 7, Giant::from(5));
/// assert_eq!(googolplex.to_string(), "10^10^100");
/// assert!(-Giant::from(3).tetrate(&Giant::from(100))? < Giant::from(Nat::ZERO));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Exact or refused
///
/// Every answer is proven. Where no method here proves one, a checked form returns
/// [`ErrorKind::Intractable`](crate::ErrorKind::Intractable). Any of them can also be
/// [cancelled](crate::watch) or pass the [`Limits`](crate::Limits), which its own list of errors
/// does not repeat.
///
/// # Text
///
/// [`Display`](std::fmt::Display) writes a value whose magnitude a `Nat` can hold as `Nat` does, and
/// any other as an [expression](Giant::to_expression). [`FromStr`](std::str::FromStr) reads both.
///
/// # Panics
///
/// Operators, `==` and `<` panic where their checked forms return an error. `/` and `%` truncate,
/// as they do for primitive integers.
#[derive(Clone)]
pub struct Giant {
    /// Never set for zero.
    negative: bool,
    body: Body,
}

#[derive(Clone)]
enum Body {
    Held(Nat),
    Sum(Arc<Sum>),
}

impl Giant {
    /// The number 0.
    pub const ZERO: Self = Self::word(0);

    /// The number 1.
    pub const ONE: Self = Self::word(1);

    const TWO: Self = Self::word(2);

    #[inline]
    const fn word(value: u64) -> Self {
        Self { negative: false, body: Body::Held(Nat::word(value)) }
    }

    #[inline]
    fn signed(negative: bool, magnitude: Nat) -> Self {
        Self { negative: negative && !magnitude.is_zero(), body: Body::Held(magnitude) }
    }

    /// The magnitude, if it is stored as a `Nat`.
    #[inline]
    pub(crate) fn held(&self) -> Option<&Nat> {
        match &self.body {
            Body::Held(magnitude) => Some(magnitude),
            Body::Sum(_) => None,
        }
    }

    #[inline]
    fn as_sum(&self) -> Option<&Arc<Sum>> {
        match &self.body {
            Body::Held(_) => None,
            Body::Sum(sum) => Some(sum),
        }
    }

    #[inline]
    fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate && !self.is_zero();
        self
    }

    /// The absolute value of a number whose sign is known.
    fn magnitude(&self) -> Self {
        Self { negative: false, body: self.body.clone() }
    }

    /// Whether this is 0. Takes constant time, and is false for a value whose sign is open.
    ///
    /// ```
    /// assert!("6^10^100 - 2^10^100 * 3^10^100".parse::<catalan_core::Giant>()?.is_zero());
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn is_zero(&self) -> bool {
        self.held().is_some_and(Nat::is_zero)
    }

    /// Whether this is 1. Takes constant time, and is false for a value whose sign is open.
    ///
    /// ```
    /// assert!(catalan_core::Giant::ONE.is_one());
    /// ```
    #[must_use]
    #[inline]
    pub fn is_one(&self) -> bool {
        self.to_u64() == Some(1)
    }

    /// The value as a `u64`, if it fits. Takes constant time.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(-7).to_u64(), None);
    /// ```
    #[must_use]
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        self.short_magnitude().filter(|_| !self.negative)
    }

    /// The value as an `i64`, if it fits. Takes constant time.
    ///
    /// ```
    /// assert_eq!(catalan_core::Giant::from(-7).to_i64(), Some(-7));
    /// ```
    #[must_use]
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        let magnitude = i128::from(self.short_magnitude()?);
        i64::try_from(if self.negative { -magnitude } else { magnitude }).ok()
    }

    #[inline]
    fn short_magnitude(&self) -> Option<u64> {
        self.held()?.to_u64()
    }
}

impl Default for Giant {
    fn default() -> Self {
        Self::ZERO
    }
}
