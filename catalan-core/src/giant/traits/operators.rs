//! The operators of `Giant`, in every owned and borrowed form and with every primitive integer.

use std::iter::{Product, Sum};
use std::ops;

use crate::dense::balanced;
use crate::error::{Error, OrPanic};
use crate::giant::Giant;
use crate::giant::ops::words;

/// Kept out of line, so that a word goes to its place without passing through a `Result`.
#[inline(never)]
#[track_caller]
fn in_general(
    left: &Giant,
    right: &Giant,
    operation: impl FnOnce(&Giant, &Giant) -> Result<Giant, Error>,
) -> Giant {
    operation(left, right).or_panic()
}

macro_rules! operators {
    ($($Trait:ident $method:ident, $Assign:ident $assign:ident = $checked:ident;)*) => {$(
        operators!(@binary $Trait $method $checked, &Giant, &Giant, |a, b| (a, b));
        operators!(@binary $Trait $method $checked, &Giant, Giant, |a, b| (a, &b));
        operators!(@binary $Trait $method $checked, Giant, &Giant, |a, b| (&a, b));
        operators!(@binary $Trait $method $checked, Giant, Giant, |a, b| (&a, &b));
        operators!(@assign $Trait $method, $Assign $assign, Giant);
        operators!(@assign $Trait $method, $Assign $assign, &Giant);
        operators!(@primitives $Trait $method $checked, $Assign $assign,
            u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    )*};
    (@primitives $Trait:ident $method:ident $checked:ident, $Assign:ident $assign:ident, $($primitive:ident)*) => {$(
        operators!(@binary $Trait $method $checked, Giant, $primitive, |a, b| (&a, &b.into()));
        operators!(@binary $Trait $method $checked, &Giant, $primitive, |a, b| (a, &b.into()));
        operators!(@binary $Trait $method $checked, $primitive, Giant, |a, b| (&a.into(), &b));
        operators!(@binary $Trait $method $checked, $primitive, &Giant, |a, b| (&a.into(), b));
        operators!(@assign $Trait $method, $Assign $assign, $primitive);
    )*};
    (@binary $Trait:ident $method:ident $checked:ident, $Left:ty, $Right:ty, |$a:ident, $b:ident| ($x:expr, $y:expr)) => {
        impl ops::$Trait<$Right> for $Left {
            type Output = Giant;
            #[inline]
            #[track_caller]
            fn $method(self, $b: $Right) -> Giant {
                let $a = self;
                let (left, right): (&Giant, &Giant) = ($x, $y);
                match words::$method(left, right) {
                    Some(word) => Giant::from_word(word),
                    None => in_general(left, right, Giant::$checked),
                }
            }
        }
    };
    (@assign $Trait:ident $method:ident, $Assign:ident $assign:ident, $Right:ty) => {
        impl ops::$Assign<$Right> for Giant {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: $Right) {
                *self = ops::$Trait::$method(&*self, other);
            }
        }
    };
}

operators! {
    Add add, AddAssign add_assign = checked_add;
    Sub sub, SubAssign sub_assign = checked_sub;
    Mul mul, MulAssign mul_assign = checked_mul;
    Div div, DivAssign div_assign = checked_div;
    Rem rem, RemAssign rem_assign = checked_rem;
    Shl shl, ShlAssign shl_assign = checked_shl;
    Shr shr, ShrAssign shr_assign = checked_shr;
    BitAnd bitand, BitAndAssign bitand_assign = checked_bitand;
    BitOr bitor, BitOrAssign bitor_assign = checked_bitor;
    BitXor bitxor, BitXorAssign bitxor_assign = checked_bitxor;
}

/// Takes constant time, and never fails.
impl ops::Neg for Giant {
    type Output = Self;
    #[inline]
    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

impl ops::Neg for &Giant {
    type Output = Giant;
    #[inline]
    fn neg(self) -> Giant {
        -self.clone()
    }
}

/// The complement in two's complement, `-self - 1`.
impl ops::Not for Giant {
    type Output = Self;
    #[track_caller]
    fn not(self) -> Self {
        !&self
    }
}

impl ops::Not for &Giant {
    type Output = Giant;
    #[track_caller]
    fn not(self) -> Giant {
        self.complement().or_panic()
    }
}

impl Sum for Giant {
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        Self::checked_sum(values).or_panic()
    }
}

impl<'a> Sum<&'a Self> for Giant {
    fn sum<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        values.cloned().sum()
    }
}

impl Product for Giant {
    fn product<I: Iterator<Item = Self>>(values: I) -> Self {
        balanced(values, |a, b| a.checked_mul(&b)).or_panic().unwrap_or(Self::ONE)
    }
}

impl<'a> Product<&'a Self> for Giant {
    fn product<I: Iterator<Item = &'a Self>>(values: I) -> Self {
        values.cloned().product()
    }
}
