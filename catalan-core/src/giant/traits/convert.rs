//! Conversions to and from `Nat`, primitive integers and num-bigint's types.

use num_bigint::{BigInt, BigUint, Sign};

use crate::error::{Error, ErrorKind};
use crate::giant::Giant;
use crate::nat::Nat;

macro_rules! from_naturals {
    ($($Natural:ty),*) => {$(
        impl From<$Natural> for Giant {
            #[inline]
            fn from(value: $Natural) -> Self {
                Self::signed(false, value.into())
            }
        }
    )*};
}
from_naturals!(u8, u16, u32, u64, u128, usize, Nat, BigUint, &BigUint);

macro_rules! from_signed {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Giant {
            #[inline]
            fn from(value: $primitive) -> Self {
                Self::signed(value < 0, value.unsigned_abs().into())
            }
        }
    )*};
}
from_signed!(i8, i16, i32, i64, i128, isize);

impl From<&Nat> for Giant {
    #[inline]
    fn from(value: &Nat) -> Self {
        value.clone().into()
    }
}

impl From<BigInt> for Giant {
    fn from(value: BigInt) -> Self {
        let (sign, magnitude) = value.into_parts();
        Self::signed(sign == Sign::Minus, magnitude.into())
    }
}

impl From<&BigInt> for Giant {
    fn from(value: &BigInt) -> Self {
        value.clone().into()
    }
}

impl Giant {
    /// The value as a primitive type, which fails without any power being written out.
    fn to_primitive<T: TryFrom<u128> + TryFrom<i128>>(&self, name: &str) -> Result<T, Error> {
        let is_long = self.stored_size().is_some_and(|size| size.exceeds(128));
        let parts = if is_long { None } else { Some(self.expanded_parts()?) };
        let primitive = parts.and_then(|(negative, magnitude)| {
            let magnitude = u128::try_from(magnitude).ok()?;
            if negative {
                T::try_from(0i128.checked_sub_unsigned(magnitude)?).ok()
            } else {
                T::try_from(magnitude).ok()
            }
        });
        primitive.ok_or_else(|| match T::try_from(-1i128) {
            Err(_) if self.checked_sign().is_ok_and(std::cmp::Ordering::is_lt) => {
                Self::below_zero()
            }
            _ => Error::new(ErrorKind::TooLarge, format_args!("the number does not fit {name}")),
        })
    }
}

macro_rules! try_into {
    ($($Target:ty = |$value:ident| $convert:expr;)*) => {$(
        impl TryFrom<&Giant> for $Target {
            type Error = Error;
            fn try_from($value: &Giant) -> Result<Self, Error> {
                $convert
            }
        }

        impl TryFrom<Giant> for $Target {
            type Error = Error;
            fn try_from(value: Giant) -> Result<Self, Error> {
                Self::try_from(&value)
            }
        }
    )*};
    ($($primitive:ident)*) => {
        try_into! { $($primitive = |value| value.to_primitive(stringify!($primitive));)* }
    };
}

try_into!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
try_into! {
    Nat = |value| value.try_to_nat();
    BigUint = |value| value.try_to_nat()?.try_into();
    BigInt = |value| {
        let (negative, magnitude) = value.expanded_parts()?;
        Ok(Self::from_biguint(if negative { Sign::Minus } else { Sign::Plus }, magnitude.try_into()?))
    };
}
