//! The shape of every tree: one of two, by whether it has cells.

use std::marker::PhantomData;

use super::guarded::Guarded;
use super::in_place::InPlace;
use super::node::Tree;
use super::walk;
use crate::error::Error;
use crate::family::flat::codec::Flat;
use crate::family::runs::{Direction, Scale};
use crate::family::shape::Shape;
use crate::interchange::Interchange;

/// The shape of any `Tree<K>`.
pub struct Linked<K>(PhantomData<K>);

impl<K> Linked<K> {
    /// The only value.
    pub const NEW: Self = Self(PhantomData);
}

macro_rules! by_cells {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $output:ty;)*) => {$(
        #[inline]
        fn $name(&self, $($argument: $type),*) -> $output {
            if const { T::SHARING.has_cells } {
                Flat(Guarded::<K>(PhantomData)).$name($($argument),*)
            } else {
                InPlace::<K>(PhantomData).$name($($argument),*)
            }
        }
    )*};
}

impl<K, T: Tree<K>> Shape<T> for Linked<K> {
    #[inline]
    fn e(&self) -> T {
        T::leaf()
    }

    #[inline]
    fn is_e(&self, value: &T) -> bool {
        value.is_leaf()
    }

    #[inline]
    fn has_cells(&self) -> bool {
        T::SHARING.has_cells
    }

    #[inline]
    fn dismantle(&self, value: &mut T) {
        walk::dismantle(value);
    }

    by_cells! {
        fn c(head: T, tail: T) -> Result<T, Error>;
        fn c_inv(value: T) -> Result<Option<(T, T)>, Error>;
        fn duplicate(value: &T) -> T;
        fn try_duplicate(value: &T) -> Result<T, Error>;
        fn lower(value: &T) -> Result<Interchange, Error>;
        fn raise(form: Interchange) -> Result<T, Error>;
        fn is_odd(value: &T) -> Result<bool, Error>;
        fn is_one(value: &T) -> Result<bool, Error>;
        fn trailing_zeros(value: &T) -> Result<T, Error>;
        fn count(value: &mut T, direction: Direction) -> Result<(), Error>;
        fn scale(value: &mut T, scale: Scale) -> Result<(), Error>;
        fn equal(left: &T, right: &T) -> bool;
        fn isolate(value: &mut T) -> Result<(), Error>;
    }
}
