//! How the libraries are called.

use std::cell::OnceCell;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::time::{Duration, Instant};

use catalan_calc::Diagnostic;
use catalan_core::{Progress, watch};
use pyo3::prelude::*;

use crate::{error, scope};

/// How often long work takes the GIL to look for signals. Each time it may wait for other threads.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// Runs `work` without the GIL, under the caller's limits, until it ends or a signal handler raises.
pub(crate) fn run<T: Send, E: Into<Diagnostic>>(
    py: Python<'_>,
    work: impl FnOnce() -> Result<T, E> + Send,
) -> PyResult<T> {
    let limits = scope::current(py)?;
    py.detach(|| {
        let interruption = Rc::new(OnceCell::new());
        let observer = signal_observer(Rc::clone(&interruption));
        // Advice on limits is worked out from those in force.
        let work = || work().map_err(Into::into);
        let outcome = catch_unwind(AssertUnwindSafe(|| limits.scope(|| watch(observer, work))));
        // A handler's exception must not be lost, even if the work found its answer anyway.
        if let Some(raised) = Rc::into_inner(interruption).and_then(OnceCell::into_inner) {
            return Err(raised);
        }
        match outcome {
            Ok(result) => result.map_err(|refusal| error::exception(&refusal)),
            Err(payload) => Err(error::internal(&*payload)),
        }
    })
}

/// Runs Python's signal handlers now and then, and breaks from the time that one has raised.
fn signal_observer(raised: Rc<OnceCell<PyErr>>) -> impl FnMut(&Progress) -> ControlFlow<()> {
    let mut last_look = None;
    move |_| {
        let is_due = last_look.get_or_insert_with(Instant::now).elapsed() >= SIGNAL_INTERVAL;
        if is_due && raised.get().is_none() {
            if let Some(exception) = Python::try_attach(|py| py.check_signals().err()).flatten() {
                raised.get_or_init(|| exception);
            }
            last_look = None;
        }
        if raised.get().is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
