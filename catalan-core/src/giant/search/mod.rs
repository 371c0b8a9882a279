//! Chooses which rules to try and in what order, remembers their answers, and gives up in time.
//!
//! Nothing here can make a value, a sign or a bound. A fault costs a refusal, never a wrong number.

mod advice;
mod ladder;
mod questions;
mod ratios;
mod ties;
mod work;

pub(super) use self::advice::{
    moves, pay_for_opening, precision_for_ratio, precision_for_sum, precisions,
};
pub(super) use self::ladder::{attempt, either, or_else};
pub(super) use self::questions::{race, relation};
pub(super) use self::ties::sign;
pub(super) use self::work::{check_memory, deeper, operation, rationed, sparingly};
use crate::error::Error;

pub(super) fn open_sign() -> Error {
    Error::intractable(
        "cannot tell which is larger: the numbers are too large to hold, and too close for any \
         bound here to part them",
    )
}
