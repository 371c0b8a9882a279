//! Families stored as, or mapped to, a Dyck word.
//!
//! Such a value can be built wrongly, so each operation decodes it, which checks it, works on the
//! plain word, and encodes the result: a fixed number of linear passes.

pub(crate) mod bijection;
pub(crate) mod codec;
pub(crate) mod dyck;
pub(crate) mod offsets;
pub(crate) mod steps;
