//! Limits and the observer, carried to another thread.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::Arc;

use super::account::Account;
use super::limits::Limits;
use super::watch::{self, Progress, Shared};

/// The [`Limits`] and the observer of one thread, in a form that others can run under.
///
/// A new thread starts with the default limits and no observer. To hand it yours, take the
/// [`current`](Self::current) context and call [`scope`](Self::scope) there. All threads under one
/// context share its bound on [memory](Limits::with_max_memory).
///
/// ```
/// use std::ops::ControlFlow;
/// use catalan_core::{Context, ErrorKind, Limits, Nat};
///
/// let tight = Limits::default().with_max_bits(1 << 20);
/// let context = tight.scope(Context::current).with_observer(|_| ControlFlow::Break(()));
/// let worker = std::thread::spawn(move || {
///     context.scope(|| (Limits::current(), Nat::from(9689u32).lucas_lehmer()))
/// });
/// let (limits, outcome) = worker.join().unwrap();
/// assert_eq!((limits, outcome.unwrap_err().kind()), (tight, ErrorKind::Cancelled));
/// ```
#[derive(Clone)]
pub struct Context {
    limits: Limits,
    account: Account,
    observer: Option<Shared>,
}

impl Context {
    /// What is in force on this thread. See [`Context`] for an example.
    ///
    /// An observer from [`with_observer`](Self::with_observer) is carried whole. One given to
    /// [`watch`](crate::watch) need not be `Send`, so only its own thread calls it: when it breaks
    /// there, the work under this context is cancelled too. A thread that only waits for others
    /// should therefore use `with_observer`.
    #[must_use]
    pub fn current() -> Self {
        Self { limits: Limits::current(), account: Account::current(), observer: watch::shared() }
    }

    /// Replaces the observer by one that every thread under this context calls, as
    /// [`watch`](crate::watch) describes. See [`Context`] for an example.
    #[must_use]
    pub fn with_observer(
        self,
        observer: impl Fn(&Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        Self { observer: Some(Arc::new(observer)), ..self }
    }

    /// Runs `work` on this thread under the context, then restores what was in force, also if it
    /// panics. See [`Context`] for an example.
    pub fn scope<R>(&self, work: impl FnOnce() -> R) -> R {
        let account = Some(self.account.clone());
        self.limits.scope_on(account, || watch::watch_shared(self.observer.clone(), work))
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("limits", &self.limits).finish_non_exhaustive()
    }
}
