//! Arithmetic on values that fit a word. Each function gives a sign and a magnitude, or nothing if
//! the general way has to be taken.

use crate::giant::Giant;
use crate::nat::Nat;

pub(crate) type Word = (bool, u64);

impl Giant {
    #[inline]
    pub(crate) fn from_word((negative, magnitude): Word) -> Self {
        Self::signed(negative, Nat::word(magnitude))
    }
}

#[inline]
fn magnitudes(a: &Giant, b: &Giant) -> Option<(u64, u64)> {
    Some((a.short_magnitude()?, b.short_magnitude()?))
}

#[inline]
fn plus(a: &Giant, b: &Giant, is_taken: bool) -> Option<Word> {
    let (x, y) = magnitudes(a, b)?;
    Some(if a.is_below_zero() == is_taken {
        (a.is_below_zero(), x.checked_add(y)?)
    } else {
        (a.is_below_zero() != (x < y), x.abs_diff(y))
    })
}

#[inline]
pub(crate) fn add(a: &Giant, b: &Giant) -> Option<Word> {
    plus(a, b, b.is_below_zero())
}

#[inline]
pub(crate) fn sub(a: &Giant, b: &Giant) -> Option<Word> {
    plus(a, b, !b.is_below_zero())
}

#[inline]
pub(crate) fn mul(a: &Giant, b: &Giant) -> Option<Word> {
    let (x, y) = magnitudes(a, b)?;
    Some((a.is_below_zero() != b.is_below_zero(), x.checked_mul(y)?))
}

#[inline]
pub(crate) fn div(a: &Giant, b: &Giant) -> Option<Word> {
    let (x, y) = magnitudes(a, b)?;
    Some((a.is_below_zero() != b.is_below_zero(), x.checked_div(y)?))
}

#[inline]
pub(crate) fn rem(a: &Giant, b: &Giant) -> Option<Word> {
    let (x, y) = magnitudes(a, b)?;
    Some((a.is_below_zero(), x.checked_rem(y)?))
}

macro_rules! on_naturals {
    ($($name:ident = |$x:ident, $y:ident| $result:expr;)*) => {$(
        #[inline]
        pub(crate) fn $name(a: &Giant, b: &Giant) -> Option<Word> {
            let ($x, $y) = (a.to_u64()?, b.to_u64()?);
            Some((false, $result))
        }
    )*};
}

on_naturals! {
    shl = |x, y| (y < u64::from(x.leading_zeros())).then(|| x << y)?;
    shr = |x, y| x.checked_shr(y.try_into().ok()?)?;
    bitand = |x, y| x & y;
    bitor = |x, y| x | y;
    bitxor = |x, y| x ^ y;
}
