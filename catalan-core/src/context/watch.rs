//! Progress reports and cancellation.

use std::cell::Cell;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::context::effort;
use crate::context::limits::Limits;
use crate::error::{Error, ErrorKind};

/// An observer that any thread may call.
pub(super) type Shared = Arc<dyn Fn(&Progress) -> ControlFlow<()> + Send + Sync>;

type Local = Box<dyn FnMut(&Progress) -> ControlFlow<()>>;

enum Observer {
    /// One that must stay on its thread, and the flag by which others hear that it broke.
    Local(Local, Option<Arc<AtomicBool>>),
    Shared(Shared),
}

impl Observer {
    fn breaks(&mut self, progress: &Progress) -> bool {
        match self {
            Self::Shared(observer) => observer(progress).is_break(),
            Self::Local(observer, broke) => {
                let breaks = observer(progress).is_break();
                if let Some(broke) = broke.take_if(|_| breaks) {
                    broke.store(true, Ordering::Relaxed);
                }
                breaks
            }
        }
    }

    fn share(&mut self) -> Shared {
        match self {
            Self::Shared(observer) => Arc::clone(observer),
            Self::Local(_, broke) => {
                let broke = Arc::clone(broke.get_or_insert_default());
                Arc::new(move |_| {
                    if broke.load(Ordering::Relaxed) {
                        ControlFlow::Break(())
                    } else {
                        ControlFlow::Continue(())
                    }
                })
            }
        }
    }
}

thread_local! {
    static OBSERVER: Cell<Option<Observer>> = const { Cell::new(None) };
}

/// What a long operation tells the observer given to [`watch`].
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    operation: &'static str,
    fraction: Option<f64>,
}

impl Progress {
    /// What is being done, in a few words meant for people. See [`watch`] for an example.
    #[must_use]
    pub fn operation(&self) -> &'static str {
        self.operation
    }

    /// How much of that is done, from 0 to 1, where that is known. See [`watch`] for an example.
    #[must_use]
    pub fn fraction(&self) -> Option<f64> {
        self.fraction
    }

    /// Calls this thread's observer from a long loop of your own, as the library's loops do.
    ///
    /// # Errors
    ///
    /// If the observer breaks.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use catalan_core::{Progress, watch};
    ///
    /// assert!(Progress::report("the search").is_ok());
    /// assert!(watch(|_| ControlFlow::Break(()), || Progress::report("the search")).is_err());
    /// ```
    pub fn report(operation: &'static str) -> Result<(), Error> {
        tick(operation)
    }
}

/// Runs `work`, calling `observer` now and then from any long operation in it on this thread.
///
/// When the observer breaks, that operation stops with [`ErrorKind::Cancelled`]: a checked form
/// returns the error and an operator panics with it. Its operands stay usable. The observer may be
/// called very often, so it should be quick. To cancel from another thread, have it read a flag.
/// To watch work on several threads, see [`Context`](crate::Context).
///
/// ```
/// use std::ops::ControlFlow;
/// use catalan_core::{Arithmetic, ErrorKind, Nat, Progress, watch};
///
/// let stop_halfway = |progress: &Progress| match progress.fraction() {
///     Some(done) if done > 0.5 => ControlFlow::Break(()),
///     _ => ControlFlow::Continue(println!("{}", progress.operation())),
/// };
/// let outcome = watch(stop_halfway, || Nat::from(1279u64).lucas_lehmer());
/// assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
/// ```
pub fn watch<R>(
    observer: impl FnMut(&Progress) -> ControlFlow<()> + 'static,
    work: impl FnOnce() -> R,
) -> R {
    let _restore = Restore(OBSERVER.replace(Some(Observer::Local(Box::new(observer), None))));
    work()
}

/// This thread's observer, as far as another thread can have it.
pub(super) fn shared() -> Option<Shared> {
    suspend().0.as_mut().map(Observer::share)
}

pub(super) fn watch_shared<R>(observer: Option<Shared>, work: impl FnOnce() -> R) -> R {
    let _restore = Restore(OBSERVER.replace(observer.map(Observer::Shared)));
    work()
}

/// Puts an observer back in place, however its scope is left.
struct Restore(Option<Observer>);

impl Drop for Restore {
    fn drop(&mut self) {
        let _ = OBSERVER.try_with(|slot| slot.set(self.0.take()));
    }
}

/// Takes the observer out of its slot, so that arithmetic done meanwhile does not call it.
fn suspend() -> Restore {
    Restore(OBSERVER.try_with(Cell::take).ok().flatten())
}

/// Runs `work` where it cannot be cancelled, for callers that have no way to report an error.
pub(crate) fn unwatched<R>(work: impl FnOnce() -> R) -> R {
    let _restore = suspend();
    work()
}

/// Runs work that is neither limited nor cancelled, as its size follows that of a value already held.
pub(crate) fn unhindered<R>(work: impl FnOnce() -> R) -> R {
    Limits::NONE.scope(|| unwatched(work))
}

/// Reports that `done` steps out of `total` are behind.
#[expect(clippy::cast_precision_loss, reason = "a progress bar is coarser than an f64")]
pub(crate) fn poll(operation: &'static str, done: u64, total: u64) -> Result<(), Error> {
    report(operation, Some((done as f64 / total.max(1) as f64).min(1.0)))
}

/// Reports work whose end is not known.
pub(crate) fn tick(operation: &'static str) -> Result<(), Error> {
    report(operation, None)
}

fn report(operation: &'static str, fraction: Option<f64>) -> Result<(), Error> {
    let progress = Progress { operation, fraction };
    if suspend().0.as_mut().is_some_and(|observer| effort::apart(|| observer.breaks(&progress))) {
        return Err(Error::new(ErrorKind::Cancelled, format_args!("{operation} was cancelled")));
    }
    Ok(())
}
