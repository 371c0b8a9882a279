//! The methods of `BigUint` that have no twin in `Arithmetic`, with its signatures.

use num_bigint::BigUint;

use crate::error::OrPanic;
use crate::nat::repr::value::Nat;

impl Nat {
    /// The number of bits, as a word. [`bitsize`](Self::bitsize) also counts those of a giant.
    ///
    /// ```
    /// assert_eq!((catalan_core::Nat::ONE << 100u8).bits(), 101);
    /// ```
    ///
    /// # Panics
    ///
    /// If there are 2^64 or more.
    #[must_use]
    #[track_caller]
    pub fn bits(&self) -> u64 {
        self.bitsize().to_u64().expect("the number has 2^64 bits or more; `bitsize` counts them")
    }

    /// The number of ones, as a word. [`popcount`](Self::popcount) also counts those of a giant.
    ///
    /// ```
    /// assert_eq!(catalan_core::Nat::from(0b1011u8).count_ones(), 3);
    /// ```
    ///
    /// # Panics
    ///
    /// If there are 2^64 or more.
    #[must_use]
    #[track_caller]
    pub fn count_ones(&self) -> u64 {
        self.popcount().to_u64().expect("the number has 2^64 ones or more; `popcount` counts them")
    }

    /// The number with these digits in base 256, lowest first. Takes linear time.
    ///
    /// ```
    /// # use catalan_core::Nat;
    /// assert_eq!(Nat::from_bytes_le(&[1, 2]), Nat::from(0x0201u16));
    /// ```
    #[must_use]
    pub fn from_bytes_le(bytes: &[u8]) -> Self {
        BigUint::from_bytes_le(bytes).into()
    }

    /// The number with these digits in base 256, highest first. Takes linear time.
    ///
    /// ```
    /// # use catalan_core::Nat;
    /// assert_eq!(Nat::from_bytes_be(&[1, 2]), Nat::from(0x0102u16));
    /// ```
    #[must_use]
    pub fn from_bytes_be(bytes: &[u8]) -> Self {
        BigUint::from_bytes_be(bytes).into()
    }

    /// The digits in base 256, lowest first. Zero has one. Takes linear time.
    ///
    /// ```
    /// assert_eq!(catalan_core::Nat::from(0x0201u16).to_bytes_le(), [1, 2]);
    /// ```
    ///
    /// # Panics
    ///
    /// If the bit length is past the [`Limits`](crate::Limits), where `BigUint::try_from` fails.
    #[must_use]
    #[track_caller]
    pub fn to_bytes_le(&self) -> Vec<u8> {
        BigUint::try_from(self).or_panic().to_bytes_le()
    }

    /// The digits in base 256, highest first. Zero has one. Takes linear time.
    ///
    /// ```
    /// assert_eq!(catalan_core::Nat::from(0x0102u16).to_bytes_be(), [1, 2]);
    /// ```
    ///
    /// # Panics
    ///
    /// If the bit length is past the [`Limits`](crate::Limits), where `BigUint::try_from` fails.
    #[must_use]
    #[track_caller]
    pub fn to_bytes_be(&self) -> Vec<u8> {
        BigUint::try_from(self).or_panic().to_bytes_be()
    }
}
