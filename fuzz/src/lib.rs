//! What the fuzz targets share.

use catalan_calc::{Calculator, Diagnostic, Notation};
use catalan_core::Limits;

/// Runs `work` under limits so low that any slow input is a fault.
pub fn confined<R>(work: impl FnOnce() -> R) -> R {
    Limits::default().with_max_bits(1 << 16).with_max_terms(1 << 10).scope(work)
}

/// What `catalan eval` prints for a line.
pub fn evaluate(line: &str) -> Result<Option<String>, Diagnostic> {
    Calculator::default().answer(line, Notation::Auto)
}
