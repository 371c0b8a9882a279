//! The libraries' refusals as Python's exceptions.

use std::any::Any;

use catalan_calc::{Advice, Diagnostic};
use catalan_core::ErrorKind;
use pyo3::exceptions::{PyOverflowError, PyValueError, PyZeroDivisionError};
use pyo3::prelude::*;

pyo3::create_exception!(
    catalan,
    IntractableError,
    PyOverflowError,
    "The answer may be small, but no method here reaches it in reasonable time."
);

/// The exception for a refusal: its message, then a line for each piece of advice.
pub(crate) fn exception(diagnostic: &Diagnostic) -> PyErr {
    let mut message = diagnostic.message().to_owned();
    for help in diagnostic.advice().iter().filter_map(worded) {
        message.extend(["\nhelp: ", &help]);
    }
    match diagnostic.kind() {
        ErrorKind::DivisionByZero => PyZeroDivisionError::new_err(message),
        ErrorKind::TooLarge => PyOverflowError::new_err(message),
        ErrorKind::Intractable => IntractableError::new_err(message),
        _ => PyValueError::new_err(message),
    }
}

fn worded(advice: &Advice) -> Option<String> {
    let raise = |name, limit: &u64| {
        format!("try it inside `with catalan.Limits({name}=2**{})`", limit.ilog2())
    };
    match advice {
        Advice::Text(text) => Some(text.clone()),
        Advice::RaiseMaxBits(bits) => Some(raise("max_bits", bits)),
        Advice::RaiseMaxTerms(terms) => Some(raise("max_terms", terms)),
        Advice::ListFunctions => Some("`help(catalan)` lists the functions".to_owned()),
        _ => None,
    }
}

/// The exception for a panic. pyo3's own is no `Exception`, so it would pass a program's handlers.
pub(crate) fn internal(payload: &(dyn Any + Send)) -> PyErr {
    let cause = (payload.downcast_ref::<String>().map(String::as_str))
        .or_else(|| payload.downcast_ref::<&str>().copied())
        .unwrap_or("a panic");
    PyValueError::new_err(format!("internal error in catalan: {cause}"))
}
