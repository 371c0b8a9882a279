//! Counting, listing, ranking and sampling the objects of one size, as Dyck words.

pub(crate) mod count;
pub(crate) mod numeric_order;
pub(crate) mod rank;
pub(crate) mod sample;
mod words;

pub use self::words::Enumeration;
