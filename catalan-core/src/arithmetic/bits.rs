//! A number as its bits.

macro_rules! bit_methods {
    () => {
        /// The number times `2^count`, as `<<`.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(n(3).checked_shl(&giant("2^100"))?, giant("3 * 2^(2^100)"));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "leftshiftBy")]
        fn checked_shl(&self, count: &Self) -> Result<Self, Error> {
            binary(self, count, Nat::checked_shl)
        }

        /// Shifts `count` ones in: applies `2x + 1` that many times.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b10).shl_ones(&n(3))?, n(0b10_111));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "leftshiftBy1")]
        fn shl_ones(&self, count: &Self) -> Result<Self, Error> {
            binary(self, count, Nat::shl_ones)
        }

        /// Applies `2x + 2` `count` times.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(1).shl_twos(&n(2))?, n(10));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "leftshiftBy2")]
        fn shl_twos(&self, count: &Self) -> Result<Self, Error> {
            binary(self, count, Nat::shl_twos)
        }

        /// The number divided by `2^count` and rounded down, as `>>`.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^(2^100) - 1").checked_shr(&giant("2^100 - 3"))?, n(7));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "rightshiftBy")]
        fn checked_shr(&self, count: &Self) -> Result<Self, Error> {
            binary(self, count, Nat::checked_shr)
        }

        /// The number of binary digits, none for zero.
        ///
        /// Adds a word to the top position.
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::best_case(5).bitsize(), n(65536));
        /// ```
        #[doc(alias = "bits")]
        #[must_use]
        #[track_caller]
        fn bitsize(&self) -> Self {
            unary(self, |x| Ok(x.bitsize())).or_panic()
        }

        /// The base-2 logarithm, rounded down.
        ///
        /// Adds a word to the top position.
        ///
        /// # Panics
        ///
        /// Where [`checked_ilog2`](Arithmetic::checked_ilog2) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(1000).ilog2(), n(9));
        /// ```
        #[must_use]
        #[track_caller]
        fn ilog2(&self) -> Self {
            self.checked_ilog2().or_panic()
        }

        /// As [`ilog2`](Arithmetic::ilog2), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// For zero.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(0).checked_ilog2().is_err());
        /// ```
        fn checked_ilog2(&self) -> Result<Self, Error> {
            unary(self, Nat::checked_ilog2)
        }

        /// How many times [`ilog2`](Arithmetic::ilog2) can be taken before zero is reached.
        ///
        /// Linear in the result.
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(65536).ilog2star(), n(5));
        /// ```
        #[must_use]
        #[track_caller]
        fn ilog2star(&self) -> Self {
            unary(self, |x| Ok(x.ilog2star())).or_panic()
        }

        /// The number of ones.
        ///
        /// O(*n*), and a sum of *t* positions.
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^(2^100) - 1").popcount(), giant("2^100"));
        /// ```
        #[doc(alias = "count_ones")]
        #[must_use]
        #[track_caller]
        fn popcount(&self) -> Self {
            unary(self, Nat::checked_popcount).or_panic()
        }

        /// Whether the bit of value `2^index` is set.
        ///
        /// O(log *t*) comparisons of positions.
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert!(giant("2^^9 - 1").bit(&giant("2^^7")));
        /// ```
        #[must_use]
        #[track_caller]
        fn bit(&self, index: &Self) -> bool {
            self.to_nat().bit(&index.to_nat())
        }

        /// The `k` and the odd `m` for which this is `2^k * m`.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// For zero.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(40).dyadic_split()?, (n(3), n(5)));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "dyadicSplit")]
        fn dyadic_split(&self) -> Result<(Self, Self), Error> {
            let (twos, odd) = self.try_to_nat()?.dyadic_split()?;
            Ok((raised(twos)?, raised(odd)?))
        }

        /// Applies a boolean function to each pair of bits. The function is called once for each
        /// row of its table.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the function is true for two zeros, which would set infinitely many bits.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b1100).bitwise(&n(0b1010), |a, b| !a && b)?, n(0b0010));
        /// assert!(n(1).bitwise(&n(1), |a, b| a == b).is_err());
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn bitwise(
            &self,
            other: &Self,
            function: impl Fn(bool, bool) -> bool,
        ) -> Result<Self, Error> {
            binary(self, other, |a, b| a.bitwise(b, function))
        }

        /// The bits set in both, as `&`.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b1100).checked_bitand(&n(0b1010))?, n(0b1000));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "bitwiseAnd")]
        fn checked_bitand(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_bitand)
        }

        /// The bits set in either, as `|`.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b1100).checked_bitor(&n(0b1010))?, n(0b1110));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "bitwiseOr")]
        fn checked_bitor(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_bitor)
        }

        /// The bits set in just one, as `^`.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b1100).checked_bitxor(&n(0b1010))?, n(0b0110));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "bitwiseXor")]
        fn checked_bitxor(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_bitxor)
        }

        /// The bits set in this and not in the other.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b1100).and_not(&n(0b1010))?, n(0b0100));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "bitwiseAndNot")]
        fn and_not(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::and_not)
        }

        /// Flips the lowest `width` bits.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the number is longer than the width.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b0101).not_within(&n(4))?, n(0b1010));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "bitwiseNot")]
        fn not_within(&self, width: &Self) -> Result<Self, Error> {
            binary(self, width, Nat::not_within)
        }
    };
}
