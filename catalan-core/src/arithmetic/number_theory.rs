//! Divisors, primes, decimal digits and the Syracuse function.

macro_rules! number_theory_methods {
    () => {
        /// The greatest common divisor, zero for two zeros.
        ///
        /// O(*n*²) on dense numbers. On giants, one [remainder](Arithmetic::checked_rem) for each
        /// step of Euclid's algorithm.
        ///
        /// # Panics
        ///
        /// Where [`checked_gcd`](Arithmetic::checked_gcd) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^^100 - 1").gcd(&n(45)), n(15));
        /// ```
        #[must_use]
        #[track_caller]
        fn gcd(&self, other: &Self) -> Self {
            self.checked_gcd(other).or_panic()
        }

        /// As [`gcd`](Arithmetic::gcd), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If one of those remainders cannot be had, or the work is past the
        /// [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(12).checked_gcd(&n(18))?, n(6));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn checked_gcd(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_gcd)
        }

        /// The least common multiple, zero if either number is.
        ///
        /// Costs a [`gcd`](Arithmetic::gcd), a quotient and a product.
        ///
        /// # Panics
        ///
        /// Where [`checked_lcm`](Arithmetic::checked_lcm) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^^9").lcm(&n(12)), giant("3 * 2^^9"));
        /// ```
        #[must_use]
        #[track_caller]
        fn lcm(&self, other: &Self) -> Self {
            self.checked_lcm(other).or_panic()
        }

        /// As [`lcm`](Arithmetic::lcm), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If one of those three fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(12).checked_lcm(&n(18))?, n(36));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn checked_lcm(&self, other: &Self) -> Result<Self, Error> {
            binary(self, other, Nat::checked_lcm)
        }

        /// Whether the number is prime. The answer is proved below 2^64, for `2^p - 1`, and
        /// whenever it is `false`. Any other `true` is that of the Baillie-PSW test, which no known
        /// composite passes.
        ///
        /// A search for a small factor, then about 3*n* modular products.
        ///
        /// # Errors
        ///
        /// If the number has no small factor and the test would be past the
        /// [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert!(giant("2^127 - 1").is_prime()?);
        /// assert!(!giant("2^^100 + 5").is_prime()?); // a multiple of 3
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "isProbablyPrime")]
        fn is_prime(&self) -> Result<bool, Error> {
            self.try_to_nat()?.is_prime()
        }

        /// The Miller-Rabin test, with bases made from the words that `random` gives, as `||
        /// rng.next_u64()` does. A composite passes with a chance below `4^-rounds`.
        ///
        /// About *n* modular products a round.
        ///
        /// # Errors
        ///
        /// For no rounds, and as [`is_prime`](Arithmetic::is_prime).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// let mut state = 1u64;
        /// let mut random = || {
        ///     state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        ///     state
        /// };
        /// assert!(n(97).miller_rabin(20, &mut random)?);
        /// assert!(!n(561).miller_rabin(20, &mut random)?);
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "oddPrime")]
        fn miller_rabin(&self, rounds: u32, random: impl FnMut() -> u64) -> Result<bool, Error> {
            self.try_to_nat()?.miller_rabin(rounds, random)
        }

        /// Whether `2^self - 1` is prime.
        ///
        /// `self` squarings of `self` bits each, unless `self` is composite or a small factor turns
        /// up.
        ///
        /// # Errors
        ///
        /// If that work is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(521).lucas_lehmer()?);
        /// assert!(!n(11).lucas_lehmer()?);
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn lucas_lehmer(&self) -> Result<bool, Error> {
            self.try_to_nat()?.lucas_lehmer()
        }

        /// The exact number of decimal digits, one for zero, without writing the number out.
        ///
        /// Logarithms as long as the result. A number very near a power of ten is compared with
        /// that power.
        ///
        /// # Errors
        ///
        /// If the count itself has more bits than 1/256 of the [`Limits`](crate::Limits), as from
        /// `2^^7` up.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^136279841 - 1").digits()?, n(41_024_320));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn digits(&self) -> Result<Self, Error> {
            unary(self, Nat::digits)
        }

        /// The number that the first `count` decimal digits make, or all of them if there are
        /// fewer.
        ///
        /// As [`digits`](Arithmetic::digits), and about √`count` products of `count` digits.
        ///
        /// # Errors
        ///
        /// Where [`digits`](Arithmetic::digits) fails, for a count of zero, and for over 100,000
        /// digits of a number that is too long to write out.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// # let giant = |text: &str| text.parse::<Nat>().unwrap();
        /// assert_eq!(giant("2^(2^100)").leading_digits(12)?, n(228_536_769_422));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn leading_digits(&self, count: usize) -> Result<Self, Error> {
            unary(self, |x| x.leading_digits(count))
        }

        /// One step of the Collatz map from odd number to odd number, with `k` standing for `2k +
        /// 1`.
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
        /// assert_eq!(n(2019).syracuse()?, n(3029));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn syracuse(&self) -> Result<Self, Error> {
            unary(self, Nat::syracuse)
        }

        /// This number and its images under [`syracuse`](Arithmetic::syracuse), up to zero or the
        /// first error.
        ///
        /// One step for each item, when it is asked for.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// let orbit: Result<Vec<Nat>, _> = n(11).syracuse_orbit().collect();
        /// assert_eq!(orbit?, [11, 17, 26, 2, 0].map(n));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "nsyr")]
        fn syracuse_orbit(&self) -> SyracuseOrbit<Self> {
            SyracuseOrbit::new(self)
        }
    };
}
