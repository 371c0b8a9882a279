//! The bodies of the traits that `impl_std` generates, but for [`super::text`].
//!
//! These have no way to report an error, so the limits and cancellation do not apply to them. They
//! never need the engine, and take time in proportion to the memory that the value occupies.

use std::hash::{Hash, Hasher};

use super::Shape;
use crate::context::watch::unhindered;
use crate::error::{Error, OrPanic};
use crate::family::catalan::Catalan;
use crate::interchange::Interchange;
use crate::nat::Nat;

/// `PartialEq`.
#[inline]
pub fn eq<T: Catalan>(left: &T, right: &T) -> bool {
    T::shape().equal(left, right)
}

/// `Hash`. All invalid values hash alike.
pub fn hash<T: Catalan>(value: &T, state: &mut impl Hasher) {
    canonical(&T::shape(), value).ok().hash(state);
}

/// `FromStr`.
///
/// # Errors
/// If `text` is not a number, or the number does not fit the type.
pub fn parse<T: Catalan>(text: &str) -> Result<T, Error> {
    T::raise(Interchange::Number(text.parse()?))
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

pub(super) fn equal_forms<T, S: Shape<T> + ?Sized>(shape: &S, left: &T, right: &T) -> bool {
    canonical(shape, left).or_panic() == canonical(shape, right).or_panic()
}

/// A form that two values of one type have in common exactly when they are equal.
#[derive(PartialEq, Hash)]
enum Canonical {
    Steps(Vec<bool>),
    Pairs(Vec<[u32; 2]>),
    Number(Nat),
}

fn canonical<T, S: Shape<T> + ?Sized>(shape: &S, value: &T) -> Result<Canonical, Error> {
    Ok(match unhindered(|| shape.lower(value))? {
        Interchange::Steps(steps) => Canonical::Steps(steps),
        // Folding keeps the nodes in order of first appearance. Sharing does not affect that order,
        // since it only makes a walk skip subtrees that have already appeared.
        Interchange::Graph(dag) => Canonical::Pairs(dag.folded().pairs().to_vec()),
        Interchange::Number(number) => Canonical::Number(number),
    })
}
