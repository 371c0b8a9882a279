//! The iterators of `Family.enumerate` and `Family.samples`.

use std::hash::{BuildHasher, RandomState};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use catalan_core::{Arithmetic, Enumeration, Error};
use catalan_instances::DyckPath;
use pyo3::prelude::*;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use super::member;
use crate::classes::PyFamily;
use crate::work;

/// An iterator that makes the objects of a family one at a time. Threads may share it.
#[pyclass(module = "catalan", frozen)]
pub(super) struct Stream {
    family: Py<PyFamily>,
    /// Locked only for an instant and under the GIL. A step works on a copy, so that no thread,
    /// signal handler or forked child ever waits for one.
    source: Mutex<Arc<Source>>,
}

#[derive(Clone)]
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
        Self::new(family, Source::All(paths))
    }

    pub(super) fn random(family: Py<PyFamily>, size: usize, seed: Option<u64>) -> Self {
        // The process id tells apart forked workers, whose hash keys are those of their parent.
        let seed = seed.unwrap_or_else(|| RandomState::new().hash_one(std::process::id()));
        let generator = Xoshiro256PlusPlus::seed_from_u64(seed);
        Self::new(family, Source::Random { size, generator })
    }

    fn new(family: Py<PyFamily>, source: Source) -> Self {
        Self { family, source: Mutex::new(Arc::new(source)) }
    }

    fn source(&self) -> MutexGuard<'_, Arc<Source>> {
        self.source.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Moves on from `before` to `after`, unless another caller took that step first.
    fn advance(&self, before: &Arc<Source>, after: Source) -> bool {
        let mut source = self.source();
        let is_first = Arc::ptr_eq(&source, before);
        if is_first {
            *source = Arc::new(after);
        }
        is_first
    }
}

#[pymethods]
impl Stream {
    fn __iter__(slf: Py<Self>) -> Py<Self> {
        slf
    }

    pub(super) fn __next__<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let PyFamily(family) = self.family.get();
        loop {
            // Loops such as `list(stream)` run no bytecode, so nothing else would notice a signal.
            py.check_signals()?;
            let before = Arc::clone(&self.source());
            let (text, after) = work::run(py, || {
                let mut after = Source::clone(&before);
                let text = after.next()?.map(|path| family.format(path.steps())).transpose()?;
                Ok::<_, Error>((text, after))
            })?;
            if self.advance(&before, after) {
                return text.map(|text| member::from_text(self.family.bind(py), &text)).transpose();
            }
        }
    }
}
