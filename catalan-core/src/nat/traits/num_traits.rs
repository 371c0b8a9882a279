//! `Nat` in generic numeric code: the traits of num-traits and num-integer.

use num_bigint::BigUint;
use num_integer::{Integer, Roots};
use num_traits::{
    CheckedAdd, CheckedDiv, CheckedEuclid, CheckedMul, CheckedRem, CheckedSub, ConstOne, ConstZero,
    Euclid, FromPrimitive, Num, One, Pow, ToPrimitive, Unsigned, Zero,
};

use crate::error::{Error, OrPanic};
use crate::nat::repr::value::Nat;

impl Zero for Nat {
    fn zero() -> Self {
        Self::ZERO
    }

    fn is_zero(&self) -> bool {
        Self::is_zero(self)
    }
}

impl One for Nat {
    fn one() -> Self {
        Self::ONE
    }
}

impl ConstZero for Nat {
    const ZERO: Self = Self::ZERO;
}

impl ConstOne for Nat {
    const ONE: Self = Self::ONE;
}

impl Num for Nat {
    type FromStrRadixErr = Error;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Error> {
        Self::from_str_radix(text, radix)
    }
}

impl Unsigned for Nat {}

macro_rules! checked {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for Nat {
            fn $method(&self, other: &Self) -> Option<Self> {
                Self::$method(self, other).ok()
            }
        }
    )*};
}
checked!(CheckedAdd checked_add, CheckedSub checked_sub, CheckedMul checked_mul, CheckedDiv checked_div, CheckedRem checked_rem);

impl Euclid for Nat {
    fn div_euclid(&self, divisor: &Self) -> Self {
        self / divisor
    }

    fn rem_euclid(&self, divisor: &Self) -> Self {
        self % divisor
    }
}

impl CheckedEuclid for Nat {
    fn checked_div_euclid(&self, divisor: &Self) -> Option<Self> {
        self.checked_div(divisor).ok()
    }

    fn checked_rem_euclid(&self, divisor: &Self) -> Option<Self> {
        self.checked_rem(divisor).ok()
    }
}

macro_rules! powers {
    ($($Exponent:ty),*) => {$(
        powers!(@one Nat, $Exponent);
        powers!(@one &Nat, $Exponent);
        powers!(@one Nat, &$Exponent);
        powers!(@one &Nat, &$Exponent);
    )*};
    (@one $Base:ty, $Exponent:ty) => {
        impl Pow<$Exponent> for $Base {
            type Output = Nat;
            #[track_caller]
            fn pow(self, exponent: $Exponent) -> Nat {
                self.checked_pow(&exponent.to_owned().into()).or_panic()
            }
        }
    };
}
powers!(u8, u16, u32, u64, u128, usize, Nat);

impl Nat {
    /// The top 64 bits and how many lie below them, if there are at most `most_bits`. The lowest of
    /// the 64 is set if any below is, so that rounding them to a float rounds the number.
    fn float_parts(&self, most_bits: u64) -> Option<(u64, u32)> {
        let int = self.is_within(most_bits).then(|| self.expanded())?;
        let below = int.bits().saturating_sub(64);
        let top = (&*int >> below).to_u64()? | u64::from(int.trailing_zeros() < below);
        Some((top, below.try_into().ok()?))
    }
}

/// A float is rounded to nearest, and is infinite past its range.
impl ToPrimitive for Nat {
    fn to_i64(&self) -> Option<i64> {
        Self::to_u64(self)?.to_i64()
    }

    fn to_u64(&self) -> Option<u64> {
        Self::to_u64(self)
    }

    fn to_i128(&self) -> Option<i128> {
        self.wide()?.to_i128()
    }

    fn to_u128(&self) -> Option<u128> {
        self.wide()
    }

    fn to_f32(&self) -> Option<f32> {
        let Some((top, below)) = self.float_parts(128) else { return Some(f32::INFINITY) };
        Some(top.to_f32()? * f32::from_bits((127 + below) << 23))
    }

    fn to_f64(&self) -> Option<f64> {
        let Some((top, below)) = self.float_parts(1024) else { return Some(f64::INFINITY) };
        Some(top.to_f64()? * f64::from_bits(u64::from(1023 + below) << 52))
    }
}

impl FromPrimitive for Nat {
    fn from_i64(value: i64) -> Option<Self> {
        value.to_u64().map(Self::from)
    }

    fn from_u64(value: u64) -> Option<Self> {
        Some(value.into())
    }

    fn from_i128(value: i128) -> Option<Self> {
        value.to_u128().map(Self::from)
    }

    fn from_u128(value: u128) -> Option<Self> {
        Some(value.into())
    }

    fn from_f64(value: f64) -> Option<Self> {
        BigUint::from_f64(value).map(Self::from)
    }
}

impl Integer for Nat {
    fn div_floor(&self, divisor: &Self) -> Self {
        self / divisor
    }

    fn mod_floor(&self, divisor: &Self) -> Self {
        self % divisor
    }

    fn gcd(&self, other: &Self) -> Self {
        Self::gcd(self, other)
    }

    fn lcm(&self, other: &Self) -> Self {
        Self::lcm(self, other)
    }

    fn is_multiple_of(&self, other: &Self) -> bool {
        if other.is_zero() { self.is_zero() } else { (self % other).is_zero() }
    }

    fn is_even(&self) -> bool {
        Self::is_even(self)
    }

    fn is_odd(&self) -> bool {
        Self::is_odd(self)
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        Self::div_rem(self, divisor)
    }
}

/// Panics where [`Nat::checked_nth_root`] returns an error.
impl Roots for Nat {
    #[track_caller]
    fn nth_root(&self, degree: u32) -> Self {
        self.checked_nth_root(degree).or_panic()
    }
}
