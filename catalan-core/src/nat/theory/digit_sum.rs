//! The sum of the decimal digits.

use crate::error::Error;
use crate::nat::repr::value::Nat;

impl Nat {
    /// The sum of the decimal digits, at the cost of writing them out.
    ///
    /// # Errors
    ///
    /// If the bit length is past the [`Limits`](crate::Limits).
    ///
    /// ```
    /// use catalan_core::Nat;
    ///
    /// assert_eq!("2^1000".parse::<Nat>()?.digit_sum()?, Nat::from(1366u16));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn digit_sum(&self) -> Result<Self, Error> {
        let digits = self.to_str_radix(10).map_err(|error| error.in_course_of("the digit sum"))?;
        Ok(Self::word(digits.bytes().map(|digit| u64::from(digit - b'0')).sum()))
    }
}
