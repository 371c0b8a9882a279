//! Ready-made Catalan families.

mod paper;

pub use paper::{M, N, P, T};
