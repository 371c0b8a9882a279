//! Arithmetic. Values that are both held go to `Nat` first, and all others go there last.

mod add;
mod arrows;
mod bits;
mod digits;
mod divide;
mod long_division;
mod multiply;
mod power;
mod root;
pub(super) mod words;

pub(super) use self::long_division::Growth;
use super::Giant;
use crate::error::Error;

/// Refuses an argument below zero.
fn check_natural(value: &Giant, role: &str) -> Result<(), Error> {
    if value.checked_sign()?.is_lt() {
        return Err(Error::domain(format_args!("{role} is below zero")));
    }
    Ok(())
}

/// The panicking twins of checked forms.
macro_rules! twins {
    ($($name:ident($($argument:ident),*) -> $Output:ty = $checked:ident;)*) => {
        impl crate::giant::Giant {$(
            #[doc = concat!("As [`", stringify!($checked), "`](Self::", stringify!($checked), ").")]
            ///
            /// # Panics
            ///
            /// Where that fails.
            #[must_use]
            #[inline]
            #[track_caller]
            pub fn $name(&self, $($argument: &Self),*) -> $Output {
                crate::error::OrPanic::or_panic(self.$checked($($argument),*))
            }
        )*}
    };
}

twins! {
    div_rem(divisor) -> (Self, Self) = checked_div_rem;
    div_floor(divisor) -> Self = checked_div_floor;
    mod_floor(modulus) -> Self = checked_mod_floor;
    div_mod_floor(divisor) -> (Self, Self) = checked_div_mod_floor;
    div_euclid(divisor) -> Self = checked_div_euclid;
    rem_euclid(modulus) -> Self = checked_rem_euclid;
    pow(exponent) -> Self = checked_pow;
    modpow(exponent, modulus) -> Self = checked_modpow;
    isqrt() -> Self = checked_isqrt;
    gcd(other) -> Self = checked_gcd;
    lcm(other) -> Self = checked_lcm;
}
