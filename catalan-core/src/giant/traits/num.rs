//! num-traits and num-integer. A method that returns no `Option` panics where the checked form fails.

use num_integer::{Integer, Roots};
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedNeg, CheckedRem, CheckedSub,
    ConstOne, ConstZero, Euclid, FromPrimitive, Num, One, Pow, Signed, ToPrimitive, Zero,
};

use crate::error::{Error, OrPanic};
use crate::giant::Giant;
use crate::nat::Nat;
use crate::nat::text::check_radix;
use crate::nat::text::digits::read_digits;

impl Zero for Giant {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        self.is_zero()
    }
}

impl One for Giant {
    fn one() -> Self {
        Self::ONE
    }

    fn is_one(&self) -> bool {
        self.is_one()
    }
}

impl ConstZero for Giant {
    const ZERO: Self = Self::ZERO;
}

impl ConstOne for Giant {
    const ONE: Self = Self::ONE;
}

impl Num for Giant {
    type FromStrRadixErr = Error;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Error> {
        check_radix(radix)?;
        let start = usize::from(text.starts_with(['+', '-']));
        Ok(Self::signed(text.starts_with('-'), read_digits(text, start, text.len(), radix)?))
    }
}

impl Signed for Giant {
    fn abs(&self) -> Self {
        self.abs()
    }

    fn abs_sub(&self, other: &Self) -> Self {
        (self - other).max(Self::ZERO)
    }

    fn signum(&self) -> Self {
        self.signum()
    }

    fn is_positive(&self) -> bool {
        self.is_positive()
    }

    fn is_negative(&self) -> bool {
        self.is_negative()
    }
}

macro_rules! checked {
    ($($Trait:ident: $($method:ident),*;)*) => {$(
        impl $Trait for Giant {$(
            fn $method(&self, other: &Self) -> Option<Self> {
                self.$method(other).ok()
            }
        )*}
    )*};
}

checked! {
    CheckedAdd: checked_add;
    CheckedSub: checked_sub;
    CheckedMul: checked_mul;
    CheckedDiv: checked_div;
    CheckedRem: checked_rem;
    CheckedEuclid: checked_div_euclid, checked_rem_euclid;
}

impl CheckedNeg for Giant {
    fn checked_neg(&self) -> Option<Self> {
        Some(-self)
    }
}

macro_rules! forwarded {
    ($($method:ident -> $Output:ty),*) => {$(
        fn $method(&self, other: &Self) -> $Output {
            self.$method(other)
        }
    )*};
}

impl Euclid for Giant {
    forwarded!(div_euclid -> Self, rem_euclid -> Self);
}

impl Integer for Giant {
    forwarded!(div_floor -> Self, mod_floor -> Self, gcd -> Self, lcm -> Self);
    forwarded!(div_rem -> (Self, Self), div_mod_floor -> (Self, Self));

    fn is_multiple_of(&self, other: &Self) -> bool {
        if other.is_zero() { self.is_zero() } else { self.mod_floor(other).is_zero() }
    }

    fn is_even(&self) -> bool {
        !self.is_odd()
    }

    fn is_odd(&self) -> bool {
        self.has_odd_value().or_panic()
    }
}

impl Roots for Giant {
    fn nth_root(&self, degree: u32) -> Self {
        self.nth_root(&degree.into()).or_panic()
    }
}

macro_rules! powers {
    ($($Exponent:ty),*) => {$(
        impl Pow<$Exponent> for &Giant {
            type Output = Giant;
            fn pow(self, exponent: $Exponent) -> Giant {
                self.checked_pow(&exponent.into()).or_panic()
            }
        }
    )*};
}
powers!(u8, u16, u32, u64, u128, usize);

impl Pow<&Giant> for &Giant {
    type Output = Giant;
    fn pow(self, exponent: &Giant) -> Giant {
        self.checked_pow(exponent).or_panic()
    }
}

impl ToPrimitive for Giant {
    fn to_i64(&self) -> Option<i64> {
        self.try_into().ok()
    }

    fn to_u64(&self) -> Option<u64> {
        self.try_into().ok()
    }

    fn to_i128(&self) -> Option<i128> {
        self.try_into().ok()
    }

    fn to_u128(&self) -> Option<u128> {
        self.try_into().ok()
    }

    /// As `to_f64`, but rounded only once.
    fn to_f32(&self) -> Option<f32> {
        self.to_float(ToPrimitive::to_f32)
    }

    /// The nearest float, which is infinite past the greatest. Nothing, if the sign is open.
    fn to_f64(&self) -> Option<f64> {
        self.to_float(ToPrimitive::to_f64)
    }
}

impl Giant {
    fn to_float<F: num_traits::Float>(&self, nearest: fn(&Nat) -> Option<F>) -> Option<F> {
        let value = self.decided().ok()?;
        let magnitude = match value.stored_size() {
            Some(size) if size.exceeds(1024) => F::infinity(),
            _ => nearest(&value.expanded_magnitude().ok()?)?,
        };
        Some(if value.is_below_zero() { -magnitude } else { magnitude })
    }
}

impl FromPrimitive for Giant {
    fn from_i64(value: i64) -> Option<Self> {
        Some(value.into())
    }

    fn from_u64(value: u64) -> Option<Self> {
        Some(value.into())
    }

    fn from_i128(value: i128) -> Option<Self> {
        Some(value.into())
    }

    fn from_u128(value: u128) -> Option<Self> {
        Some(value.into())
    }

    fn from_f64(value: f64) -> Option<Self> {
        num_bigint::BigInt::from_f64(value).map(Self::from)
    }
}
