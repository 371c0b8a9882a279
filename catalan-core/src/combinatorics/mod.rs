//! Objects counted, listed, ranked and sampled; numbers read as collections and truth tables.

pub(crate) mod collections;
pub(crate) mod count;
pub(crate) mod numeric_order;
pub(crate) mod rank;
pub(crate) mod sample;
pub(crate) mod truth_table;
mod words;

pub use self::words::Enumeration;
