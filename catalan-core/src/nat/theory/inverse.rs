//! The inverse modulo a number.

use crate::error::{Error, OrPanic};
use crate::nat::repr::value::Nat;

const OPERATION: &str = "the modular inverse";

impl Nat {
    /// The number below `modulus` whose product with this one leaves 1, if there is one.
    ///
    /// Takes about as long as the gcd. One of the two may be a giant.
    ///
    /// ```
    /// # use catalan_core::Nat;
    /// assert_eq!(Nat::from(3u8).modinv(&Nat::from(7u8)), Some(Nat::from(5u8)));
    /// assert_eq!(Nat::from(2u8).modinv(&Nat::from(4u8)), None);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`Self::checked_modinv`] fails.
    #[must_use]
    #[track_caller]
    pub fn modinv(&self, modulus: &Self) -> Option<Self> {
        self.checked_modinv(modulus).or_panic()
    }

    /// As [`Self::modinv`].
    ///
    /// ```
    /// # use catalan_core::Nat;
    /// assert!(Nat::ONE.checked_modinv(&Nat::ZERO).is_err());
    /// ```
    ///
    /// # Errors
    ///
    /// If `modulus` is zero, or a remainder or the inverse is past the [`Limits`](crate::Limits).
    pub fn checked_modinv(&self, modulus: &Self) -> Result<Option<Self>, Error> {
        let residue = self.checked_rem(modulus)?;
        if residue.is_zero() || residue.is_one() {
            return Ok((modulus.is_one() || residue.is_one()).then_some(residue));
        }
        if let (Some(residue), Some(modulus)) = (residue.flat(), modulus.flat()) {
            return Ok(residue.modinv(&modulus)?.map(Self::from_int));
        }
        // One step of Euclid's algorithm leaves nothing longer than the residue: if `modulus * k`
        // is `residue * q + 1`, the inverse is `-q`.
        let short = residue.to_int(OPERATION)?;
        let Some(k) = modulus.checked_rem(&residue)?.to_int(OPERATION)?.modinv(&short)? else {
            return Ok(None);
        };
        let multiple = modulus.checked_mul(&Self::from_int(k))?.offset(-1);
        modulus.checked_sub(&multiple.checked_div(&residue)?).map(Some)
    }
}
