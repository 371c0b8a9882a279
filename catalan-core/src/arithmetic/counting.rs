//! The operations that edit a value where it is, by whatever means its shape has.

macro_rules! counting_methods {
    () => {
        /// One. Takes constant time.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::one(), n(1));
        /// ```
        #[doc(alias = "u")]
        #[inline]
        #[must_use]
        fn one() -> Self {
            let shape = Self::shape();
            shape.c(shape.e(), shape.e()).and_then(finished).or_panic()
        }

        /// Whether this is one.
        ///
        /// Constant time on a pointer tree, and linear in the nodes on a flat type.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(1).is_one());
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family.
        #[doc(alias = "u_")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn is_one(&self) -> bool {
            Self::shape().is_one(self).or_panic()
        }

        /// Whether this is even. Costs what [`is_odd`](Arithmetic::is_odd) does.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(0).is_even());
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family.
        #[doc(alias = "even_")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn is_even(&self) -> bool {
            !self.is_odd()
        }

        /// Whether this is odd, which it is when it has an odd number of runs of equal bits.
        ///
        /// Constant time on [`Nat`], a rose tree, or a binary tree that caches its parity. Any other
        /// binary tree walks its right spine, and a flat type reads all its nodes.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(0b101).is_odd());
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family.
        #[doc(alias = "odd_")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn is_odd(&self) -> bool {
            Self::shape().is_odd(self).or_panic()
        }

        /// The next number.
        ///
        /// Works in place. On a pointer tree it visits about two nodes on average, and at most one
        /// for each level of the tower (log* of the number), finding the parity of each. On a flat
        /// type it is linear in the nodes, and on [`Nat`] in the dense bits and terms.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(41).succ(), n(42));
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family, or the family cannot hold the result.
        #[doc(alias = "s")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn succ(mut self) -> Self {
            Self::shape().count(&mut self, Direction::Up).or_panic();
            finished(self).or_panic()
        }

        /// The previous number. Costs what [`succ`](Arithmetic::succ) does.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(42).pred(), n(41));
        /// ```
        ///
        /// # Panics
        ///
        /// Where [`checked_pred`](Arithmetic::checked_pred) fails.
        #[doc(alias = "s′")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn pred(self) -> Self {
            self.checked_pred().or_panic()
        }

        /// As [`pred`](Arithmetic::pred), with an error for a panic, at the same cost.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(0).checked_pred().is_err());
        /// ```
        ///
        /// # Errors
        ///
        /// For zero.
        #[inline]
        fn checked_pred(mut self) -> Result<Self, Error> {
            Self::shape().count(&mut self, Direction::Down)?;
            finished(self)
        }

        /// Twice this.
        ///
        /// Works in place, at the cost of [`succ`](Arithmetic::succ) and a few [`c`](Catalan::c).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(21).double(), n(42));
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family, or the family cannot hold the result.
        #[doc(alias = "db")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn double(mut self) -> Self {
            Self::shape().scale(&mut self, Scale::Double).or_panic();
            finished(self).or_panic()
        }

        /// Half of this, rounded down.
        ///
        /// Works in place, at the cost of [`succ`](Arithmetic::succ) and a few [`c`](Catalan::c).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(43).half(), n(21));
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family, or the family cannot hold the result.
        #[doc(alias = "hf")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn half(mut self) -> Self {
            Self::shape().scale(&mut self, Scale::Half).or_panic();
            finished(self).or_panic()
        }

        /// Two to this power.
        ///
        /// Works in place, at the cost of [`succ`](Arithmetic::succ) and a few [`c`](Catalan::c).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(2).exp2().exp2().exp2(), n(65536));
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family, or the family cannot hold the result.
        #[inline]
        #[must_use]
        #[track_caller]
        fn exp2(mut self) -> Self {
            Self::shape().scale(&mut self, Scale::Exp2).or_panic();
            finished(self).or_panic()
        }

        /// The inverse of [`exp2`](Arithmetic::exp2). To round down, use [`ilog2`](Arithmetic::ilog2).
        ///
        /// Works in place, at the cost of [`succ`](Arithmetic::succ) and a few [`c`](Catalan::c).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(1024).log2()?, n(10));
        /// assert!(n(1000).log2().is_err());
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        ///
        /// # Errors
        ///
        /// Unless this is a power of two.
        #[inline]
        fn log2(mut self) -> Result<Self, Error> {
            Self::shape().scale(&mut self, Scale::Log2)?;
            finished(self)
        }

        /// How many times two divides this; 0 for zero.
        ///
        /// Costs a parity, a copy of the head, and a [`succ`](Arithmetic::succ).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(40).trailing_zeros(), n(3));
        /// ```
        ///
        /// # Panics
        ///
        /// If `self` is not a member of its family.
        #[doc(alias = "trailingZeros")]
        #[inline]
        #[must_use]
        #[track_caller]
        fn trailing_zeros(&self) -> Self {
            Self::shape().trailing_zeros(self).and_then(finished).or_panic()
        }

        /// The numbers 0, 1, 2 and so on. Each costs a copy and a [`succ`](Arithmetic::succ).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(Nat::naturals().take(3).eq([n(0), n(1), n(2)]));
        /// ```
        #[inline]
        #[must_use]
        fn naturals() -> impl Iterator<Item = Self> {
            let mut counter = None;
            std::iter::repeat_with(move || {
                let shape = Self::shape();
                let number = match &mut counter {
                    Some(number) => shape.count(number, Direction::Up).map(|()| number).or_panic(),
                    None => counter.insert(shape.e()),
                };
                finished(shape.duplicate(number)).or_panic()
            })
        }
    };
}
