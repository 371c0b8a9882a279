//! Counting.

macro_rules! counting_methods {
    () => {
        /// One.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::one(), n(1));
        /// ```
        #[must_use]
        fn one() -> Self {
            Self::c(Self::e(), Self::e())
        }

        /// Whether this is one.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(1).is_one());
        /// ```
        #[must_use]
        #[track_caller]
        fn is_one(&self) -> bool {
            self.to_nat().is_one()
        }

        /// Whether this is even.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(2).is_even());
        /// ```
        #[must_use]
        fn is_even(&self) -> bool {
            !self.is_odd()
        }

        /// Whether this is odd.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(1).is_odd());
        /// ```
        #[must_use]
        #[track_caller]
        fn is_odd(&self) -> bool {
            self.to_nat().low_bit()
        }

        /// The successor.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(1).succ(), n(2));
        /// ```
        #[must_use]
        #[track_caller]
        fn succ(self) -> Self {
            raised(self.to_nat().offset(1)).or_panic()
        }

        /// The predecessor.
        ///
        /// Constant time on average.
        ///
        /// # Panics
        ///
        /// Where [`checked_pred`](Arithmetic::checked_pred) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(2).pred(), n(1));
        /// ```
        #[must_use]
        #[track_caller]
        fn pred(self) -> Self {
            self.checked_pred().or_panic()
        }

        /// As [`pred`](Arithmetic::pred), with an error for a panic.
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
        /// assert!(n(0).checked_pred().is_err());
        /// ```
        fn checked_pred(self) -> Result<Self, Error> {
            unary(&self, |x| x.minus(&Nat::ONE))
        }

        /// Twice this.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(1).double(), n(2));
        /// ```
        #[must_use]
        #[track_caller]
        fn double(self) -> Self {
            unary(&self, |x| x.shifted_left(&Nat::ONE)).or_panic()
        }

        /// Half of this.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(3).half(), n(1));
        /// ```
        #[must_use]
        #[track_caller]
        fn half(self) -> Self {
            unary(&self, |x| x.shifted_right(&Nat::ONE)).or_panic()
        }

        /// Two to this power.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(3).exp2(), n(8));
        /// ```
        #[must_use]
        #[track_caller]
        fn exp2(self) -> Self {
            raised(Nat::power_of_two(self.to_nat())).or_panic()
        }

        /// The inverse of `exp2`.
        ///
        /// Constant time on average.
        ///
        /// # Errors
        ///
        /// Unless this is a power of two.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(8).log2()?, n(3));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn log2(self) -> Result<Self, Error> {
            unary(&self, |x| {
                x.exact_log2()
                    .ok_or_else(|| Error::domain("only a power of two has an exact logarithm"))
            })
        }

        /// The trailing zeros.
        ///
        /// Constant time on average.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(8).trailing_zeros(), n(3));
        /// ```
        #[must_use]
        #[track_caller]
        fn trailing_zeros(&self) -> Self {
            raised(self.to_nat().low_zeros()).or_panic()
        }
    };
}
