//! A number as its tree.

macro_rules! structure_methods {
    () => {
        /// The number of pairings in the object: its size in its family.
        ///
        /// O(*n* + *d*), so it can far exceed what memory could hold.
        ///
        /// # Panics
        ///
        /// Where [`checked_catsize`](Arithmetic::checked_catsize) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// let twins = Nat::best_case(101) + Nat::best_case(103);
        /// assert_eq!(twins.catsize(), n(10206));
        /// ```
        #[must_use]
        #[track_caller]
        fn catsize(&self) -> Nat {
            self.checked_catsize().or_panic()
        }

        /// As [`catsize`](Arithmetic::catsize), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the distinct subtrees outweigh the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(10_000).checked_catsize()?, n(13));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn checked_catsize(&self) -> Result<Nat, Error> {
            self.lower()?.size()
        }

        /// The longest and the shortest path to a leaf, in the binary and in the multiway tree.
        ///
        /// O(*n* + *d*).
        ///
        /// # Errors
        ///
        /// Where [`to_dag`](Arithmetic::to_dag) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// let depths = Nat::worst_case(5).depths()?;
        /// assert_eq!((depths.max_binary, depths.max_multiway), (5, 1));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn depths(&self) -> Result<Depths, Error> {
            Ok(self.lower()?.into_dag()?.depths())
        }

        /// The number of distinct subtrees other than the empty one: the nodes of
        /// [`to_dag`](Arithmetic::to_dag), which has twice as many edges.
        ///
        /// O(*n* + *d*).
        ///
        /// # Errors
        ///
        /// Where [`to_dag`](Arithmetic::to_dag) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(4).dag_size()?, 2);
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn dag_size(&self) -> Result<u64, Error> {
            Ok(self.to_dag()?.root().into())
        }

        /// The mirror image of the binary tree. It turns long dense numbers into tall towers and
        /// back.
        ///
        /// O(*n* + *d*).
        ///
        /// # Panics
        ///
        /// Where [`checked_dual`](Arithmetic::checked_dual) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(18).dual(), n(4_294_967_295));
        /// ```
        #[must_use]
        #[track_caller]
        fn dual(&self) -> Self {
            self.checked_dual().or_panic()
        }

        /// As [`dual`](Arithmetic::dual), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// assert_eq!(Nat::best_case(100).checked_dual()?, Nat::worst_case(100));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn checked_dual(&self) -> Result<Self, Error> {
            Self::raise(self.lower()?.mirrored()?)
        }

        /// The largest number of a given [`catsize`](Arithmetic::catsize): the tower `2^^size - 1`.
        ///
        /// Linear in the size.
        ///
        /// # Panics
        ///
        /// Where [`checked_best_case`](Arithmetic::checked_best_case) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::best_case(4), n(65535));
        /// ```
        #[doc(alias = "bestCase")]
        #[must_use]
        #[track_caller]
        fn best_case(size: usize) -> Self {
            Self::checked_best_case(size).or_panic()
        }

        /// As [`best_case`](Arithmetic::best_case), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// assert!(Nat::checked_best_case(usize::MAX).is_err());
        /// ```
        fn checked_best_case(size: usize) -> Result<Self, Error> {
            match lowered_zero::<Self>()? {
                Interchange::Number(_) => raised(Nat::checked_best_case(size)?),
                _ => Self::raise(Interchange::tallest(size)?),
            }
        }

        /// The number with as many nodes as bits: `size` alternating ones and zeros.
        ///
        /// Linear in the size.
        ///
        /// # Panics
        ///
        /// Where [`checked_worst_case`](Arithmetic::checked_worst_case) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::worst_case(5), n(0b10101));
        /// ```
        #[doc(alias = "worstCase")]
        #[must_use]
        #[track_caller]
        fn worst_case(size: usize) -> Self {
            Self::checked_worst_case(size).or_panic()
        }

        /// As [`worst_case`](Arithmetic::worst_case), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// assert!(Nat::checked_worst_case(usize::MAX).is_err());
        /// ```
        fn checked_worst_case(size: usize) -> Result<Self, Error> {
            Self::raise(Interchange::widest(size)?)
        }

        /// Applies `function` to `start` this many times.
        ///
        /// That many calls.
        ///
        /// # Errors
        ///
        /// If this number is past a `u64`, so that the loop could never end.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(4).iterated(n(1), Nat::exp2)?, n(65536));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn iterated<V>(&self, start: V, mut function: impl FnMut(V) -> V) -> Result<V, Error> {
            let times = u64::try_from(self.try_to_nat()?)?;
            (0..times).try_fold(start, |value, done| {
                crate::context::watch::poll("iteration", done, times).map(|()| function(value))
            })
        }
    };
}
