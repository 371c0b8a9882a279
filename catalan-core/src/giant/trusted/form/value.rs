//! The type itself, and what can be read from it in constant time.

use std::cmp::Ordering;
use std::sync::Arc;

use super::{Sum, Term, short_bits};
use crate::dense::Int;
use crate::error::Error;
use crate::giant::search::open_sign;
use crate::giant::trusted::Size;
use crate::nat::Nat;
use crate::nat::repr::weight::Weight;

/// A sparse number up to this many times the short length is still ordinary.
const ORDINARY_FACTOR: u64 = 16;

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
    /// Whether the body is negated. Never set for zero.
    pub(super) negative: bool,
    pub(super) body: Body,
}

#[derive(Clone)]
pub(super) enum Body {
    Held(Nat),
    Sum(Arc<Sum>),
}

impl Giant {
    /// The number 0.
    pub const ZERO: Self = Self::word(0);

    /// The number 1.
    pub const ONE: Self = Self::word(1);

    pub(crate) const TWO: Self = Self::word(2);

    #[inline]
    pub(crate) const fn word(value: u64) -> Self {
        Self { negative: false, body: Body::Held(Nat::word(value)) }
    }

    #[inline]
    pub(crate) fn signed(negative: bool, magnitude: Nat) -> Self {
        Self { negative: negative && !magnitude.is_zero(), body: Body::Held(magnitude) }
    }

    pub(crate) fn from_int(value: Int) -> Self {
        let negative = value.is_negative();
        Self::signed(negative, Nat::from_int(if negative { -value } else { value }))
    }

    /// The magnitude, if it is stored as a `Nat`.
    #[inline]
    pub(crate) fn held(&self) -> Option<&Nat> {
        match &self.body {
            Body::Held(magnitude) => Some(magnitude),
            Body::Sum(_) => None,
        }
    }

    /// The magnitude, if it fits a word. Any other value with a sign is past a word.
    #[inline]
    pub(crate) fn short_magnitude(&self) -> Option<u64> {
        self.held()?.to_u64()
    }

    /// The magnitude, if it is *ordinary*: held, and written out bit by bit or nearly as short.
    pub(crate) fn ordinary(&self) -> Option<&Nat> {
        self.held().filter(|number| {
            !number.is_sparse() || number.is_within(ORDINARY_FACTOR * short_bits())
        })
    }

    /// The sum, and whether this is its negative.
    #[inline]
    pub(in crate::giant::trusted) fn as_sum(&self) -> Option<(&Arc<Sum>, bool)> {
        match &self.body {
            Body::Held(_) => None,
            Body::Sum(sum) => Some((sum, self.negative)),
        }
    }

    /// The terms of a value that is not held, or those of its negative.
    pub(crate) fn stored_terms(&self) -> &[Term] {
        self.as_sum().map_or(&[], |(sum, _)| sum.terms())
    }

    /// The size of a value that is not held, unless its sign is open.
    #[inline]
    pub(crate) fn stored_size(&self) -> Option<&Size> {
        self.as_sum()?.0.size()
    }

    /// The sign that was proven when the value was made.
    #[inline]
    pub(crate) fn sign(&self) -> Result<Ordering, Error> {
        match &self.body {
            Body::Sum(sum) if sum.size().is_none() => Err(open_sign()),
            _ if self.negative => Ok(Ordering::Less),
            _ if self.is_zero() => Ok(Ordering::Equal),
            _ => Ok(Ordering::Greater),
        }
    }

    #[inline]
    pub(crate) fn is_open(&self) -> bool {
        self.held().is_none() && self.stored_size().is_none()
    }

    /// Whether the value is proven to be below zero.
    #[inline]
    pub(crate) fn is_below_zero(&self) -> bool {
        self.negative && !self.is_open()
    }

    #[inline]
    pub(crate) fn negated_if(mut self, negate: bool) -> Self {
        self.negative ^= negate && !self.is_zero();
        self
    }

    pub(crate) fn magnitude(&self) -> Result<Self, Error> {
        self.sign().map(|_| Self { negative: false, body: self.body.clone() })
    }

    /// A hash of the form. Equal values that are written differently have different digests.
    pub(crate) fn digest(&self) -> u64 {
        let magnitude = match &self.body {
            Body::Held(number) => number.digest(),
            Body::Sum(sum) => sum.digest,
        };
        if self.negative { !magnitude } else { magnitude }
    }

    /// How many products stand on each other in the form.
    pub(crate) fn depth(&self) -> u64 {
        match &self.body {
            Body::Held(number) => number.levels(),
            Body::Sum(sum) => sum.depth,
        }
    }

    /// Where the terms are stored, or 0 for a number that is written out.
    pub(crate) fn address(&self) -> usize {
        match &self.body {
            Body::Held(number) => number.address(),
            Body::Sum(sum) => Arc::as_ptr(sum).addr(),
        }
    }

    /// At least as many terms as [`terms`](Self::terms) gives.
    pub(crate) fn term_count(&self) -> usize {
        match &self.body {
            Body::Held(number) => number.sparse_terms().map_or(1, |terms| terms.len()),
            Body::Sum(sum) => sum.terms().len(),
        }
    }

    /// The terms and dense bits of the value itself, without those of its parts.
    pub(crate) fn weight(&self) -> Weight {
        match &self.body {
            Body::Held(number) => Weight::of(number),
            Body::Sum(sum) => sum.weight(),
        }
    }
}
