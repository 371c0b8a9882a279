//! The traits of num-traits and num-integer.

/// The impls. Those with `PartialEq` or `Ord` for a supertrait hold where the type has it: a bound
/// under `for<..>` may be false without being an error.
#[doc(hidden)]
#[macro_export]
macro_rules! __num_traits {
    ([$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        const _: () = {
            use ::core::option::Option as __Option;
            use ::core::result::Result as __Result;
            use ::core::primitive as __primitive;
            use $crate::__private::{num_integer as __integer, num_traits as __num};
            use $crate::{Arithmetic as __Arithmetic, Catalan as __Catalan, Nat as __Nat};

            // These names are both in `Arithmetic` and below. As methods of the type itself, they
            // stay callable with both in scope.
            #[doc(hidden)]
            impl<$($generic)*> $T where $($bound)* {
                #[inline]
                #[must_use]
                pub fn one() -> Self {
                    <Self as __Arithmetic>::one()
                }
                $crate::__num_traits! {
                    @methods
                    pub is_one() -> __primitive::bool,
                    pub is_even() -> __primitive::bool,
                    pub is_odd() -> __primitive::bool,
                    pub checked_add(__other) -> __Result<Self, $crate::Error>,
                    pub checked_sub(__other) -> __Result<Self, $crate::Error>,
                    pub checked_mul(__other) -> __Result<Self, $crate::Error>,
                    pub checked_div(__other) -> __Result<Self, $crate::Error>,
                    pub checked_rem(__other) -> __Result<Self, $crate::Error>,
                    pub div_rem(__other) -> (Self, Self),
                    pub pow(__other) -> Self,
                    pub gcd(__other) -> Self,
                    pub lcm(__other) -> Self,
                }
            }

            #[automatically_derived]
            impl<$($generic)*> __num::Zero for $T where $($bound)* {
                #[inline]
                fn zero() -> Self {
                    <Self as __Catalan>::e()
                }
                #[inline]
                fn is_zero(&self) -> __primitive::bool {
                    <Self as __Catalan>::is_e(self)
                }
            }

            #[automatically_derived]
            impl<$($generic)*> __num::One for $T where $($bound)* {
                #[inline]
                fn one() -> Self {
                    <Self as __Arithmetic>::one()
                }
                $crate::__num_traits!(@methods is_one() -> __primitive::bool,);
            }

            #[automatically_derived]
            impl<$($generic)*> __num::Num for $T
            where $($bound)* for<'__any> $T: ::core::cmp::PartialEq
            {
                type FromStrRadixErr = $crate::Error;
                #[inline]
                fn from_str_radix(
                    __text: &__primitive::str,
                    __radix: __primitive::u32,
                ) -> __Result<Self, $crate::Error> {
                    <Self as __Arithmetic>::try_from_nat(&__Nat::from_str_radix(__text, __radix)?)
                }
            }

            #[automatically_derived]
            impl<$($generic)*> __num::Unsigned for $T
            where $($bound)* for<'__any> $T: ::core::cmp::PartialEq {}

            #[automatically_derived]
            impl<$($generic)*> __num::Euclid for $T where $($bound)* {
                $crate::__num_traits!(@quotients div_euclid rem_euclid);
            }

            #[automatically_derived]
            impl<$($generic)*> __num::CheckedEuclid for $T where $($bound)* {
                $crate::__num_traits!(@option checked_div_euclid checked_div);
                $crate::__num_traits!(@option checked_rem_euclid checked_rem);
            }

            #[automatically_derived]
            impl<$($generic)*> __num::ToPrimitive for $T where $($bound)* {
                $crate::__num_traits!(
                    @to to_i64 i64 to_u64 u64 to_i128 i128 to_u128 u128 to_f32 f32 to_f64 f64
                );
            }

            #[automatically_derived]
            impl<$($generic)*> __num::FromPrimitive for $T where $($bound)* {
                $crate::__num_traits!(
                    @from from_i64 i64 from_u64 u64 from_i128 i128 from_u128 u128 from_f64 f64
                );
            }

            #[automatically_derived]
            impl<$($generic)*> __integer::Integer for $T
            where $($bound)* for<'__any> $T: ::core::cmp::Ord
            {
                $crate::__num_traits!(@quotients div_floor mod_floor);
                $crate::__num_traits! {
                    @methods
                    is_even() -> __primitive::bool,
                    is_odd() -> __primitive::bool,
                    div_rem(__other) -> (Self, Self),
                    gcd(__other) -> Self,
                    lcm(__other) -> Self,
                }
                #[inline]
                #[track_caller]
                fn is_multiple_of(&self, __other: &Self) -> __primitive::bool {
                    let __other = __Arithmetic::to_nat(__other);
                    __integer::Integer::is_multiple_of(&__Arithmetic::to_nat(self), &__other)
                }
            }

            #[automatically_derived]
            impl<$($generic)*> __integer::Roots for $T
            where $($bound)* for<'__any> $T: ::core::cmp::Ord
            {
                #[inline]
                #[track_caller]
                fn nth_root(&self, __degree: __primitive::u32) -> Self {
                    let __root = __integer::Roots::nth_root(&__Arithmetic::to_nat(self), __degree);
                    <Self as __Arithmetic>::from_nat(&__root)
                }
            }
        };
        $crate::__num_traits!(
            @each [$($generic)*] [$T] [$($bound)*]
            CheckedAdd checked_add CheckedSub checked_sub CheckedMul checked_mul
            CheckedDiv checked_div CheckedRem checked_rem
        );
        $crate::__num_traits!(@pow [&$T] [$($generic)*] [$T] [$($bound)*]);
    };
    (@methods $($visibility:vis $name:ident($($other:ident)?) -> $Output:ty,)*) => {$(
        #[inline]
        #[track_caller]
        $visibility fn $name(&self $(, $other: &Self)?) -> $Output {
            $crate::Arithmetic::$name(self $(, $other)?)
        }
    )*};
    (@quotients $div:ident $rem:ident) => {
        #[inline]
        #[track_caller]
        fn $div(&self, __divisor: &Self) -> Self {
            $crate::__private::operators::div(self, __divisor)
        }
        #[inline]
        #[track_caller]
        fn $rem(&self, __divisor: &Self) -> Self {
            $crate::__private::operators::rem(self, __divisor)
        }
    };
    (@option $name:ident $checked:ident) => {
        #[inline]
        fn $name(&self, __other: &Self) -> ::core::option::Option<Self> {
            $crate::Arithmetic::$checked(self, __other).ok()
        }
    };
    (@to $($name:ident $primitive:ident)*) => {$(
        #[inline]
        fn $name(&self) -> ::core::option::Option<::core::primitive::$primitive> {
            $crate::__private::conversions::to_primitive(self, $crate::__private::num_traits::ToPrimitive::$name)
        }
    )*};
    (@from $($name:ident $primitive:ident)*) => {$(
        #[inline]
        fn $name(__value: ::core::primitive::$primitive) -> ::core::option::Option<Self> {
            $crate::__private::conversions::from_primitive($crate::__private::num_traits::FromPrimitive::$name(__value))
        }
    )*};
    (@each $generics:tt $T:tt $bounds:tt $($Trait:ident $method:ident)*) => {
        $($crate::__num_traits!(@checked $Trait $method $generics $T $bounds);)*
    };
    (@checked $Trait:ident $method:ident [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> $crate::__private::num_traits::$Trait for $T where $($bound)* {
            $crate::__num_traits!(@option $method $method);
        }
    };
    (@pow [$Base:ty] [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)* __Exponent: $crate::__private::mixed::ScalarOrReference>
            $crate::__private::num_traits::Pow<__Exponent> for $Base
        where $($bound)*
        {
            type Output = $T;
            #[inline]
            #[track_caller]
            fn pow(self, __exponent: __Exponent) -> $T {
                $crate::__private::mixed::with_right(self, __exponent, $crate::Nat::checked_pow)
            }
        }
        $crate::__num_traits!(@pow_by [$T] [$Base] [$($generic)*] [$T] [$($bound)*]);
        $crate::__num_traits!(@pow_by [&$T] [$Base] [$($generic)*] [$T] [$($bound)*]);
    };
    (@pow_by [$Exponent:ty] [$Base:ty] [$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> $crate::__private::num_traits::Pow<$Exponent> for $Base where $($bound)* {
            type Output = $T;
            #[inline]
            #[track_caller]
            fn pow(self, __exponent: $Exponent) -> $T {
                $crate::__private::operators::pow(self, __exponent)
            }
        }
    };
}
