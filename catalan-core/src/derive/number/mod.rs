//! `impl_num`: what makes a family a full number. Each macro takes the header of
//! [`super::operators`].

pub mod conversions;
pub mod mixed;
mod num_traits;

/// All of `impl_num`. `keep_inference` leaves out the impls that would stop a call from compiling
/// that compiles without them.
#[doc(hidden)]
#[macro_export]
macro_rules! __number {
    (keep_inference $($header:tt)*) => {
        $crate::__number!(@common Scalar [] $($header)*);
    };
    (@common $Right:ident $borrowed:tt $($header:tt)*) => {
        $crate::__for_each_operator!(__mixed_operators $Right $borrowed $($header)*);
        $crate::__conversions!($($header)*);
        $crate::__num_traits!($($header)*);
    };
    ($generics:tt [$T:ty] $bounds:tt) => {
        $crate::__number!(@common ScalarOrReference [&$T] $generics [$T] $bounds);
        $crate::__num_traits!(@pow [$T] $generics [$T] $bounds);
    };
}
