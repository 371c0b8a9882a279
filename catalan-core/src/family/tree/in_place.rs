//! The shape of a tree that is edited where it is.

use std::marker::PhantomData;

use super::copy;
use super::node::Tree;
use super::walk;
use crate::error::{Error, OrPanic};
use crate::family::runs::Direction;
use crate::family::shape::Shape;
use crate::interchange::Interchange;

/// The shape of a tree that has no cells.
pub(super) struct InPlace<K>(pub(super) PhantomData<K>);

impl<K, T: Tree<K>> Shape<T> for InPlace<K> {
    #[inline]
    fn e(&self) -> T {
        T::leaf()
    }

    #[inline]
    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        Ok(T::join(head, tail))
    }

    #[inline]
    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error> {
        Ok(value.split())
    }

    #[inline]
    fn is_e(&self, value: &T) -> bool {
        value.is_leaf()
    }

    fn duplicate(&self, value: &T) -> T {
        copy::duplicate(value)
    }

    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        if const { T::SHARING.never_shares() } {
            value.to_steps().map(Interchange::Steps)
        } else {
            walk::to_dag(value).map(Interchange::Graph)
        }
    }

    fn raise(&self, form: Interchange) -> Result<T, Error> {
        if const { T::SHARING.always_shares() } {
            T::from_dag(&form.into_dag()?)
        } else {
            Ok(T::from_steps(&form.into_steps()?))
        }
    }

    #[inline]
    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        value.is_odd()
    }

    fn is_one(&self, value: &T) -> Result<bool, Error> {
        let mut runs = value.runs();
        Ok(runs.next().is_some_and(T::is_leaf) && runs.next().is_none())
    }

    fn head(&self, value: &T) -> Result<Option<T>, Error> {
        Ok(value.runs().next().map(copy::duplicate))
    }

    #[inline]
    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        direction.check(value.is_leaf())?;
        value.count(direction)
    }

    fn equal(&self, left: &T, right: &T) -> bool {
        walk::equal_unless_shared(left, right)
            .unwrap_or_else(|| self.canonical(left).or_panic() == self.canonical(right).or_panic())
    }

    fn isolate(&self, value: &mut T) -> Result<(), Error> {
        if const { !T::SHARING.never_shares() } {
            copy::admit_unfolding(&walk::to_dag(value)?)?;
            let copy = copy::unshared(value);
            self.discard(std::mem::replace(value, copy));
        }
        Ok(())
    }

    #[inline]
    fn dismantle(&self, value: &mut T) {
        walk::dismantle(value);
    }
}
