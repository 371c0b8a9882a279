//! Families given by `with = path, split`, which can only be taken apart and put together.

use super::flat::steps::STEPS;
use super::runs::{Direction, Scale};
use super::shape::{Shape, lower_parts};
use crate::error::{Error, OrPanic};
use crate::interchange::Interchange;

/// A head and a tail, or nothing for zero.
type Parts<T> = Option<(T, T)>;

/// The shape of `#[catalan(with = path, split)]`.
#[expect(clippy::struct_field_names, reason = "named as the user names them")]
pub struct Split<T> {
    pub(crate) empty: fn() -> T,
    pub(crate) join: fn(T, T) -> T,
    pub(crate) split: Splitter<T>,
}

pub(crate) type Splitter<T> = fn(&T) -> Result<Parts<T>, Error>;

impl<T> Shape<T> for Split<T> {
    fn e(&self) -> T {
        (self.empty)()
    }

    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        Ok((self.join)(head, tail))
    }

    fn c_inv(&self, value: T) -> Result<Parts<T>, Error> {
        (self.split)(&value)
    }

    fn is_e(&self, value: &T) -> bool {
        matches!((self.split)(value), Ok(None))
    }

    fn duplicate(&self, value: &T) -> T {
        match (self.split)(value).or_panic() {
            Some((head, tail)) => (self.join)(head, tail),
            None => (self.empty)(),
        }
    }

    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        lower_parts(self, (self.split)(value)?)
    }

    // A split may look at one level only. The rest go by way of the whole word, so that a fault
    // further down is still refused and not carried into the answer.

    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        STEPS.is_odd(&self.lower(value)?.into_steps()?)
    }

    fn is_one(&self, value: &T) -> Result<bool, Error> {
        STEPS.is_one(&self.lower(value)?.into_steps()?)
    }

    fn trailing_zeros(&self, value: &T) -> Result<T, Error> {
        self.raise(Interchange::Steps(STEPS.trailing_zeros(&self.lower(value)?.into_steps()?)?))
    }

    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        let mut steps = self.lower(value)?.into_steps()?;
        STEPS.count(&mut steps, direction)?;
        self.raise(Interchange::Steps(steps)).map(|result| *value = result)
    }

    fn scale(&self, value: &mut T, scale: Scale) -> Result<(), Error> {
        let mut steps = self.lower(value)?.into_steps()?;
        STEPS.scale(&mut steps, scale)?;
        self.raise(Interchange::Steps(steps)).map(|result| *value = result)
    }
}
