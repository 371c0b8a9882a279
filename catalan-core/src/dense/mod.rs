//! Ordinary signed integers. Only the backend module knows which library provides them.

#[cfg_attr(feature = "gmp", path = "gmp.rs")]
#[cfg_attr(not(feature = "gmp"), path = "bigint.rs")]
mod backend;
mod factorial;
mod gcd;
pub(crate) mod logarithm;
mod power;
mod radix;
mod root;
mod staged;
#[cfg(test)]
mod tests;
mod tree;
pub(crate) mod word;

use std::ops::{Add, BitAnd, BitOr, BitXor, Mul, Neg, Shl, Shr, Sub};

use backend::Raw;
pub(crate) use tree::balanced;

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Int(Raw);

impl Int {
    pub fn one() -> Self {
        Self::from(1u64)
    }

    pub fn is_zero(&self) -> bool {
        self.bits() == 0
    }

    pub fn is_one(&self) -> bool {
        self.to_u64() == Some(1)
    }

    pub fn is_odd(&self) -> bool {
        self.limbs().next().is_some_and(|low| low & 1 == 1)
    }

    /// The value modulo `2^count`, never negative.
    pub fn low_bits(&self, count: u64) -> Self {
        self & &(&(&Self::one() << count) - &Self::one())
    }
}

macro_rules! from_primitives {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Int {
            #[inline]
            fn from(value: $primitive) -> Self {
                Self(Raw::from(value))
            }
        }
    )*};
}
from_primitives!(u64, i64, u128, i128);

macro_rules! operators {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for &Int {
            type Output = Int;
            #[inline]
            fn $method(self, other: &Int) -> Int {
                Int(Raw::from($Trait::$method(&self.0, &other.0)))
            }
        }

        impl $Trait<&Int> for Int {
            type Output = Int;
            #[inline]
            fn $method(self, other: &Int) -> Int {
                Int($Trait::$method(self.0, &other.0))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, BitAnd bitand, BitOr bitor, BitXor bitxor);

macro_rules! shifts {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait<u64> for &Int {
            type Output = Int;
            #[inline]
            fn $method(self, count: u64) -> Int {
                Int(Raw::from($Trait::$method(&self.0, word::index(count))))
            }
        }

        impl $Trait<u64> for Int {
            type Output = Int;
            #[inline]
            fn $method(self, count: u64) -> Int {
                Int($Trait::$method(self.0, word::index(count)))
            }
        }
    )*};
}
// Both libraries round a right shift towards minus infinity.
shifts!(Shl shl, Shr shr);

impl Neg for Int {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}
