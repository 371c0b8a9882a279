//! A number as a truth table.

macro_rules! truth_table_methods {
    () => {
        /// The truth table of variable `index`, counting from zero, among so many `variables`. A
        /// table has `2^variables` bits, of which bit 0 is the row where every variable is true.
        /// Combine tables with `&`, `|`, `^` and [`not_within`](Arithmetic::not_within).
        ///
        /// Linear in the result, which has `2^index` runs of ones however many variables there are.
        ///
        /// # Errors
        ///
        /// If `index` is not below `variables`, or the result is past the
        /// [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::var(&n(3), &n(0))?, n(0b0000_1111));
        /// assert_eq!(Nat::var(&n(3), &n(2))?, n(0b0101_0101));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn var(variables: &Self, index: &Self) -> Result<Self, Error> {
            binary(variables, index, Nat::var)
        }

        /// The truth table of a formula in conjunctive normal form. Literals are as in DIMACS
        /// files: `k` is [`var`](Arithmetic::var) of index `k - 1`, and `-k` its negation. The
        /// result is zero if nothing satisfies the formula, and its
        /// [`popcount`](Arithmetic::popcount) is the number of assignments that do.
        ///
        /// One pass over the table for each clause. A clause has `2^f` runs, where *f* counts the
        /// variables that it skips before its last.
        ///
        /// # Errors
        ///
        /// If a literal names no variable, with the index of its clause as the
        /// [`position`](Error::position), or if the table is past the [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// let exclusive_or = Nat::cnf(&n(2), [[1, 2], [-1, -2]])?;
        /// assert_eq!(exclusive_or, n(0b0110));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn cnf(
            variables: &Self,
            clauses: impl IntoIterator<Item: AsRef<[i32]>>,
        ) -> Result<Self, Error> {
            raised(Nat::cnf(&variables.try_to_nat()?, clauses)?)
        }
    };
}
