//! The signed integer of a term.

use std::borrow::Cow;

use super::held::Held;
use crate::dense::{Int, word};
use crate::error::Error;

/// A signed integer, inline exactly when its magnitude fits 63 bits.
#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Coefficient {
    Small(i64),
    Large(Held),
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
            Self::Large(large) => Self::Large(Held::new(-Int::clone(large))),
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
            _ => Self::Large(Held::new(value.into())),
        }
    }
}

impl From<Int> for Coefficient {
    fn from(value: Int) -> Self {
        match value.to_i128() {
            Some(small) if value.bits() < 64 => small.into(),
            _ => Self::Large(Held::new(value)),
        }
    }
}
