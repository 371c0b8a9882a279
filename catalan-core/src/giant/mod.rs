//! Signed integers in any base: sums of rational multiples of products of powers.
//!
//! - [`trusted`] makes every value, sign and bound.
//! - [`search`] chooses which of its rules to try, and [`why`] shows those that ran.
//! - [`ops`], [`theory`] and [`text`] are the operations, built on its exact arithmetic.

mod formula;
mod ops;
mod search;
#[cfg(test)]
mod tests;
pub(crate) mod text;
mod theory;
mod traits;
mod trusted;
mod why;

pub use self::formula::Formula;
pub use self::ops::Recurrence;
pub use self::text::RoughSize;
pub use self::trusted::Giant;
pub use self::why::{Explanation, Reason};
