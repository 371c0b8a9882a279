//! Operators between a family and a primitive or a `Nat`.

use super::super::operators::{Checked, Operand, assign, operate};
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::nat::Nat;

/// One impl serves every scalar on the right, so `x + 1` has its type before the literal does. The
/// orphan rule asks for one each on the left.
#[doc(hidden)]
#[macro_export]
macro_rules! __mixed_operators {
    (
        $Right:ident [$($Borrowed:ty)?] [$($generic:tt)*] [$T:ty] [$($bound:tt)*]
        $Trait:ident $method:ident $Assign:ident $assign:ident $checked:ident
    ) => {
        #[automatically_derived]
        impl<$($generic)* __Right: $crate::__private::mixed::$Right> ::core::ops::$Trait<__Right> for $T
        where $($bound)*
        {
            type Output = $T;
            #[inline]
            #[track_caller]
            fn $method(self, __right: __Right) -> $T {
                $crate::__private::mixed::with_right(self, __right, $crate::Nat::$checked)
            }
        }
        #[automatically_derived]
        impl<$($generic)* __Right: $crate::__private::mixed::$Right> ::core::ops::$Trait<__Right> for &$T
        where $($bound)*
        {
            type Output = $T;
            #[inline]
            #[track_caller]
            fn $method(self, __right: __Right) -> $T {
                $crate::__private::mixed::with_right(self, __right, $crate::Nat::$checked)
            }
        }
        #[automatically_derived]
        impl<$($generic)* __Right: $crate::__private::mixed::$Right> ::core::ops::$Assign<__Right> for $T
        where $($bound)*
        {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, __right: __Right) {
                $crate::__private::mixed::assign_right(self, __right, $crate::Nat::$checked)
            }
        }
        $crate::__mixed_operators!(
            @each [$($generic)*] [$T] [$($bound)*] $Trait $method
            [$crate::Nat, $T] [&$crate::Nat, $T]
            $([$crate::Nat, $Borrowed] [&$crate::Nat, $Borrowed])?
            [::core::primitive::u8, $T] [::core::primitive::u8, &$T]
            [::core::primitive::u16, $T] [::core::primitive::u16, &$T]
            [::core::primitive::u32, $T] [::core::primitive::u32, &$T]
            [::core::primitive::u64, $T] [::core::primitive::u64, &$T]
            [::core::primitive::u128, $T] [::core::primitive::u128, &$T]
            [::core::primitive::usize, $T] [::core::primitive::usize, &$T]
            [::core::primitive::i32, $T] [::core::primitive::i32, &$T]
        );
    };
    (@each $generics:tt $T:tt $bounds:tt $Trait:ident $method:ident $($operands:tt)+) => {
        $($crate::__mixed_operators!(@left $operands $generics $T $bounds $Trait $method);)+
    };
    (@left [$Left:ty, $Right:ty] [$($generic:tt)*] [$T:ty] [$($bound:tt)*] $Trait:ident $method:ident) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::ops::$Trait<$Right> for $Left where $($bound)* {
            type Output = $T;
            #[inline]
            #[track_caller]
            fn $method(self, __right: $Right) -> $T {
                $crate::__private::mixed::$method(self, __right)
            }
        }
    };
}

/// A [`Scalar`], or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand here",
    label = "expected the same family, a `Nat` or an integer",
    note = "`view` converts from one family to another"
)]
pub trait ScalarOrReference {
    /// Its number.
    ///
    /// # Errors
    /// If it is negative.
    fn number(self) -> Result<Nat, Error>;
}

/// A primitive integer or a `Nat`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be an operand here",
    label = "expected the same family, or an owned `Nat` or integer",
    note = "`view` converts from one family to another, and a `Nat` is cloned in constant time"
)]
pub trait Scalar: ScalarOrReference {}

macro_rules! scalars {
    (|$value:ident| $number:expr; $($scalar:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl Scalar for $scalar {}

        #[diagnostic::do_not_recommend]
        impl ScalarOrReference for $scalar {
            #[inline]
            fn number(self) -> Result<Nat, Error> {
                let $value = self;
                $number
            }
        }

        #[diagnostic::do_not_recommend]
        impl ScalarOrReference for &$scalar {
            #[inline]
            fn number(self) -> Result<Nat, Error> {
                self.to_owned().number()
            }
        }
    )*};
}

scalars!(|value| Ok(Nat::from(value)); u8, u16, u32, u64, u128, usize);
scalars!(|value| Nat::try_from(value); i8, i16, i32, i64, i128, isize);
scalars!(|value| Ok(value); Nat);

/// An operator with a scalar on its right.
#[inline]
#[track_caller]
pub fn with_right<T: Catalan>(
    left: impl Operand<T>,
    right: impl ScalarOrReference,
    checked: Checked,
) -> T {
    operate(left.into_nat(), right.number(), checked)
}

/// An assigning operator with a scalar on its right.
#[inline]
#[track_caller]
pub fn assign_right<T: Catalan>(left: &mut T, right: impl ScalarOrReference, checked: Checked) {
    assign(left, right.number(), checked);
}

macro_rules! with_left {
    ($($method:ident $checked:ident,)*) => {$(
        #[doc = concat!("`", stringify!($method), "` with a scalar on its left.")]
        #[inline]
        #[track_caller]
        pub fn $method<T: Catalan>(left: impl ScalarOrReference, right: impl Operand<T>) -> T {
            operate(left.number(), right.into_nat(), Nat::$checked)
        }
    )*};
}

with_left! {
    add checked_add,
    sub checked_sub,
    mul checked_mul,
    div checked_div,
    rem checked_rem,
    shl checked_shl,
    shr checked_shr,
    bitand checked_bitand,
    bitor checked_bitor,
    bitxor checked_bitxor,
}
