//! A positive number as a power of two times an odd number, and so as a pair.

use crate::error::Error;
use crate::nat::Nat;

impl Nat {
    /// `2^self * (2 tail + 1)`, as [`Arithmetic::cons`](crate::Arithmetic::cons).
    pub fn cons(&self, tail: &Self) -> Result<Self, Error> {
        tail.checked_shl(&Self::ONE)?.offset(1).checked_shl(self)
    }

    /// The inverse of `cons`, as [`Arithmetic::decons`](crate::Arithmetic::decons).
    pub fn decons(&self) -> Result<(Self, Self), Error> {
        Ok((self.hd()?, self.tl()?))
    }

    /// The head of `decons`, as [`Arithmetic::hd`](crate::Arithmetic::hd).
    pub fn hd(&self) -> Result<Self, Error> {
        if self.is_zero() {
            return Err(Error::domain("zero is not a power of two times an odd number"));
        }
        Ok(self.trailing_zeros())
    }

    /// The tail of `decons`, as [`Arithmetic::tl`](crate::Arithmetic::tl).
    pub fn tl(&self) -> Result<Self, Error> {
        self.checked_shr(&self.hd()?.offset(1))
    }
}
