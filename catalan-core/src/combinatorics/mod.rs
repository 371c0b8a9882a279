//! Objects counted, listed, ranked and sampled; numbers read as collections and truth tables.

#![allow(clippy::missing_errors_doc, reason = "each method links to the trait's full account")]

pub(crate) mod collections;

pub(crate) mod numeric_order;
mod pairing;
pub(crate) mod rank;
pub(crate) mod sample;
mod truth_table;
mod words;

pub use self::words::Enumeration;
