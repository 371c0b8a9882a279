//! From one family to another, and to text.

macro_rules! conversion_methods {
    () => {
        /// The number that this object is.
        ///
        /// Linear in the nodes, a shared one counting once. A node with *k* distinct giant children
        /// takes *k*² terms, as each position sums those below it.
        ///
        /// # Panics
        ///
        /// Where [`try_to_nat`](Arithmetic::try_to_nat) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::worst_case(6).to_nat(), n(42));
        /// ```
        #[doc(alias = "n")]
        #[must_use]
        #[track_caller]
        fn to_nat(&self) -> Nat {
            self.try_to_nat().or_panic()
        }

        /// As [`to_nat`](Arithmetic::to_nat), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the value is not a member of its family, or the number is past the
        /// [`Limits`](crate::Limits).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(42).try_to_nat()?, n(42));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn try_to_nat(&self) -> Result<Nat, Error> {
            self.lower()?.into_nat()
        }

        /// The object that is this number.
        ///
        /// Linear in the nodes, or in *d* for a family that shares them.
        ///
        /// # Panics
        ///
        /// Where [`try_from_nat`](Arithmetic::try_from_nat) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_nat(&n(42)).to_parens(), "(()()()()()())");
        /// ```
        #[must_use]
        #[track_caller]
        fn from_nat(number: &Nat) -> Self {
            Self::try_from_nat(number).or_panic()
        }

        /// As [`from_nat`](Arithmetic::from_nat), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the family cannot hold the tree. That is checked before it is built.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::try_from_nat(&n(42))?, n(42));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn try_from_nat(number: &Nat) -> Result<Self, Error> {
            raised(number.clone())
        }

        /// The same number as an object of another family.
        ///
        /// Linear in the nodes, or in *d* if both families share them.
        ///
        /// # Panics
        ///
        /// Where [`try_view`](Arithmetic::try_view) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// let same: Nat = n(42).view();
        /// assert_eq!(same, n(42));
        /// ```
        #[must_use]
        #[track_caller]
        fn view<U: Catalan>(&self) -> U {
            self.try_view::<U>().or_panic()
        }

        /// As [`view`](Arithmetic::view), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the value is not a member of its family, or the other family cannot hold it.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(42).try_view::<Nat>()?, n(42));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn try_view<U: Catalan>(&self) -> Result<U, Error> {
            U::raise(self.lower()?)
        }

        /// The multiway tree as balanced parentheses, the root's pair included.
        ///
        /// Linear in the nodes.
        ///
        /// # Panics
        ///
        /// Where [`try_to_parens`](Arithmetic::try_to_parens) fails.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(24).to_parens(), "((()())(()))");
        /// ```
        #[doc(alias = "catShow")]
        #[must_use]
        #[track_caller]
        fn to_parens(&self) -> String {
            self.try_to_parens().or_panic()
        }

        /// As [`to_parens`](Arithmetic::to_parens), with an error for a panic.
        ///
        /// The cost is the same.
        ///
        /// # Errors
        ///
        /// If the tree has more nodes than [`Limits::max_nodes`](crate::Limits::max_nodes).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// let twins = Nat::best_case(5001) + Nat::best_case(5003); // 25 million nodes
        /// assert!(twins.try_to_parens().is_err());
        /// ```
        fn try_to_parens(&self) -> Result<String, Error> {
            self.to_dyck().map(|steps| interchange::parens::write(&steps))
        }

        /// Reads what [`to_parens`](Arithmetic::to_parens) writes. White space is ignored.
        ///
        /// Linear in the text.
        ///
        /// # Errors
        ///
        /// If the text is not one balanced outer pair, with the byte at fault.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_parens("((()()) (()))")?, n(24));
        /// assert_eq!(Nat::from_parens("())").unwrap_err().position(), Some(2));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn from_parens(text: &str) -> Result<Self, Error> {
            Self::raise(Interchange::Steps(interchange::parens::read(text)?))
        }

        /// The Dyck word: `c(x, y)` is `true`, the word of `x`, `false`, the word of `y`.
        ///
        /// Linear in the nodes.
        ///
        /// # Errors
        ///
        /// If the tree has more nodes than [`Limits::max_nodes`](crate::Limits::max_nodes).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(n(3).to_dyck()?, [true, true, false, false]);
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn to_dyck(&self) -> Result<Vec<bool>, Error> {
            self.lower()?.into_steps()
        }

        /// The inverse of [`to_dyck`](Arithmetic::to_dyck).
        ///
        /// Linear in the word.
        ///
        /// # Errors
        ///
        /// If the word is not balanced, with the step at fault.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert_eq!(Nat::from_dyck(&[true, false, true, false])?, n(2));
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn from_dyck(steps: &[bool]) -> Result<Self, Error> {
            interchange::check_balanced(steps)?;
            Self::raise(Interchange::Steps(steps.to_vec()))
        }

        /// The binary tree with equal subtrees folded into one.
        ///
        /// Linear in the nodes, a shared one counting once.
        ///
        /// # Errors
        ///
        /// If it has more nodes than [`Limits::max_nodes`](crate::Limits::max_nodes).
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// assert_eq!(Nat::best_case(100).to_dag()?.pairs().len(), 100);
        /// # Ok::<(), catalan_core::Error>(())
        /// ```
        fn to_dag(&self) -> Result<Dag, Error> {
            Ok(self.lower()?.into_dag()?.folded())
        }

        /// Checks that a value built directly, such as a `Vec<bool>`, is a member of its family.
        ///
        /// Linear in the nodes.
        ///
        /// # Errors
        ///
        /// If it is not, with the position of the fault where there is one.
        ///
        /// ```
        /// # use catalan_core::{Arithmetic, Nat};
        /// # let n = |value: u64| Nat::from(value);
        /// assert!(n(42).validate().is_ok());
        /// ```
        fn validate(&self) -> Result<(), Error> {
            self.lower().map(drop)
        }
    };
}
