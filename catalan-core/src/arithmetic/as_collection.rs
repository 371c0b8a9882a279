//! A number as a collection of numbers.

macro_rules! collection_methods {
    () => {
        /// The children of the root in the multiway tree: the lengths of the runs of equal bits,
        /// each less one, lowest first. A bijection with lists.
        ///
        /// Linear in the nodes, or O(*n* + *t*) on a [`Nat`].
        ///
        /// # Errors
        ///
        /// If the members together are past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b111111_00_1_00).to_list()?, [1, 0, 1, 5].map(n));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn to_list(&self) -> Result<Vec<Self>, Error> {
            collections::to_list(self)
        }

        /// The inverse of [`to_list`](Arithmetic::to_list).
        ///
        /// Linear in the nodes, or one addition for each item on a [`Nat`].
        ///
        /// # Errors
        ///
        /// If the members together or the result are past the [`Limits`](crate::Limits), so an
        /// endless iterator is refused.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_list([1, 0, 1, 5].map(n))?, n(2020));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn from_list(items: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
            collections::from_list(items)
        }

        /// The running sums of [`to_list`](Arithmetic::to_list), in ascending order. A bijection
        /// with multisets, and what the paper calls `to_set`.
        ///
        /// One addition for each member.
        ///
        /// # Errors
        ///
        /// If the members together are past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(2020).to_multiset()?, [1, 1, 2, 7].map(n));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "list2set")]
        fn to_multiset(&self) -> Result<Vec<Self>, Error> {
            raise_all(collections::to_sums(&self.try_to_nat()?, Repeats::Kept)?)
        }

        /// The inverse of [`to_multiset`](Arithmetic::to_multiset). The members may come in any
        /// order.
        ///
        /// A sort of the members, then one subtraction for each.
        ///
        /// # Errors
        ///
        /// If the members together or the result are past the [`Limits`](crate::Limits), so an
        /// endless iterator is refused.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_multiset([7, 1, 2, 1].map(n))?, n(2020));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "set2list")]
        fn from_multiset(members: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
            raised(collections::from_sums(lower_all(members)?, Repeats::Kept)?)
        }

        /// The place of the highest bit of each run of equal bits, in ascending order. A bijection
        /// with sets, in which a set of few members is a small tree however large they are.
        ///
        /// One addition for each member.
        ///
        /// # Errors
        ///
        /// If the members together are past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b111111_00_1_00).to_set()?, [1, 2, 4, 10].map(n));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn to_set(&self) -> Result<Vec<Self>, Error> {
            raise_all(collections::to_sums(&self.try_to_nat()?, Repeats::Dropped)?)
        }

        /// The inverse of [`to_set`](Arithmetic::to_set). The members may come in any order, and
        /// one that repeats counts once.
        ///
        /// A sort of the members, then one subtraction for each.
        ///
        /// # Errors
        ///
        /// If the members together or the result are past the [`Limits`](crate::Limits), so an
        /// endless iterator is refused.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_set([10, 4, 2, 1, 4].map(n))?, n(2020));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn from_set(members: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
            raised(collections::from_sums(lower_all(members)?, Repeats::Dropped)?)
        }

        /// The places of the one bits, in ascending order. A bijection with sets, in which `&`, `|`
        /// and `^` are the set operations and a long interval is a small tree.
        ///
        /// One addition for each member.
        ///
        /// # Errors
        ///
        /// If the members together are past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(0b10110).to_bitset()?, [1, 2, 4].map(n));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn to_bitset(&self) -> Result<Vec<Self>, Error> {
            raise_all(collections::to_places(&self.try_to_nat()?)?)
        }

        /// The inverse of [`to_bitset`](Arithmetic::to_bitset). The members may come in any order,
        /// and one that repeats counts once.
        ///
        /// A sort of the members, then one term for each.
        ///
        /// # Errors
        ///
        /// If the members together or the result are past the [`Limits`](crate::Limits), so an
        /// endless iterator is refused.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_bitset([4, 1, 2].map(n))?, n(0b10110));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn from_bitset(members: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
            raised(collections::from_places(lower_all(members)?)?)
        }

        /// `2^self * (2 * tail + 1)`: a second bijection from pairs to the positive numbers.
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
        /// assert_eq!(n(3).cons(&n(2))?, n(40));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn cons(&self, tail: &Self) -> Result<Self, Error> {
            binary(self, tail, Nat::cons)
        }

        /// The inverse of [`cons`](Arithmetic::cons).
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the number is zero.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(40).decons()?, (n(3), n(2)));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn decons(&self) -> Result<(Self, Self), Error> {
            let (head, tail) = self.try_to_nat()?.decons()?;
            Ok((raised(head)?, raised(tail)?))
        }

        /// The first part of [`decons`](Arithmetic::decons): the exponent of two in the number.
        ///
        /// O(*n*).
        ///
        /// # Errors
        ///
        /// If the number is zero.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(40).hd()?, n(3));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn hd(&self) -> Result<Self, Error> {
            unary(self, Nat::hd)
        }

        /// The second part of [`decons`](Arithmetic::decons): half the odd part, rounded down.
        ///
        /// O(*n* + *t*).
        ///
        /// # Errors
        ///
        /// If the number is zero.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(40).tl()?, n(2));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn tl(&self) -> Result<Self, Error> {
            unary(self, Nat::tl)
        }
    };
}
