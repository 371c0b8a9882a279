//! The bodies of the traits that `impl_std` generates, but for [`super::text`].
//!
//! These have no way to report an error, so the limits and cancellation do not apply to them. They
//! never need the engine, and take time in proportion to the memory that the value occupies.

use std::hash::{Hash, Hasher};

use crate::error::{ErrorKind, OrPanic};
use crate::family::catalan::Catalan;
use crate::family::shape::Shape;
use crate::family::tree::binary::{Binary, dismantle_node};
use crate::family::tree::pair::Pair;

/// `PartialEq`.
#[inline]
pub fn eq<T: Catalan>(left: &T, right: &T) -> bool {
    T::shape().equal(left, right)
}

/// `Hash`. Values that are invalid for good hash alike.
///
/// # Panics
/// If the value cannot be read now but might be later, when it would hash differently.
pub fn hash<T: Catalan>(value: &T, state: &mut impl Hasher) {
    let canonical = match T::shape().canonical(value) {
        Err(error) if error.kind() == ErrorKind::Invalid && !T::shape().has_cells() => None,
        outcome => Some(outcome.or_panic()),
    };
    canonical.hash(state);
}

/// `Drop`. A trait of its own for the sake of its message.
#[diagnostic::on_unimplemented(
    message = "the `Drop` of `{Self}` needs bounds that the type does not declare",
    label = "a `Drop` impl cannot add bounds of its own",
    note = "declare them on the type: `A: Default + Clone` for a parameter in a skipped field, \
            `T: Catalan` for a wrapped family"
)]
pub trait Dismantle {
    /// Empties the value far enough that dropping it does not recurse.
    fn dismantle(&mut self);
}

#[diagnostic::do_not_recommend]
impl<T: Catalan> Dismantle for T {
    #[inline]
    fn dismantle(&mut self) {
        T::shape().dismantle(self);
    }
}

/// `Drop` for a `node` of the tree `T`, which is inferred.
#[diagnostic::on_unimplemented(
    message = "the `Drop` of `{Self}` needs bounds that the type does not declare, or children \
               behind pointers",
    label = "a `Drop` impl cannot add bounds of its own",
    note = "declare `A: Default + Clone` on the type for a parameter in a skipped field; the node \
            of an arena needs no `Drop`"
)]
pub trait DismantleNode<T> {
    /// Empties the children far enough that dropping them does not recurse.
    fn dismantle(&mut self);
}

#[diagnostic::do_not_recommend]
impl<T: Binary, N: Pair<T>> DismantleNode<T> for N {
    #[inline]
    fn dismantle(&mut self) {
        dismantle_node(self);
    }
}
