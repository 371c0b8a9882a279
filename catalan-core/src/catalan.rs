//! The trait that makes a type a number system.

use crate::form::{Form, fold_steps};
use crate::{Error, Limits};

/// A family of objects with an empty one and a pairing that reaches every other exactly once.
pub trait Catalan: Sized {
    /// The empty object, which is zero.
    fn e() -> Self;

    /// The pairing.
    fn c(head: Self, tail: Self) -> Self;

    /// The inverse of the pairing, or `None` for the empty object.
    fn c_inv(self) -> Option<(Self, Self)>;

    /// Whether this is the empty object.
    fn is_e(&self) -> bool;

    /// A copy.
    #[must_use]
    fn duplicate(&self) -> Self;

    #[doc(hidden)]
    fn lower(&self) -> Result<Form, Error> {
        let (mut steps, mut tails, mut current) = (Vec::new(), Vec::new(), self.duplicate());
        loop {
            if let Some((head, tail)) = current.c_inv() {
                Limits::current().check_nodes("the tree", steps.len() as u64 / 2)?;
                steps.push(true);
                tails.push(tail);
                current = head;
            } else if let Some(tail) = tails.pop() {
                steps.push(false);
                current = tail;
            } else {
                return Ok(Form::Steps(steps));
            }
        }
    }

    #[doc(hidden)]
    fn raise(form: Form) -> Result<Self, Error> {
        fold_steps(&form.into_steps()?, Self::e, |head, tail| Ok(Self::c(head, tail)))
    }
}
