//! Terms, their coefficients, and the shared node that holds a sparse number.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Nat, Repr};
use crate::dense::{Int, word};
use crate::error::Error;

/// The least distance between the non-adjacent digits of neighbouring terms. At 64, any odd `i64`
/// is a single term, and no cut falls inside a limb.
pub(super) const GAP: u64 = 64;

/// `coefficient * 2^position`.
#[derive(Clone)]
pub(super) struct Term {
    pub coefficient: Coefficient,
    pub position: Nat,
}

impl Term {
    #[inline]
    pub fn new(coefficient: impl Into<Coefficient>, position: Nat) -> Self {
        Self { coefficient: coefficient.into(), position }
    }

    #[inline]
    pub fn negated_if(&self, negate: bool) -> Self {
        let coefficient =
            if negate { self.coefficient.negated() } else { self.coefficient.clone() };
        Self { coefficient, position: self.position.clone() }
    }
}

/// Whether canonical terms add up to less than zero.
pub(super) fn is_negative(terms: &[Term]) -> bool {
    terms.last().is_some_and(|top| top.coefficient.is_negative())
}

/// A signed integer, inline exactly when its magnitude fits 63 bits.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Coefficient {
    Small(i64),
    Large(Arc<Int>),
}

impl Coefficient {
    #[inline]
    pub fn bits(&self) -> u64 {
        match self {
            Self::Small(small) => word::bit_length(small.unsigned_abs()),
            Self::Large(large) => large.bits(),
        }
    }

    #[inline]
    pub fn is_negative(&self) -> bool {
        match self {
            Self::Small(small) => *small < 0,
            Self::Large(large) => large.is_negative(),
        }
    }

    #[inline]
    pub fn negated(&self) -> Self {
        match self {
            Self::Small(small) => Self::Small(-small),
            Self::Large(large) => Self::Large(Arc::new(-Int::clone(large))),
        }
    }

    #[inline]
    pub fn times(&self, other: &Self) -> Result<Self, Error> {
        Ok(match (self, other) {
            (Self::Small(a), Self::Small(b)) => (i128::from(*a) * i128::from(*b)).into(),
            _ => self.to_int().times(&other.to_int())?.into(),
        })
    }

    /// The magnitude's 64-bit digits, lowest first.
    pub fn limbs(&self) -> impl Iterator<Item = u64> {
        let (small, large) = match self {
            Self::Small(small) => (Some(small.unsigned_abs()), None),
            Self::Large(large) => (None, Some(large.limbs())),
        };
        small.into_iter().chain(large.into_iter().flatten())
    }

    pub fn to_int(&self) -> Cow<'_, Int> {
        match self {
            Self::Small(small) => Cow::Owned(Int::from(*small)),
            Self::Large(large) => Cow::Borrowed(large),
        }
    }
}

impl From<i128> for Coefficient {
    #[inline]
    fn from(value: i128) -> Self {
        match i64::try_from(value) {
            Ok(small) if small != i64::MIN => Self::Small(small),
            _ => Self::Large(Arc::new(value.into())),
        }
    }
}

impl From<Int> for Coefficient {
    fn from(value: Int) -> Self {
        match value.to_i128() {
            Some(small) if value.bits() < 64 => small.into(),
            _ => Self::Large(Arc::new(value)),
        }
    }
}

/// The canonical terms of a number, lowest first.
pub(super) struct Sparse {
    pub terms: Vec<Term>,
    pub digest: u64,
    /// How many times the top position can be followed before it is a word. Numbers whose heights
    /// differ by two are far apart, which settles most comparisons of towers at once.
    pub height: u64,
}

impl Sparse {
    pub fn new(terms: Vec<Term>) -> Self {
        let digest = terms.iter().fold(0, |state, Term { coefficient, position }| {
            let coefficient = match coefficient {
                Coefficient::Small(small) => small.cast_unsigned(),
                Coefficient::Large(large) => digest(large),
            };
            mix(mix(state, coefficient), position.digest())
        });
        let height = match terms.last().map(|top| &top.position.0) {
            None | Some(Repr::Word(_)) => 0,
            Some(Repr::Dense(_)) => 1,
            Some(Repr::Sparse(position)) => position.height + 1,
        };
        Self { terms, digest, height }
    }

    #[inline]
    pub fn top(&self) -> &Term {
        &self.terms[self.terms.len() - 1]
    }
}

/// The compiler's drop would recurse once per level of a tower.
impl Drop for Sparse {
    fn drop(&mut self) {
        if self.height < 8 {
            return;
        }
        let mut pending = std::mem::take(&mut self.terms);
        while let Some(term) = pending.pop() {
            if let Repr::Sparse(position) = term.position.0
                && let Some(mut last_owner) = Arc::into_inner(position)
            {
                pending.append(&mut last_owner.terms);
            }
        }
    }
}

pub(super) fn digest(int: &Int) -> u64 {
    int.limbs().fold(u64::from(int.is_negative()), mix)
}

/// One-to-one in each argument, so that a tower's levels cannot fall into a short cycle of hashes.
#[inline]
fn mix(state: u64, word: u64) -> u64 {
    let product =
        (state.wrapping_add(0x2545_f491_4f6c_dd1d) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    product ^ (product >> 29)
}
