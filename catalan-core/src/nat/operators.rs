//! The operators of `Nat`, in every owned and borrowed form and with unsigned primitives.

use std::iter::{Product, Sum};
use std::ops;

use super::{Gate, Nat};
use crate::error::OrPanic;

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
    };
    (@primitives $Trait:ident $method:ident, $Assign:ident $assign:ident, $($primitive:ident)*) => {$(
        operator!(@forward $Trait $method, Nat, $primitive, |a, b| (&a, &Nat::from(b)));
        operator!(@forward $Trait $method, &Nat, $primitive, |a, b| (a, &Nat::from(b)));
        operator!(@forward $Trait $method, $primitive, Nat, |a, b| (&Nat::from(a), &b));
        operator!(@forward $Trait $method, $primitive, &Nat, |a, b| (&Nat::from(a), b));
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

operator!(Add add, AddAssign add_assign, |a, b| a.plus(b));
operator!(Sub sub, SubAssign sub_assign, |a, b| a.minus(b));
operator!(Mul mul, MulAssign mul_assign, |a, b| a.times(b));
operator!(Div div, DivAssign div_assign, |a, b| a.quotient(b));
operator!(Rem rem, RemAssign rem_assign, |a, b| a.remainder(b));
operator!(Shl shl, ShlAssign shl_assign, |a, b| a.shifted_left(b));
operator!(Shr shr, ShrAssign shr_assign, |a, b| a.shifted_right(b));
operator!(BitAnd bitand, BitAndAssign bitand_assign, |a, b| a.gated(b, Gate::AND));
operator!(BitOr bitor, BitOrAssign bitor_assign, |a, b| a.gated(b, Gate::OR));
operator!(BitXor bitxor, BitXorAssign bitxor_assign, |a, b| a.gated(b, Gate::XOR));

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
        // Like a binary counter, so that factors of like size meet: one at a time is quadratic.
        let mut partial: Vec<Self> = Vec::new();
        for (count, mut factor) in (1u64..).zip(numbers) {
            for earlier in partial.drain(partial.len() - count.trailing_zeros() as usize..).rev() {
                factor *= earlier;
            }
            partial.push(factor);
        }
        partial.into_iter().rfold(Self::ONE, |product, factor| product * factor)
    }
}

impl<'a> Product<&'a Self> for Nat {
    #[track_caller]
    fn product<I: Iterator<Item = &'a Self>>(numbers: I) -> Self {
        numbers.cloned().product()
    }
}
