//! The `with` blocks of `Limits` that are open, in a context variable.
//!
//! Generators share the context of their caller, so blocks need not end in the order they began.

use catalan_core::Limits;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::lazy::{Lazy, intern};

#[derive(Clone, Copy, PartialEq)]
struct Block {
    limits: Limits,
    /// The address of the frame that began it, which tells apart blocks with the same limits.
    frame: usize,
}

/// The open blocks, the latest last.
#[pyclass(module = "catalan", frozen)]
struct Scope(Vec<Block>);

/// The limits in force for the calling thread or task.
pub(crate) fn current(py: Python<'_>) -> PyResult<Limits> {
    let latest = scope(py)?.and_then(|scope| scope.get().0.last().copied());
    Ok(latest.map_or_else(Limits::default, |block| block.limits))
}

pub(crate) fn enter(py: Python<'_>, limits: Limits) -> PyResult<()> {
    let mut blocks = blocks(py)?;
    blocks.push(Block { limits, frame: calling_frame(py)? });
    variable(py)?.call_method1("set", (Scope(blocks),)).map(drop)
}

pub(crate) fn leave(py: Python<'_>, limits: Limits) -> PyResult<()> {
    let (mut blocks, own) = (blocks(py)?, Block { limits, frame: calling_frame(py)? });
    // An `ExitStack` ends a block from another frame than began it.
    let place = (blocks.iter().rposition(|block| *block == own))
        .or_else(|| blocks.iter().rposition(|block| block.limits == limits));
    blocks
        .remove(place.ok_or_else(|| PyValueError::new_err("these limits are not in force here"))?);
    variable(py)?.call_method1("set", (Scope(blocks),)).map(drop)
}

/// Zero where no Python code is running.
fn calling_frame(py: Python<'_>) -> PyResult<usize> {
    Ok(py.import("sys")?.call_method0("_getframe").map_or(0, |frame| frame.as_ptr().addr()))
}

fn blocks(py: Python<'_>) -> PyResult<Vec<Block>> {
    Ok(scope(py)?.map(|scope| scope.get().0.clone()).unwrap_or_default())
}

fn scope(py: Python<'_>) -> PyResult<Option<Py<Scope>>> {
    Ok(variable(py)?.call_method1(intern!(py, "get"), (py.None(),))?.extract()?)
}

fn variable(py: Python<'_>) -> PyResult<&Bound<'_, PyAny>> {
    static VARIABLE: Lazy<Py<PyAny>> = Lazy::new();
    let make = || py.import("contextvars")?.call_method1("ContextVar", ("catalan.limits",));
    Ok(VARIABLE.get(|| make().map(Bound::unbind))?.bind(py))
}
