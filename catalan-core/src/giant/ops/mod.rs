//! Arithmetic. Values that are both held go to `Nat` first, and all others go there last.

mod arrows;
mod bits;
mod cofactors;
mod digits;
mod divide;
mod factorials;
mod height;
mod long_division;
mod order;
mod recurrence;
mod ring;
mod root;
mod views;
pub(super) mod words;

pub(super) use self::divide::{div_mod_floor, mod_floor};
pub(super) use self::long_division::{Growth, pay_for_round};
pub use self::recurrence::Recurrence;
use super::Giant;
use super::trusted::quick_bits;
use crate::context::limits::Limits;

/// A logarithm of more bits than this takes about as long as a product this many times longer.
const LONG_LOGARITHM: u64 = 1 << 13;
const LOGARITHM_PRODUCTS: u64 = 1 << 10;

/// Whether writing these values out takes a moment, and so less than a search by their terms may.
pub(super) fn are_quick_to_write(values: &[&Giant]) -> bool {
    values.iter().all(|value| value.is_within(quick_bits()))
}

/// Whether writing these values out is quicker than taking their logarithms to `precision` bits.
fn outrun_logarithms(values: &[&Giant], precision: u64) -> bool {
    let as_costly = (precision * LOGARITHM_PRODUCTS).min(Limits::default().max_bits());
    precision > LONG_LOGARITHM && values.iter().all(|value| value.is_within(as_costly))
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
