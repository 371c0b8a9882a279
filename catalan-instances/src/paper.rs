//! The four instances of Tarau's paper, under its names.

use std::sync::Arc;

use catalan_core::{Arithmetic, Catalan, Error};
use num_bigint::BigUint;

/// The paper's binary trees, with shared nodes that cache their parity.
///
/// `c`, `c_inv`, `clone` and the parity take constant time, and conversions take time in proportion
/// to the number of distinct nodes. This is the tree to use for giants.
///
/// ```
/// use catalan_core::{Arithmetic, Catalan, Nat};
/// use catalan_instances::T;
///
/// let full = (0..100).fold(T::e(), |tree, _| T::c(tree.clone(), tree));
/// assert_eq!(full.catsize(), Nat::from(100u64).exp2().pred());
/// ```
#[derive(Catalan)]
#[catalan(impl_std)]
pub struct T(Option<Arc<Node>>);

#[derive(Catalan)]
#[catalan(node)]
struct Node {
    head: T,
    tail: T,
    #[catalan(parity)]
    is_odd: bool,
}

impl T {
    /// The two subtrees, unless this is the empty tree. Takes constant time.
    ///
    /// ```
    /// use catalan_instances::T;
    ///
    /// assert_eq!(T::from(7).children(), Some((&T::from(2), &T::from(0))));
    /// ```
    #[must_use]
    pub fn children(&self) -> Option<(&Self, &Self)> {
        self.0.as_deref().map(|node| (&node.head, &node.tail))
    }
}

/// The paper's multiway trees. The children are the lengths, less one, of the number's runs of
/// equal bits, lowest first.
///
/// The parity takes constant time; `c` and `c_inv` move the root's children along.
///
/// ```
/// use catalan_instances::M;
///
/// assert_eq!(M::from(2020).0, [1, 0, 1, 5].map(M::from));
/// ```
#[derive(Catalan)]
#[catalan(impl_std)]
pub struct M(pub Vec<M>);

/// The paper's offset vectors: a Dyck word with 0 for each closing parenthesis and, for each opening
/// one, the number of pairs that it spans, its own included.
///
/// Every operation is at least linear in the number of nodes.
///
/// ```
/// use catalan_instances::P;
///
/// assert_eq!(P::from(24).offsets(), [3, 1, 0, 1, 0, 0, 2, 1, 0, 0]);
/// ```
#[derive(Catalan)]
#[catalan(offsets, impl_std)]
pub struct P(Vec<usize>);

impl P {
    /// Checks a vector of offsets, in time linear in its length.
    ///
    /// ```
    /// use catalan_instances::P;
    ///
    /// assert_eq!(P::new(vec![2, 1, 0, 0])?, P::from(3));
    /// assert_eq!(P::new(vec![2, 2, 0, 0]).unwrap_err().position(), Some(1));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the entries are not balanced or an offset is wrong, with the position of the fault.
    pub fn new(offsets: Vec<usize>) -> Result<Self, Error> {
        let vector = Self(offsets);
        vector.validate()?;
        Ok(vector)
    }

    /// The entries. See [`P`] for an example.
    #[must_use]
    pub fn offsets(&self) -> &[usize] {
        &self.0
    }
}

/// The paper's natural numbers: ordinary binary, as a Catalan family.
///
/// It stores every bit, so a result with more bits than the limits allow is refused, however small
/// its tree. `c` and `c_inv` are linear in the number of bits.
///
/// ```
/// use catalan_core::{Arithmetic, Catalan};
/// use catalan_instances::N;
///
/// let joined = N::c(N::from(100), N::from(200));
/// assert_eq!(joined.0.to_string(), "509595541291748219401674688561151");
/// assert!(N::checked_best_case(100).is_err());
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Catalan)]
#[catalan(transparent, impl_std(Debug, Display, FromStr))]
pub struct N(pub BigUint);
