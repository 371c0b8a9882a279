//! Dyck words as lists of steps, or as strings of parentheses.

use super::codec::{Codec, Flat};
use crate::error::Error;
use crate::family::sequence::Sequence;
use crate::family::shape::Shape;
use crate::family::wrapper::Reading;
use crate::interchange::check_balanced;

/// One letter of a Dyck word.
pub trait Step {
    /// The opening or the closing step.
    fn new(opens: bool) -> Self;

    /// Whether this is the opening step.
    fn opens(&self) -> bool;
}

impl Step for bool {
    #[inline]
    fn new(opens: bool) -> Self {
        opens
    }

    #[inline]
    fn opens(&self) -> bool {
        *self
    }
}

/// The field of a `dyck` type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a Dyck word",
    label = "expected a list of steps",
    note = "use `Vec<bool>`, a `String` of parentheses, or a `Vec` of an enum with two variants \
            that derives `Catalan` with `#[catalan(step)]`",
    note = "a collection from another crate needs `#[catalan(list)]` on the field"
)]
pub trait DyckWord: Sized {
    /// How it stores a number.
    fn shape() -> impl Shape<Self>;
}

/// Reads a field as [`DyckWord`].
pub struct AsDyck;

impl<F: DyckWord> Reading<F> for AsDyck {
    #[inline]
    fn shape() -> impl Shape<F> {
        F::shape()
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sequence<Item: Step>> DyckWord for S {
    fn shape() -> impl Shape<Self> {
        Flat(StepList)
    }
}

#[diagnostic::do_not_recommend]
impl DyckWord for String {
    fn shape() -> impl Shape<Self> {
        Flat(Parentheses)
    }
}

struct StepList;

impl<S: Sequence<Item: Step>> Codec<S> for StepList {
    fn decode(&self, word: &S) -> Result<Vec<bool>, Error> {
        let steps: Vec<bool> = word.items().map(Step::opens).collect();
        check_balanced(&steps)?;
        Ok(steps)
    }

    fn encode(&self, steps: Vec<bool>) -> Result<S, Error> {
        Ok(S::from_items(steps.into_iter().map(Step::new)))
    }

    fn is_empty(&self, word: &S) -> bool {
        word.has_no_items()
    }

    fn copy(&self, word: &S) -> Result<S, Error> {
        Ok(word.rebuild(|step| Step::new(step.opens())))
    }

    fn same(&self, left: &S, right: &S) -> Option<bool> {
        Some(left.items().map(Step::opens).eq(right.items().map(Step::opens)))
    }
}

struct Parentheses;

impl Codec<String> for Parentheses {
    fn decode(&self, word: &String) -> Result<Vec<bool>, Error> {
        if let Some((position, other)) = word.char_indices().find(|(_, c)| !matches!(c, '(' | ')'))
        {
            return Err(Error::invalid(format_args!("expected a parenthesis, found {other:?}"))
                .at(position));
        }
        let steps: Vec<bool> = word.bytes().map(|byte| byte == b'(').collect();
        check_balanced(&steps)?;
        Ok(steps)
    }

    fn encode(&self, steps: Vec<bool>) -> Result<String, Error> {
        Ok(steps.into_iter().map(|opens| if opens { '(' } else { ')' }).collect())
    }

    fn is_empty(&self, word: &String) -> bool {
        word.is_empty()
    }

    fn copy(&self, word: &String) -> Result<String, Error> {
        Ok(word.clone())
    }

    fn same(&self, left: &String, right: &String) -> Option<bool> {
        Some(left == right)
    }
}
