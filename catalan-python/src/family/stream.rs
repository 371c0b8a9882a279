//! The iterators of `Family.enumerate` and `Family.samples`.

use std::hash::{BuildHasher, RandomState};

use catalan_core::{Arithmetic, Enumeration, Error};
use catalan_instances::DyckPath;
use pyo3::prelude::*;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use super::{PyFamily, member};
use crate::work;

/// An iterator that makes the objects of a family one at a time.
#[pyclass(module = "catalan")]
pub(super) struct Stream {
    family: Py<PyFamily>,
    source: Source,
}

enum Source {
    All(Enumeration<DyckPath>),
    Random { size: usize, generator: Xoshiro256PlusPlus },
}

impl Source {
    fn next(&mut self) -> Result<Option<DyckPath>, Error> {
        match self {
            Self::All(paths) => paths.try_next(),
            Self::Random { size, generator } => {
                DyckPath::random(*size, || generator.next_u64()).map(Some)
            }
        }
    }
}

impl Stream {
    pub(super) fn all(family: Py<PyFamily>, paths: Enumeration<DyckPath>) -> Self {
        Self { family, source: Source::All(paths) }
    }

    pub(super) fn random(family: Py<PyFamily>, size: usize, seed: Option<u64>) -> Self {
        // The process id tells apart forked workers, whose hash keys are those of their parent.
        let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(std::process::id()));
        let generator = Xoshiro256PlusPlus::seed_from_u64(seed);
        Self { family, source: Source::Random { size, generator } }
    }
}

#[pymethods]
impl Stream {
    fn __iter__(slf: Py<Self>) -> Py<Self> {
        slf
    }

    pub(super) fn __next__<'py>(&mut self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        // Loops such as `list(stream)` run no bytecode, so nothing else would notice a signal.
        py.check_signals()?;
        let (PyFamily(family), source) = (self.family.get(), &mut self.source);
        let text =
            work::run(py, || source.next()?.map(|path| family.format(path.steps())).transpose())?;
        text.map(|text| member::from_text(self.family.bind(py), &text)).transpose()
    }
}
