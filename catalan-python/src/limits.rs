//! `Limits`.

use catalan_core::Limits;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::integer::Count;
use crate::scope;

/// Bounds on the size of results, in force inside a `with` block.
///
/// `max_bits` bounds the bits that a number has written out in memory, and through them the size
/// of objects and the length of slow work. `max_terms` bounds the terms of a number that is a sum
/// of powers. One that is left out keeps its present value. Each thread and each asyncio task has
/// its own limits, as with any context variable.
///
/// >>> with Limits(max_bits=1000):
/// ...     Limits().max_bits
/// 1000
#[pyclass(name = "Limits", module = "catalan", frozen, eq, hash)]
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct PyLimits {
    /// The most bits that a number may have written out in memory.
    #[pyo3(get)]
    max_bits: u64,
    /// The most terms that a number may have.
    #[pyo3(get)]
    max_terms: u64,
}

#[pymethods]
impl PyLimits {
    #[new]
    #[pyo3(signature = (*, max_bits=None, max_terms=None))]
    fn new(py: Python<'_>, max_bits: Option<Count>, max_terms: Option<Count>) -> PyResult<Self> {
        let present = scope::current(py)?;
        let limits = present
            .with_max_bits(max_bits.map_or(present.max_bits(), Count::get))
            .with_max_terms(max_terms.map_or(present.max_terms(), Count::get));
        Ok(Self { max_bits: limits.max_bits(), max_terms: limits.max_terms() })
    }

    /// Puts these limits in force.
    fn __enter__(slf: Bound<'_, Self>) -> PyResult<Bound<'_, Self>> {
        scope::enter(slf.py(), slf.get().limits())?;
        Ok(slf)
    }

    /// Ends the block that put these limits in force.
    #[pyo3(signature = (*_exception))]
    fn __exit__(&self, py: Python<'_>, _exception: &Bound<'_, PyTuple>) -> PyResult<()> {
        scope::leave(py, self.limits())
    }

    /// For `pickle` and `copy`.
    fn __getnewargs_ex__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyTuple>, Bound<'py, PyDict>)> {
        let keywords = PyDict::new(py);
        keywords.set_item("max_bits", self.max_bits)?;
        keywords.set_item("max_terms", self.max_terms)?;
        Ok((PyTuple::empty(py), keywords))
    }

    fn __repr__(&self) -> String {
        format!("Limits(max_bits={}, max_terms={})", self.max_bits, self.max_terms)
    }
}

impl PyLimits {
    fn limits(&self) -> Limits {
        Limits::default().with_max_bits(self.max_bits).with_max_terms(self.max_terms)
    }
}
