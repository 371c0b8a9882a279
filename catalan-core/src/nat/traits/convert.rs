//! The conversions that can fail: to primitive integers and `BigUint`, and from signed integers.

use num_bigint::{BigInt, BigUint};

use crate::error::{Error, ErrorKind};
use crate::nat::repr::value::{Nat, Repr};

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

#[cold]
fn too_wide(value: &Nat, bits: u32) -> Error {
    let message = format!("{} is too large: it must be below 2^{bits}", value.roughly());
    Error::new(ErrorKind::TooLarge, message)
}

macro_rules! try_into_primitives {
    ($($primitive:ident),*) => {$(
        impl TryFrom<&Nat> for $primitive {
            type Error = Error;
            fn try_from(value: &Nat) -> Result<Self, Error> {
                value.wide().and_then(|wide| Self::try_from(wide).ok()).ok_or_else(|| {
                    too_wide(value, Self::MAX.count_ones())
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
try_into_primitives!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

#[cold]
fn below_zero() -> Error {
    Error::new(ErrorKind::Negative, "a negative integer is not a natural number")
}

macro_rules! try_from_signed {
    ($($primitive:ident),*) => {$(
        /// Fails if it is negative.
        impl TryFrom<$primitive> for Nat {
            type Error = Error;
            #[inline]
            fn try_from(value: $primitive) -> Result<Self, Error> {
                if value < 0 { Err(below_zero()) } else { Ok(value.unsigned_abs().into()) }
            }
        }
    )*};
}
try_from_signed!(i8, i16, i32, i64, i128, isize);

/// Fails if it is negative.
impl TryFrom<BigInt> for Nat {
    type Error = Error;
    fn try_from(value: BigInt) -> Result<Self, Error> {
        BigUint::try_from(value).map(Self::from).map_err(|_| below_zero())
    }
}

/// Fails if the bit length is past the [`Limits`](crate::Limits).
impl TryFrom<&Nat> for BigUint {
    type Error = Error;
    fn try_from(value: &Nat) -> Result<Self, Error> {
        Ok(value.to_int("the number, written out,")?.to_biguint())
    }
}

/// Fails if the bit length is past the [`Limits`](crate::Limits).
impl TryFrom<Nat> for BigUint {
    type Error = Error;
    fn try_from(value: Nat) -> Result<Self, Error> {
        Self::try_from(&value)
    }
}
