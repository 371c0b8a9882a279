//! The compiled part of the Python package `catalan`.
//!
//! It converts arguments, calls the libraries through [`work::run`], and converts results. Doc
//! comments on what Python can see are its docstrings, and `python/catalan/_native.pyi` has the types.

#![allow(clippy::doc_markdown, reason = "docstrings are plain text")]

mod classes;
mod error;
mod family;
mod functions;
mod giant;
mod integer;
mod lazy;
mod limits;
mod rules;
mod scope;
mod work;

use pyo3::prelude::*;

/// The compiled part of the package. Import from `catalan` instead.
#[pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        classes::{PyFamily, PyGiant},
        error::IntractableError,
        functions::{call, factor, table},
        limits::PyLimits,
        rules::{explain, follow},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
