//! The Syracuse function.

use crate::error::Error;
use crate::nat::repr::value::Nat;

impl Nat {
    /// The Syracuse function, as [`Arithmetic::syracuse`](crate::Arithmetic::syracuse).
    pub fn syracuse(&self) -> Result<Self, Error> {
        let tripled = self.checked_add(&self.checked_shl(&Self::ONE)?)?.offset(2);
        tripled.checked_shr(&tripled.trailing_zeros().offset(1))
    }
}
