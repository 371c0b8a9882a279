//! Conversions, sums, products and the radix formats.
//!
//! No primitive but `u64` converts by `From`, or `T::from(5)` would no longer infer.

use std::fmt::{self, Formatter};

use num_bigint::BigUint;

use super::super::operators::Operand;
use crate::arithmetic::Arithmetic;
use crate::context::watch::unwatched;
use crate::error::{Error, OrPanic};
use crate::family::catalan::Catalan;
use crate::nat::Nat;

/// The impls.
#[doc(hidden)]
#[macro_export]
macro_rules! __conversions {
    ($generics:tt [$T:ty] $bounds:tt) => {
        $crate::__conversions!(@from [$crate::Nat] $generics [$T] $bounds);
        $crate::__conversions!(@from [&$crate::Nat] $generics [$T] $bounds);
        $crate::__conversions!(@from [$crate::__private::BigUint] $generics [$T] $bounds);
        $crate::__conversions!(@from [&$crate::__private::BigUint] $generics [$T] $bounds);
        $crate::__conversions!(@into_nat $generics [$T] $bounds);
        $crate::__conversions!(@try_into [$crate::__private::BigUint] $generics [$T] $bounds);
        $crate::__conversions!(
            @primitives [u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize] $generics [$T] $bounds
        );
        $crate::__conversions!(@fold Sum sum $generics [$T] $bounds);
        $crate::__conversions!(@fold Product product $generics [$T] $bounds);
        $crate::__conversions!(@radix Binary $generics [$T] $bounds);
        $crate::__conversions!(@radix Octal $generics [$T] $bounds);
        $crate::__conversions!(@radix LowerHex $generics [$T] $bounds);
        $crate::__conversions!(@radix UpperHex $generics [$T] $bounds);
    };
    (@from [$Source:ty] [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::convert::From<$Source> for $T where $($bound)* {
            #[inline]
            #[track_caller]
            fn from(__value: $Source) -> Self {
                $crate::__private::conversions::from(__value)
            }
        }
    };
    (@into_nat [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::convert::From<$T> for $crate::Nat where $($bound)* {
            #[inline]
            #[track_caller]
            fn from(__value: $T) -> Self {
                $crate::__private::conversions::into_nat::<$T>(__value)
            }
        }
    };
    (@primitives [$($primitive:ident)*] $generics:tt $T:tt $bounds:tt) => {
        $($crate::__conversions!(@try_into [::core::primitive::$primitive] $generics $T $bounds);)*
    };
    (@try_into [$Target:ty] [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::convert::TryFrom<$T> for $Target where $($bound)* {
            type Error = $crate::Error;
            #[inline]
            fn try_from(__value: $T) -> ::core::result::Result<Self, $crate::Error> {
                $crate::__private::conversions::try_into::<$T, _>(__value)
            }
        }
        #[automatically_derived]
        impl<$($generic)*> ::core::convert::TryFrom<&$T> for $Target where $($bound)* {
            type Error = $crate::Error;
            #[inline]
            fn try_from(__value: &$T) -> ::core::result::Result<Self, $crate::Error> {
                $crate::__private::conversions::try_into::<$T, _>(__value)
            }
        }
    };
    (@fold $Trait:ident $method:ident [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::iter::$Trait for $T where $($bound)* {
            #[track_caller]
            fn $method<__Items: ::core::iter::Iterator<Item = Self>>(__items: __Items) -> Self {
                $crate::__private::conversions::$method(__items)
            }
        }
        #[automatically_derived]
        impl<'__item, $($generic)*> ::core::iter::$Trait<&'__item Self> for $T where $($bound)* {
            #[track_caller]
            fn $method<__Items: ::core::iter::Iterator<Item = &'__item Self>>(__items: __Items) -> Self {
                $crate::__private::conversions::$method(__items)
            }
        }
    };
    (@radix $Trait:ident [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::fmt::$Trait for $T where $($bound)* {
            #[inline]
            fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__private::conversions::radix(self, __formatter, ::core::fmt::$Trait::fmt)
            }
        }
    };
}

/// What a family is made from by `From`.
pub trait Source {
    /// Its number.
    fn into_nat(self) -> Nat;
}

impl Source for Nat {
    fn into_nat(self) -> Nat {
        self
    }
}

impl Source for BigUint {
    fn into_nat(self) -> Nat {
        self.into()
    }
}

impl<S: Source + Clone> Source for &S {
    fn into_nat(self) -> Nat {
        self.clone().into_nat()
    }
}

/// `From` a number.
#[track_caller]
pub fn from<T: Catalan>(number: impl Source) -> T {
    T::from_nat(&number.into_nat())
}

/// `From` a family, for `Nat`.
#[track_caller]
pub fn into_nat<T>(value: impl Operand<T>) -> Nat {
    value.into_nat().or_panic()
}

/// `TryFrom` a family.
///
/// # Errors
/// If `value` is invalid, or does not fit.
pub fn try_into<T, U: TryFrom<Nat, Error = Error>>(value: impl Operand<T>) -> Result<U, Error> {
    value.into_nat()?.try_into()
}

/// `Sum`. Only the total becomes a tree.
#[track_caller]
pub fn sum<T: Catalan>(terms: impl Iterator<Item: Operand<T>>) -> T {
    T::from_nat(&terms.map(into_nat).sum())
}

/// `Product`. Only the total becomes a tree.
#[track_caller]
pub fn product<T: Catalan>(factors: impl Iterator<Item: Operand<T>>) -> T {
    T::from_nat(&factors.map(into_nat).product())
}

/// A radix format. A value that has no number is written as `Display` writes it.
///
/// # Errors
/// Only if the formatter fails.
pub fn radix<T: Catalan>(
    value: &T,
    f: &mut Formatter<'_>,
    write: fn(&Nat, &mut Formatter<'_>) -> fmt::Result,
) -> fmt::Result {
    match unwatched(|| value.try_to_nat()) {
        Ok(number) => write(&number, f),
        Err(_) => super::super::text::display(value, f),
    }
}

/// A method of `ToPrimitive`.
pub fn to_primitive<T: Catalan, P>(value: &T, convert: fn(&Nat) -> Option<P>) -> Option<P> {
    convert(&value.try_to_nat().ok()?)
}

/// A method of `FromPrimitive`.
#[must_use]
pub fn from_primitive<T: Catalan>(number: Option<Nat>) -> Option<T> {
    T::try_from_nat(&number?).ok()
}
