//! Powers and roots.

macro_rules! power_methods {
    () => {
        /// The number times itself.
        ///
        /// Costs as [`checked_mul`](Arithmetic::checked_mul).
        ///
        /// # Panics
        ///
        /// Where [`checked_mul`](Arithmetic::checked_mul) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^(2^100)").square(), giant("2^(2^101)"));
        /// ```
        #[must_use]
        #[track_caller]
        fn square(&self) -> Self {
            unary(self, |x| x.checked_mul(x)).or_panic()
        }

        /// The power, with `0^0 = 1`. For the bases 0, 1 and `2^k` the exponent may be a giant.
        ///
        /// About the cost of squaring a number half the size of the result.
        ///
        /// # Panics
        ///
        /// Where [`checked_pow`](Arithmetic::checked_pow) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(n(4).pow(&giant("2^100")), giant("2^(2^101)"));
        /// ```
        #[must_use]
        #[track_caller]
        fn pow(&self, exponent: &Self) -> Self {
            self.checked_pow(exponent).or_panic()
        }

        /// As [`pow`](Arithmetic::pow), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert!(n(3).checked_pow(&giant("2^100")).is_err());
        /// ```
        fn checked_pow(&self, exponent: &Self) -> Result<Self, Error> {
            binary(self, exponent, Nat::checked_pow)
        }

        /// The tower `self^self^...^self` of `height` levels, which is 1 for none.
        ///
        /// Linear in the height for a base `2^k`; any other passes the limits within a few levels.
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(2).tetrate(&n(4))?, n(65536));
        /// assert!(n(3).tetrate(&n(5)).is_err());
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn tetrate(&self, height: &Self) -> Result<Self, Error> {
            binary(self, height, Nat::tetrate)
        }

        /// `self^exponent % modulus`, also for a giant base or exponent.
        ///
        /// One modular product for each bit of the exponent. A giant exponent is first
        /// [reduced](Arithmetic::checked_rem) to about the size of the modulus.
        ///
        /// # Panics
        ///
        /// Where [`checked_modpow`](Arithmetic::checked_modpow) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(n(3).modpow(&n(3), &n(10)), n(7));
        /// assert_eq!(n(3).modpow(&giant("2^^100"), &n(7)), n(4));
        /// ```
        #[doc(alias = "modPow")]
        #[must_use]
        #[track_caller]
        fn modpow(&self, exponent: &Self, modulus: &Self) -> Self {
            self.checked_modpow(exponent, modulus).or_panic()
        }

        /// As [`modpow`](Arithmetic::modpow), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the modulus is zero, if a giant exponent needs its factors and they cannot be found,
        /// or if the work is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(3).checked_modpow(&n(3), &n(0)).is_err());
        /// ```
        fn checked_modpow(&self, exponent: &Self, modulus: &Self) -> Result<Self, Error> {
            let modulus = modulus.try_to_nat()?;
            binary(self, exponent, |base, exponent| base.checked_modpow(exponent, &modulus))
        }

        /// The square root, rounded down.
        ///
        /// A few times *M(n)* on dense numbers. On giants, about the cost of squaring the result.
        ///
        /// # Panics
        ///
        /// Where [`checked_isqrt`](Arithmetic::checked_isqrt) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(n(101).isqrt(), n(10));
        /// assert_eq!(giant("2^^7 + 5").square().isqrt(), giant("2^^7 + 5"));
        /// ```
        #[must_use]
        #[track_caller]
        fn isqrt(&self) -> Self {
            self.checked_isqrt().or_panic()
        }

        /// As [`isqrt`](Arithmetic::isqrt), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the root is not compact, in the sense of
        /// [`checked_div_rem`](Arithmetic::checked_div_rem).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert!(giant("2^(2^100 + 1)").checked_isqrt().is_err());
        /// ```
        fn checked_isqrt(&self) -> Result<Self, Error> {
            unary(self, Nat::checked_isqrt)
        }
    };
}
