//! The operators of `Nat`, in every owned and borrowed form and with primitives.
//!
//! A bare literal is an `i32`, so signed operands are taken too, and panic if they are negative.
//! No other reference may become a right operand, or `a + &b.view()` would no longer infer.

use std::fmt::Display;
use std::iter::{Product, Sum};
use std::ops;

use crate::dense::balanced;
use crate::error::OrPanic;
use crate::nat::repr::value::Nat;

#[inline]
#[track_caller]
fn natural<P: TryInto<Nat, Error: Display>>(primitive: P) -> Nat {
    match primitive.try_into() {
        Ok(number) => number,
        Err(error) => panic!("{error}"),
    }
}

macro_rules! operator {
    ($Trait:ident $method:ident, $Assign:ident $assign:ident, |$a:ident, $b:ident| $checked:expr) => {
        impl ops::$Trait<&Nat> for &Nat {
            type Output = Nat;
            #[inline]
            #[track_caller]
            fn $method(self, $b: &Nat) -> Nat {
                let $a = self;
                $checked.or_panic()
            }
        }
        operator!(@forward $Trait $method, Nat, &Nat, |a, b| (&a, b));
        operator!(@forward $Trait $method, &Nat, Nat, |a, b| (a, &b));
        operator!(@forward $Trait $method, Nat, Nat, |a, b| (&a, &b));
        operator!(@assign $Trait $method, $Assign $assign, Nat);
        operator!(@assign $Trait $method, $Assign $assign, &Nat);
        operator!(@primitives $Trait $method, $Assign $assign, u8 u16 u32 u64 u128 usize);
        operator!(@primitives $Trait $method, $Assign $assign, i8 i16 i32 i64 i128 isize);
    };
    (@primitives $Trait:ident $method:ident, $Assign:ident $assign:ident, $($primitive:ident)*) => {$(
        operator!(@forward $Trait $method, Nat, $primitive, |a, b| (&a, &natural(b)));
        operator!(@forward $Trait $method, &Nat, $primitive, |a, b| (a, &natural(b)));
        operator!(@forward $Trait $method, $primitive, Nat, |a, b| (&natural(a), &b));
        operator!(@forward $Trait $method, $primitive, &Nat, |a, b| (&natural(a), b));
        operator!(@assign $Trait $method, $Assign $assign, $primitive);
    )*};
    (@forward $Trait:ident $method:ident, $Left:ty, $Right:ty, |$a:ident, $b:ident| ($x:expr, $y:expr)) => {
        impl ops::$Trait<$Right> for $Left {
            type Output = Nat;
            #[inline]
            #[track_caller]
            fn $method(self, $b: $Right) -> Nat {
                let $a = self;
                <&Nat as ops::$Trait<&Nat>>::$method($x, $y)
            }
        }
    };
    (@assign $Trait:ident $method:ident, $Assign:ident $assign:ident, $Right:ty) => {
        impl ops::$Assign<$Right> for Nat {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $Right) {
                *self = ops::$Trait::$method(&*self, other);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, |a, b| a.checked_add(b));
operator!(Sub sub, SubAssign sub_assign, |a, b| a.checked_sub(b));
operator!(Mul mul, MulAssign mul_assign, |a, b| a.checked_mul(b));
operator!(Div div, DivAssign div_assign, |a, b| a.checked_div(b));
operator!(Rem rem, RemAssign rem_assign, |a, b| a.checked_rem(b));
operator!(Shl shl, ShlAssign shl_assign, |a, b| a.checked_shl(b));
operator!(Shr shr, ShrAssign shr_assign, |a, b| a.checked_shr(b));
operator!(BitAnd bitand, BitAndAssign bitand_assign, |a, b| a.checked_bitand(b));
operator!(BitOr bitor, BitOrAssign bitor_assign, |a, b| a.checked_bitor(b));
operator!(BitXor bitxor, BitXorAssign bitxor_assign, |a, b| a.checked_bitxor(b));

impl Sum for Nat {
    #[track_caller]
    fn sum<I: Iterator<Item = Self>>(numbers: I) -> Self {
        Self::total(numbers).or_panic()
    }
}

impl<'a> Sum<&'a Self> for Nat {
    #[track_caller]
    fn sum<I: Iterator<Item = &'a Self>>(numbers: I) -> Self {
        numbers.cloned().sum()
    }
}

impl Product for Nat {
    #[track_caller]
    fn product<I: Iterator<Item = Self>>(numbers: I) -> Self {
        balanced(numbers, |a, b| a.checked_mul(&b)).or_panic().unwrap_or(Self::ONE)
    }
}

impl<'a> Product<&'a Self> for Nat {
    #[track_caller]
    fn product<I: Iterator<Item = &'a Self>>(numbers: I) -> Self {
        numbers.cloned().product()
    }
}
