//! What makes a type a family, and the list of families by name.

pub(crate) mod bijection;
#[macro_use]
mod declare;
mod registry;
#[cfg(feature = "serde")]
pub(crate) mod serde;

pub(crate) use bijection::Bijection;
pub use registry::Family;
