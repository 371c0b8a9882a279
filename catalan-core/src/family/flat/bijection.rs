//! Families given by `with = path`.

use super::codec::Codec;
use crate::error::Error;
use crate::interchange::check_balanced;

/// The codec of `#[catalan(with = path)]`.
pub struct Bijection<T> {
    pub(crate) to_dyck: ToDyck<T>,
    pub(crate) from_dyck: fn(&[bool]) -> T,
}

pub(crate) type ToDyck<T> = fn(&T) -> Result<Vec<bool>, Error>;

impl<T> Codec<T> for Bijection<T> {
    fn decode(&self, value: &T) -> Result<Vec<bool>, Error> {
        let steps = (self.to_dyck)(value)?;
        check_balanced(&steps)?;
        Ok(steps)
    }

    fn encode(&self, steps: Vec<bool>) -> Result<T, Error> {
        Ok((self.from_dyck)(&steps))
    }

    fn is_empty(&self, value: &T) -> bool {
        (self.to_dyck)(value).is_ok_and(|steps| steps.is_empty())
    }

    fn copy(&self, value: &T) -> Result<T, Error> {
        self.encode(self.decode(value)?)
    }

    fn same(&self, _: &T, _: &T) -> Option<bool> {
        None
    }
}
