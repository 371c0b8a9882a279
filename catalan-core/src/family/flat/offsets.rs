//! The paper's offset vectors: a Dyck word in which each closing step is 0, and each opening step
//! is the number of pairs that it spans, its own included.

use std::any::type_name;

use num_traits::{PrimInt, Unsigned};

use super::codec::{Codec, Flat};
use super::steps;
use crate::error::{Error, ErrorKind};
use crate::family::sequence::Sequence;
use crate::family::shape::Shape;
use crate::family::wrapper::Reading;
use crate::interchange::check_balanced;

/// The field of an `offsets` type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an offset vector",
    label = "expected a list of unsigned integers",
    note = "use a `Vec`, `VecDeque` or slice of `u8`, `u16`, `u32`, `u64`, `u128` or `usize`",
    note = "a collection from another crate needs `#[catalan(list)]` on the field"
)]
pub trait OffsetVector: Sized {
    /// How it stores a number.
    fn shape() -> impl Shape<Self>;
}

/// Reads a field as [`OffsetVector`].
pub struct AsOffsets;

impl<F: OffsetVector> Reading<F> for AsOffsets {
    #[inline]
    fn shape() -> impl Shape<F> {
        F::shape()
    }
}

#[diagnostic::do_not_recommend]
impl<S: Sequence<Item: PrimInt + Unsigned>> OffsetVector for S {
    fn shape() -> impl Shape<Self> {
        Flat(Offsets)
    }
}

struct Offsets;

impl<U: PrimInt, S: Sequence<Item = U>> Codec<S> for Offsets {
    fn decode(&self, vector: &S) -> Result<Vec<bool>, Error> {
        let steps: Vec<bool> = vector.items().map(|offset| !offset.is_zero()).collect();
        check_balanced(&steps)?;
        for (position, (found, expected)) in vector.items().zip(offsets(&steps)).enumerate() {
            if found.to_usize() != Some(expected) {
                let reason = format_args!("the offset to the matching 0 should be {expected}");
                return Err(Error::invalid(reason).at(position));
            }
        }
        Ok(steps)
    }

    fn encode(&self, steps: Vec<bool>) -> Result<S, Error> {
        let overflow = |offset| {
            let reason = format_args!("the offset {offset} is too large for {}", type_name::<U>());
            Error::new(ErrorKind::TooLarge, reason)
        };
        let narrow = |offset| U::from(offset).ok_or_else(|| overflow(offset));
        let entries: Vec<U> = offsets(&steps).map(narrow).collect::<Result<_, _>>()?;
        Ok(S::from_items(entries.into_iter()))
    }

    fn is_empty(&self, vector: &S) -> bool {
        vector.has_no_items()
    }

    fn copy(&self, vector: &S) -> Result<S, Error> {
        Ok(vector.rebuild(|&offset| offset))
    }

    fn same(&self, left: &S, right: &S) -> Option<bool> {
        Some(left.items().eq(right.items()))
    }
}

fn offsets(steps: &[bool]) -> impl Iterator<Item = usize> {
    let spans = steps::ends(steps).into_iter().enumerate();
    spans.map(|(position, end)| if steps[position] { (end - position) / 2 } else { 0 })
}
