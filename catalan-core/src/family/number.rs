//! Integers as families: [`Nat`] itself, and a `BigUint` inside a `transparent` type.

use std::borrow::Cow;

use num_bigint::BigUint;

use super::runs::{Direction, Scale};
use super::shape::Shape;
use super::transparent::Transparent;
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::interchange::Interchange;
use crate::nat::Nat;

/// A type that holds a natural number in binary, so the engine's operations are the quickest.
trait Number: Clone + Default + PartialEq {
    fn as_nat(&self) -> Cow<'_, Nat>;

    fn from_nat(number: Nat) -> Result<Self, Error>;

    fn is_zero(&self) -> bool;

    fn lowest_bit(&self) -> bool;

    /// Adds or subtracts one. The result is not negative.
    fn step(&mut self, direction: Direction);
}

impl Number for Nat {
    #[inline]
    fn as_nat(&self) -> Cow<'_, Nat> {
        Cow::Borrowed(self)
    }

    #[inline]
    fn from_nat(number: Nat) -> Result<Self, Error> {
        Ok(number)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.is_zero()
    }

    #[inline]
    fn lowest_bit(&self) -> bool {
        self.is_odd()
    }

    #[inline]
    fn step(&mut self, direction: Direction) {
        self.nudge(if direction == Direction::Up { 1 } else { -1 });
    }
}

impl Number for BigUint {
    fn as_nat(&self) -> Cow<'_, Nat> {
        Cow::Owned(self.into())
    }

    fn from_nat(number: Nat) -> Result<Self, Error> {
        number.try_into()
    }

    fn is_zero(&self) -> bool {
        *self == Self::ZERO
    }

    fn lowest_bit(&self) -> bool {
        self.bit(0)
    }

    fn step(&mut self, direction: Direction) {
        match direction {
            Direction::Up => *self += 1u8,
            Direction::Down => *self -= 1u8,
        }
    }
}

/// The shape of a [`Number`].
pub(crate) struct Numeric;

impl<T: Number> Shape<T> for Numeric {
    #[inline]
    fn e(&self) -> T {
        T::default()
    }

    fn c(&self, head: T, tail: T) -> Result<T, Error> {
        T::from_nat(Nat::c(head.as_nat().into_owned(), tail.as_nat().into_owned()))
    }

    fn c_inv(&self, value: T) -> Result<Option<(T, T)>, Error> {
        let Some((head, tail)) = value.as_nat().into_owned().c_inv() else { return Ok(None) };
        Ok(Some((T::from_nat(head)?, T::from_nat(tail)?)))
    }

    #[inline]
    fn is_e(&self, value: &T) -> bool {
        value.is_zero()
    }

    #[inline]
    fn duplicate(&self, value: &T) -> T {
        value.clone()
    }

    #[inline]
    fn lower(&self, value: &T) -> Result<Interchange, Error> {
        Ok(Interchange::Number(value.as_nat().into_owned()))
    }

    #[inline]
    fn raise(&self, form: Interchange) -> Result<T, Error> {
        T::from_nat(form.into_nat()?)
    }

    #[inline]
    fn is_odd(&self, value: &T) -> Result<bool, Error> {
        Ok(value.lowest_bit())
    }

    #[inline]
    fn is_one(&self, value: &T) -> Result<bool, Error> {
        Ok(value.as_nat().is_one())
    }

    #[inline]
    fn trailing_zeros(&self, value: &T) -> Result<T, Error> {
        T::from_nat(value.as_nat().trailing_zeros())
    }

    #[inline]
    fn count(&self, value: &mut T, direction: Direction) -> Result<(), Error> {
        direction.check(self.is_e(value))?;
        value.step(direction);
        Ok(())
    }

    #[inline]
    fn scale(&self, value: &mut T, scale: Scale) -> Result<(), Error> {
        let number = value.as_nat();
        *value = T::from_nat(match scale {
            Scale::Double => number.checked_shl(&Nat::ONE)?,
            Scale::Half => number.checked_shr(&Nat::ONE)?,
            Scale::Exp2 => Nat::exp2(number.into_owned()),
            Scale::Log2 => number.exact_log2().ok_or_else(Error::not_a_power_of_two)?,
        })?;
        Ok(())
    }

    #[inline]
    fn equal(&self, left: &T, right: &T) -> bool {
        left == right
    }
}

// `BigUint` is not `Catalan` itself, or `Arithmetic` would make its own methods ambiguous.
#[diagnostic::do_not_recommend]
impl Transparent<Self> for BigUint {
    #[inline]
    fn shape() -> impl Shape<Self> {
        Numeric
    }
}
