//! Values that are made on first use, with no thread ever waiting for another to make one.
//!
//! pyo3's own cells stay locked while their maker waits for the GIL. A child process that is forked
//! just then would wait for that thread for ever.

use once_cell::race::OnceBox;
use pyo3::prelude::*;

pub(crate) struct Lazy<T>(OnceBox<T>);

impl<T> Lazy<T> {
    pub(crate) const fn new() -> Self {
        Self(OnceBox::new())
    }

    #[inline]
    pub(crate) fn get(&self, make: impl FnOnce() -> PyResult<T>) -> PyResult<&T> {
        self.0.get_or_try_init(|| make().map(Box::new))
    }
}

/// As pyo3's macro of this name, in a function that returns a `PyResult`.
macro_rules! intern {
    ($py:expr, $text:literal) => {{
        use pyo3::types::PyString;
        static TEXT: $crate::lazy::Lazy<pyo3::Py<PyString>> = $crate::lazy::Lazy::new();
        TEXT.get(|| Ok(PyString::intern($py, $text).unbind()))?.bind($py)
    }};
}

pub(crate) use intern;
