//! `From<u64>` and the operators, which the orphan rule keeps this crate from offering to every
//! family at once.
//!
//! The compiler expands these rules several times faster than it runs an unoptimised derive. Each
//! takes a header: `[parameters,] [the type] [predicates,]`.

use crate::arithmetic::Arithmetic;
use crate::error::{Error, OrPanic};
use crate::family::catalan::Catalan;
use crate::family::shape::Shape;
use crate::nat::Nat;

/// Calls a rule once for each operator, with its traits, their methods and its checked form.
#[doc(hidden)]
#[macro_export]
macro_rules! __for_each_operator {
    ($rules:ident $($header:tt)*) => {
        $crate::$rules!($($header)* Add add AddAssign add_assign checked_add);
        $crate::$rules!($($header)* Sub sub SubAssign sub_assign checked_sub);
        $crate::$rules!($($header)* Mul mul MulAssign mul_assign checked_mul);
        $crate::$rules!($($header)* Div div DivAssign div_assign checked_div);
        $crate::$rules!($($header)* Rem rem RemAssign rem_assign checked_rem);
        $crate::$rules!($($header)* Shl shl ShlAssign shl_assign checked_shl);
        $crate::$rules!($($header)* Shr shr ShrAssign shr_assign checked_shr);
        $crate::$rules!($($header)* BitAnd bitand BitAndAssign bitand_assign checked_bitand);
        $crate::$rules!($($header)* BitOr bitor BitOrAssign bitor_assign checked_bitor);
        $crate::$rules!($($header)* BitXor bitxor BitXorAssign bitxor_assign checked_bitxor);
    };
}

/// `From<u64>`, and each operator between two values, owned or borrowed.
#[doc(hidden)]
#[macro_export]
macro_rules! __operators {
    ([$($generic:tt)*] [$T:ty] [$($bound:tt)*]) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::convert::From<::core::primitive::u64> for $T where $($bound)* {
            #[inline]
            fn from(__value: ::core::primitive::u64) -> Self {
                $crate::__private::operators::from_u64(__value)
            }
        }
        $crate::__for_each_operator!(__operators [$($generic)*] [$T] [$($bound)*]);
    };
    ($generics:tt [$T:ty] $bounds:tt $($names:ident)+) => {
        $crate::__operators!(@right [$T] $generics [$T] $bounds $($names)+);
        $crate::__operators!(@right [&$T] $generics [$T] $bounds $($names)+);
    };
    (
        @right [$Right:ty] [$($generic:tt)*] [$T:ty] [$($bound:tt)*]
        $Trait:ident $method:ident $Assign:ident $assign:ident $checked:ident
    ) => {
        #[automatically_derived]
        impl<$($generic)*> ::core::ops::$Trait<$Right> for $T where $($bound)* {
            type Output = $T;
            #[inline]
            #[track_caller]
            fn $method(self, __right: $Right) -> $T {
                $crate::__private::operators::$method(self, __right)
            }
        }
        #[automatically_derived]
        impl<$($generic)*> ::core::ops::$Trait<$Right> for &$T where $($bound)* {
            type Output = $T;
            #[inline]
            #[track_caller]
            fn $method(self, __right: $Right) -> $T {
                $crate::__private::operators::$method(self, __right)
            }
        }
        #[automatically_derived]
        impl<$($generic)*> ::core::ops::$Assign<$Right> for $T where $($bound)* {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, __right: $Right) {
                $crate::__private::operators::$assign(self, __right)
            }
        }
    };
}

/// `From<u64>`.
#[must_use]
pub fn from_u64<T: Catalan>(value: u64) -> T {
    T::from_nat(&Nat::from(value))
}

/// A value of the family `T`, owned or borrowed.
pub trait Operand<T> {
    /// Its number. An owned one is let go of, as it may be too deep for its own `Drop`.
    ///
    /// # Errors
    /// If it is invalid, or its number is past the limits.
    fn into_nat(self) -> Result<Nat, Error>;
}

impl<T: Catalan> Operand<T> for T {
    #[inline]
    fn into_nat(self) -> Result<Nat, Error> {
        let number = self.try_to_nat();
        T::shape().discard(self);
        number
    }
}

impl<T: Catalan> Operand<T> for &T {
    #[inline]
    fn into_nat(self) -> Result<Nat, Error> {
        T::try_to_nat(self)
    }
}

pub(super) type Checked = fn(&Nat, &Nat) -> Result<Nat, Error>;

#[track_caller]
pub(super) fn operate<T: Catalan>(
    left: Result<Nat, Error>,
    right: Result<Nat, Error>,
    checked: Checked,
) -> T {
    left.and_then(|left| T::try_from_nat(&checked(&left, &right?)?)).or_panic()
}

/// If it panics, `left` keeps its value.
#[track_caller]
pub(super) fn assign<T: Catalan>(left: &mut T, right: Result<Nat, Error>, checked: Checked) {
    let result = operate(left.try_to_nat(), right, checked);
    T::shape().discard(std::mem::replace(left, result));
}

/// The functions that the impls call, one for each method, since a user's crate checks a call with
/// fewer arguments faster.
macro_rules! functions {
    ($($method:ident $assign:ident $checked:ident,)*) => {$(
        #[doc = concat!("`", stringify!($method), "`.")]
        #[inline]
        #[track_caller]
        pub fn $method<T: Catalan>(left: impl Operand<T>, right: impl Operand<T>) -> T {
            operate(left.into_nat(), right.into_nat(), Nat::$checked)
        }

        #[doc = concat!("`", stringify!($assign), "`.")]
        #[inline]
        #[track_caller]
        pub fn $assign<T: Catalan>(left: &mut T, right: impl Operand<T>) {
            assign(left, right.into_nat(), Nat::$checked);
        }
    )*};
}

functions! {
    add add_assign checked_add,
    sub sub_assign checked_sub,
    mul mul_assign checked_mul,
    div div_assign checked_div,
    rem rem_assign checked_rem,
    shl shl_assign checked_shl,
    shr shr_assign checked_shr,
    bitand bitand_assign checked_bitand,
    bitor bitor_assign checked_bitor,
    bitxor bitxor_assign checked_bitxor,
}

/// `Pow`.
#[inline]
#[track_caller]
pub fn pow<T: Catalan>(base: impl Operand<T>, exponent: impl Operand<T>) -> T {
    operate(base.into_nat(), exponent.into_nat(), Nat::checked_pow)
}
