//! The calculator's functions, for `functions.py` to call by name.

use catalan_calc::{Function, Value};
use catalan_core::Giant;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::classes::PyGiant;
use crate::error::exception;
use crate::integer::Integer;
use crate::work;

/// A name, the names of the parameters, a summary, an example, and whether the result is a truth.
type Row = (&'static str, Vec<&'static str>, &'static str, &'static str, bool);

type Powers = Vec<(PyGiant, PyGiant)>;

/// The calculator's table, less the functions that take text.
#[pyfunction]
pub(crate) fn table() -> Vec<Row> {
    let row =
        |f: &Function| (f.name(), f.parameters().collect(), f.summary(), f.example(), f.is_test());
    Function::all().iter().filter(|function| !function.takes_text()).map(row).collect()
}

/// Calls one of the calculator's functions.
#[pyfunction]
#[pyo3(signature = (name, arguments, /))]
pub(crate) fn call<'py>(
    py: Python<'py>,
    name: &str,
    arguments: Vec<Integer>,
) -> PyResult<Bound<'py, PyAny>> {
    let arguments: Vec<_> = arguments.into_iter().map(|Integer(giant)| giant).collect();
    match work::run(py, || Function::named(name)?.call(&arguments))? {
        Value::Truth(truth) => truth.into_bound_py_any(py),
        value => PyGiant(value.number().map_err(|fault| exception(&fault))?.clone())
            .into_bound_py_any(py),
    }
}

/// The sign, the primes and the unfactored parts of a number.
#[pyfunction]
#[pyo3(signature = (x, /))]
pub(crate) fn factor(py: Python<'_>, x: Integer) -> PyResult<(i8, Powers, Powers)> {
    let factors = work::run(py, move || x.0.factor())?;
    let wrap = |(base, exponent): (Giant, Giant)| (PyGiant(base), PyGiant(exponent));
    let powers = |parts: &[_]| parts.iter().cloned().map(wrap).collect();
    let sign = if factors.is_negative() { -1 } else { 1 };
    Ok((sign, powers(factors.primes()), powers(factors.unfactored())))
}
