//! Conversions to and from primitive integers and `BigUint`.

use num_bigint::BigUint;

use super::{Nat, Repr};
use crate::dense::Int;
use crate::error::Error;

macro_rules! from_words {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Nat {
            #[inline]
            fn from(value: $primitive) -> Self {
                Self::word(value.into())
            }
        }
    )*};
}
from_words!(u8, u16, u32, u64);

impl From<usize> for Nat {
    #[inline]
    fn from(value: usize) -> Self {
        Self::word(value as u64)
    }
}

impl From<u128> for Nat {
    #[inline]
    fn from(value: u128) -> Self {
        #[inline(never)]
        fn wide(value: u128) -> Nat {
            Nat::from_int(value.into())
        }
        u64::try_from(value).map_or_else(|_| wide(value), Self::word)
    }
}

impl From<BigUint> for Nat {
    fn from(value: BigUint) -> Self {
        Self::from_int(Int::from_biguint(value))
    }
}

impl From<&BigUint> for Nat {
    fn from(value: &BigUint) -> Self {
        value.clone().into()
    }
}

impl Nat {
    pub(super) fn wide(&self) -> Option<u128> {
        match &self.0 {
            Repr::Word(word) => Some((*word).into()),
            Repr::Dense(int) if int.bits() <= 128 => {
                Some(int.limbs().rev().fold(0, |high, limb| high << 64 | u128::from(limb)))
            }
            _ => None,
        }
    }
}

macro_rules! try_into_primitives {
    ($($primitive:ident),*) => {$(
        impl TryFrom<&Nat> for $primitive {
            type Error = Error;
            fn try_from(value: &Nat) -> Result<Self, Error> {
                value.wide().and_then(|wide| Self::try_from(wide).ok()).ok_or_else(|| {
                    let operation = concat!("the number, for a ", stringify!($primitive), ",");
                    Error::too_large(operation, value.bit_length().roughly(), "bits", Self::BITS.into())
                })
            }
        }

        impl TryFrom<Nat> for $primitive {
            type Error = Error;
            fn try_from(value: Nat) -> Result<Self, Error> {
                Self::try_from(&value)
            }
        }
    )*};
}
try_into_primitives!(u8, u16, u32, u64, u128, usize);

/// Fails if the bit length is past the [`Limits`](crate::Limits).
impl TryFrom<&Nat> for BigUint {
    type Error = Error;
    fn try_from(value: &Nat) -> Result<Self, Error> {
        Ok(value.to_int("the number, for a BigUint,")?.to_biguint())
    }
}

/// Fails if the bit length is past the [`Limits`](crate::Limits).
impl TryFrom<Nat> for BigUint {
    type Error = Error;
    fn try_from(value: Nat) -> Result<Self, Error> {
        Self::try_from(&value)
    }
}
