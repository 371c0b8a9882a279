//! The objects of one size.

macro_rules! enumeration_methods {
    () => {
        /// The Catalan number of this index: how many objects have that size.
        ///
        /// O(*M*(*k*) log *k*) for index *k*, as the result has about `2k` bits.
        ///
        /// # Errors
        ///
        /// If the result is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(14).catalan()?, n(2_674_440));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        #[doc(alias = "cat")]
        fn catalan(&self) -> Result<Self, Error> {
            unary(self, Nat::catalan)
        }

        /// All the objects of a size, in ascending order as numbers.
        /// [`enumerate`](Arithmetic::enumerate) gives them one at a time, in another order.
        ///
        /// A sort of that many numbers.
        ///
        /// # Errors
        ///
        /// If the objects together have more nodes than the [`Limits`](crate::Limits) allow, by
        /// default from size 14.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::catsized(3)?, [4, 5, 6, 7, 15].map(n));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn catsized(size: usize) -> Result<Vec<Self>, Error> {
            raise_all(numeric_order::ascending(size)?)
        }

        /// The objects of a size, lazily, in dictionary order of their Dyck words with "(" first.
        ///
        /// Linear in `size` for each object, with one held at a time.
        ///
        /// # Errors
        ///
        /// If `size` is past the [`Limits`](crate::Limits) or past what the family can hold.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// let words: Vec<_> = Nat::enumerate(2)?.map(|x| x.to_parens()).collect();
        /// assert_eq!(words, ["((()))", "(()())"]);
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn enumerate(size: usize) -> Result<Enumeration<Self>, Error> {
            Enumeration::new(size)
        }

        /// The place of this object in [`enumerate`](Arithmetic::enumerate) of its size, counting
        /// from zero.
        ///
        /// O(*M*(*k*) log² *k*) for an object of *k* nodes.
        ///
        /// # Errors
        ///
        /// If the tree, written out, is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_parens("((()())())")?.rank()?, n(6));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn rank(&self) -> Result<Nat, Error> {
            rank::rank(&self.to_dyck()?)
        }

        /// The object of a size that has this [`rank`](Arithmetic::rank).
        ///
        /// O(*M*(*k*) log² *k*) for size *k*.
        ///
        /// # Errors
        ///
        /// If `rank` is not below the number of such objects, or `size` is past the
        /// [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::unrank(4, &n(6))?.to_parens(), "((()())())");
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn unrank(size: usize, rank: &Nat) -> Result<Self, Error> {
            Self::raise(Interchange::Steps(rank::unrank(size, rank)?))
        }

        /// An object of a size, exactly uniform among them if `random` gives uniform 64-bit words.
        /// The same words give the same tree in every family.
        ///
        /// Linear in `size`, with about two words drawn for each node.
        ///
        /// # Errors
        ///
        /// If `size` is past the [`Limits`](crate::Limits), or `random` is stuck on words that must
        /// be rejected, such as zero.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// use std::hash::{BuildHasher, RandomState};
        ///
        /// let tree = Nat::random(1000, || RandomState::new().hash_one(0))?;
        /// assert_eq!(tree.catsize(), n(1000));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn random(size: usize, mut random: impl FnMut() -> u64) -> Result<Self, Error> {
            Self::raise(Interchange::Steps(sample::random_word(size, &mut random)?))
        }
    };
}
