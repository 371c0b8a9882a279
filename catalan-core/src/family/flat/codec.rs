//! The shape of any type that maps to Dyck words and back.

use super::steps::STEPS;
use crate::context::watch::unhindered;
use crate::error::{Error, OrPanic};
use crate::family::canonical::Canonical;
use crate::family::runs::{Direction, Scale};
use crate::family::shape::Shape;
use crate::interchange::Interchange;

/// A bijection between the valid values of `T` and Dyck words.
pub trait Codec<T> {
    /// The balanced word of `value`, or why it has none.
    fn decode(&self, value: &T) -> Result<Vec<bool>, Error>;

    /// The value of a balanced word, unless the type cannot hold it.
    fn encode(&self, steps: Vec<bool>) -> Result<T, Error>;

    fn is_empty(&self, value: &T) -> bool;

    fn copy(&self, value: &T) -> Result<T, Error>;

    /// Compares the data as stored, if that can be done without decoding.
    fn same(&self, left: &T, right: &T) -> Option<bool>;

    /// As `decode`, but shared nodes may stay shared.
    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        self.decode(value).map(Interchange::Steps)
    }

    /// For a type whose equal values may lower to different forms.
    fn canonical(&self, value: &T) -> Result<Canonical, Error> {
        self.lower(value).map(Canonical::from)
    }

    /// Empties `value` far enough that dropping it does not recurse.
    fn dismantle(&self, _value: &mut T) {}
}

/// The shape of a type with a `Codec`.
pub struct Flat<C>(pub(crate) C);

impl<C> Flat<C> {
    fn edit<T>(
        &self,
        value: &mut T,
        edit: impl FnOnce(&mut Vec<bool>) -> Result<(), Error>,
    ) -> Result<(), Error>
    where
        C: Codec<T>,
    {
        let mut steps = self.0.decode(value)?;
        edit(&mut steps)?;
        let result = self.0.encode(steps)?;
        self.discard(std::mem::replace(value, result));
        Ok(())
    }

    fn consume<T>(&self, value: T) -> Result<Vec<bool>, Error>
    where
        C: Codec<T>,
    {
        let steps = self.0.decode(&value);
        self.discard(value);
        steps
    }
}

impl<T, C: Codec<T>> Shape<T> for Flat<C> {
    fn e(&self) -> T {
        self.0.encode(Vec::new()).or_panic()
    }

    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        let (head, tail) = (self.consume(head), self.consume(tail));
        self.0.encode(STEPS.c(head?, tail?)?)
    }

    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error> {
        let Some((head, tail)) = STEPS.c_inv(self.consume(value)?)? else { return Ok(None) };
        Ok(Some((self.0.encode(head)?, self.0.encode(tail)?)))
    }

    fn is_e(&self, value: &T) -> bool {
        self.0.is_empty(value)
    }

    fn duplicate(&self, value: &T) -> T {
        self.0.copy(value).or_panic()
    }

    fn try_duplicate(&self, value: &T) -> Result<T, Error> {
        self.0.copy(value)
    }

    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        self.0.lower(value)
    }

    fn canonical(&self, value: &T) -> Result<Canonical, Error> {
        unhindered(|| self.0.canonical(value))
    }

    fn dismantle(&self, value: &mut T) {
        self.0.dismantle(value);
    }

    fn raise(&self, form: Interchange) -> Result<T, Error> {
        self.0.encode(form.into_steps()?)
    }

    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        STEPS.is_odd(&self.0.decode(value)?)
    }

    fn is_one(&self, value: &T) -> Result<bool, Error> {
        STEPS.is_one(&self.0.decode(value)?)
    }

    fn trailing_zeros(&self, value: &T) -> Result<T, Error> {
        self.0.encode(STEPS.trailing_zeros(&self.0.decode(value)?)?)
    }

    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        self.edit(value, |steps| STEPS.count(steps, direction))
    }

    fn scale(&self, value: &mut T, scale: Scale) -> Result<(), Error> {
        self.edit(value, |steps| STEPS.scale(steps, scale))
    }

    fn equal(&self, left: &T, right: &T) -> bool {
        self.0
            .same(left, right)
            .unwrap_or_else(|| self.canonical(left).or_panic() == self.canonical(right).or_panic())
    }
}
