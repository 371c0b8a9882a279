//! Carries a shape over to a cell around the whole value.

use std::marker::PhantomData;

use super::canonical::Canonical;
use super::cell::{Cell, poisoned};
use super::runs::{Direction, Scale};
use super::shape::Shape;
use super::wrapper::Reading;
use crate::error::{Error, OrPanic};
use crate::interchange::Interchange;

/// The shape of any cell whose content is read as `R`.
pub(super) struct InCell<R>(pub(super) PhantomData<R>);

fn open<C: Cell>(cell: &mut C) -> Result<&mut C::Target, Error> {
    cell.target_mut().map_err(|_| poisoned())
}

impl<R> InCell<R> {
    fn unwrap<C: Cell>(mut cell: C) -> Result<C::Target, Error>
    where
        R: Reading<C::Target>,
    {
        match cell.target_mut() {
            Ok(inner) => Ok(R::shape().take(inner)),
            Err(inner) => {
                R::shape().dismantle(inner);
                Err(poisoned())
            }
        }
    }
}

impl<C: Cell, R: Reading<C::Target>> Shape<C> for InCell<R> {
    fn e(&self) -> C {
        R::shape().e().into()
    }

    fn c(&self, head: C, tail: C) -> Result<C, Error> {
        match (Self::unwrap(head), Self::unwrap(tail)) {
            (Ok(head), Ok(tail)) => R::shape().c(head, tail).map(C::from),
            (Ok(sound), Err(error)) | (Err(error), Ok(sound)) => {
                R::shape().discard(sound);
                Err(error)
            }
            (Err(error), Err(_)) => Err(error),
        }
    }

    fn c_inv(&self, value: C) -> Result<Option<(C, C)>, Error> {
        Ok(R::shape().c_inv(Self::unwrap(value)?)?.map(|(head, tail)| (head.into(), tail.into())))
    }

    fn is_e(&self, value: &C) -> bool {
        value.read(|inner| Ok(R::shape().is_e(inner))).or_panic()
    }

    fn duplicate(&self, value: &C) -> C {
        self.try_duplicate(value).or_panic()
    }

    fn try_duplicate(&self, value: &C) -> Result<C, Error> {
        value.read(|inner| R::shape().try_duplicate(inner)).map(C::from)
    }

    fn lower(&self, value: &C) -> Result<Interchange, Error> {
        value.read(|inner| R::shape().lower(inner))
    }

    fn raise(&self, form: Interchange) -> Result<C, Error> {
        R::shape().raise(form).map(C::from)
    }

    fn is_odd(&self, value: &C) -> Result<bool, Error> {
        value.read(|inner| R::shape().is_odd(inner))
    }

    fn is_one(&self, value: &C) -> Result<bool, Error> {
        value.read(|inner| R::shape().is_one(inner))
    }

    fn trailing_zeros(&self, value: &C) -> Result<C, Error> {
        value.read(|inner| R::shape().trailing_zeros(inner)).map(C::from)
    }

    fn count(&self, value: &mut C, direction: Direction) -> Result<(), Error> {
        R::shape().count(open(value)?, direction)
    }

    fn scale(&self, value: &mut C, scale: Scale) -> Result<(), Error> {
        R::shape().scale(open(value)?, scale)
    }

    fn canonical(&self, value: &C) -> Result<Canonical, Error> {
        value.read(|inner| R::shape().canonical(inner))
    }

    fn has_cells(&self) -> bool {
        true
    }

    fn isolate(&self, value: &mut C) -> Result<(), Error> {
        R::shape().isolate(open(value)?)
    }

    fn finish_inner(&self, value: &mut C) -> Result<(), Error> {
        R::finish(open(value)?)
    }

    fn dismantle(&self, value: &mut C) {
        let (Ok(inner) | Err(inner)) = value.target_mut();
        R::shape().dismantle(inner);
    }
}
