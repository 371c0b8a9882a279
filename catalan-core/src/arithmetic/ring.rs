//! Order, sums, products and quotients.

macro_rules! ring_methods {
    () => {
        /// The order of two objects as numbers, whatever their own `Ord` may say.
        ///
        /// O(*n* + *d*), and usually constant: it stops at the highest difference.
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// assert!(Nat::best_case(100).compare(&Nat::worst_case(100)).is_gt());
        /// ```
        #[doc(alias = "cmp")]
        #[must_use]
        #[track_caller]
        fn compare(&self, other: &Self) -> Ordering {
            self.lower().and_then(|form| form.compare(other.lower()?)).or_panic()
        }

        /// The smaller number.
        ///
        /// Costs a [comparison](Arithmetic::compare) and a copy.
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(5).minimum(&n(10)), n(5));
        /// ```
        #[doc(alias = "min2")]
        #[must_use]
        fn minimum(&self, other: &Self) -> Self {
            if self.compare(other).is_le() { self.duplicate() } else { other.duplicate() }
        }

        /// The larger number.
        ///
        /// Costs a [comparison](Arithmetic::compare) and a copy.
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(5).maximum(&n(10)), n(10));
        /// ```
        #[doc(alias = "max2")]
        #[must_use]
        fn maximum(&self, other: &Self) -> Self {
            if self.compare(other).is_lt() { other.duplicate() } else { self.duplicate() }
        }

        /// The sum, as `+`.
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
        /// assert_eq!(giant("2^^9 - 1").checked_add(&n(3))?, giant("2^^9 + 2"));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "add")]
        fn checked_add(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_add)
        }

        /// The difference, as `-`.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If it would be below zero.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^^9 + 7").checked_sub(&giant("2^^9"))?, n(7));
        /// assert!(n(3).checked_sub(&n(5)).is_err());
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "sub")]
        fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_sub)
        }

        /// The distance between two numbers.
        ///
        /// O(*n* + *t*).
        ///
        /// # Panics
        ///
        /// Only for the [general causes](Arithmetic#errors-and-panics).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(3).abs_diff(&n(5)), n(2));
        /// ```
        #[doc(alias = "absdif")]
        #[must_use]
        #[track_caller]
        fn abs_diff(&self, other: &Self) -> Self {
            binary(self, other, |a, b| Ok(a.abs_diff(b))).or_panic()
        }

        /// The product, as `*`.
        ///
        /// One product of coefficients and one sum of positions for each pair of terms, or one
        /// dense product where that is cheaper.
        ///
        /// # Errors
        ///
        /// If the result, or the number of pairs of terms, is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// let product = giant("2^(2^100) + 1").checked_mul(&giant("2^(2^100) - 1"))?;
        /// assert_eq!(product, giant("2^(2^101) - 1"));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "mul")]
        fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_mul)
        }

        /// The quotient rounded down, as `/`.
        ///
        /// Costs as [`div_rem`](Arithmetic::div_rem).
        ///
        /// # Errors
        ///
        /// If the divisor is zero, or the quotient is not compact.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(n(26).checked_div(&n(3))?, n(8));
        /// assert!(giant("2^(2^100)").checked_div(&n(3)).is_err()); // 0101...01, 2^100 bits long
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "divide")]
        fn checked_div(&self, divisor: &Self) -> Result<Self, Error> {
            binary(self, divisor, Nat::checked_div)
        }

        /// The remainder, as `%`. It needs no quotient, so it works for any giant if the divisor is
        /// a word, has small factors but for one, or is `2^k` or next to it.
        ///
        /// For a giant, one modular power for each term in the top levels of its tower: at most
        /// twice as many levels as the divisor has bits. Otherwise as
        /// [`div_rem`](Arithmetic::div_rem).
        ///
        /// # Errors
        ///
        /// If the divisor is zero. If the quotient is not compact and the divisor is a giant, or
        /// has to be factored and cannot be.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^^100").checked_rem(&n(1_000_000))?, n(948_736));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "remainder")]
        fn checked_rem(&self, divisor: &Self) -> Result<Self, Error> {
            binary(self, divisor, Nat::checked_rem)
        }

        /// The quotient rounded down, and the remainder.
        ///
        /// A few times *M(n)* on dense numbers. On giants, about the cost of multiplying the
        /// quotient by the divisor.
        ///
        /// # Panics
        ///
        /// Where [`checked_div_rem`](Arithmetic::checked_div_rem) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// let (a, b) = (giant("2^^6 + 5"), giant("2^(2^100) - 3"));
        /// assert_eq!((&a * &b + 7u64).div_rem(&b), (a, n(7)));
        /// ```
        #[doc(alias = "div_and_rem")]
        #[must_use]
        #[track_caller]
        fn div_rem(&self, divisor: &Self) -> (Self, Self) {
            self.checked_div_rem(divisor).or_panic()
        }

        /// As [`div_rem`](Arithmetic::div_rem), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the divisor is zero, or the quotient is not compact. A quotient of giants counts as
        /// not compact once it outweighs its operands twice over, by 2^14 terms or 2^19 bits, with
        /// no end in sight within the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(1).checked_div_rem(&n(0)).is_err());
        /// ```
        fn checked_div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
            let (quotient, remainder) =
                self.try_to_nat()?.checked_div_rem(&divisor.try_to_nat()?)?;
            Ok((raised(quotient)?, raised(remainder)?))
        }

        /// The remainder by `2^exponent - 1`, with no division.
        ///
        /// O(*n*), and one remainder of a position by the exponent for each term.
        ///
        /// # Errors
        ///
        /// If the exponent is zero, or a position's remainder cannot be had.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(1000).rem_mersenne(&n(7))?, n(1000 % 127));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "fastmod")]
        fn rem_mersenne(&self, exponent: &Self) -> Result<Self, Error> {
            binary(self, exponent, Nat::rem_mersenne)
        }
    };
}
