//! The threads, and how limits and cancellation reach them.
//!
//! An observer cannot leave its thread. So the calling thread waits and reports, and raises a flag
//! that the workers watch. The pool is our own: a thread of the user's pool that waited for us would
//! meanwhile run the user's other jobs, under the wrong limits.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::context::carry::Context;
use crate::context::watch;
use crate::error::Error;

const REPORT_EVERY: Duration = Duration::from_millis(10);

/// The pool, if there are several cores and threads can be had, and the process that made it: a
/// forked child has none of its threads.
static POOL: LazyLock<Option<(ThreadPool, u32)>> = LazyLock::new(|| {
    let pool = ThreadPoolBuilder::new().thread_name(|index| format!("catalan-{index}")).build();
    pool.ok().filter(|pool| pool.current_num_threads() > 1).map(|pool| (pool, std::process::id()))
});

thread_local! {
    static ERRAND: RefCell<Option<Context>> = const { RefCell::new(None) };
}

type Share<'a, T> = &'a (dyn Fn(usize, &mut [T]) -> Result<(), Error> + Sync);
type Job<'a> = &'a mut (dyn FnMut() -> Result<(), Error> + Send);

/// Runs `job` on this worker, under the context of the thread that it is done for.
fn run(errand: &Context, job: Job) -> Result<(), Error> {
    let earlier = ERRAND.replace(Some(errand.clone()));
    let outcome = errand.scope(job);
    ERRAND.set(earlier);
    outcome
}

/// Work that starts in another rayon pool stays on its thread, as the cores are already shared out.
pub(super) fn is_available() -> bool {
    match rayon::current_thread_index() {
        Some(_) => ERRAND.with_borrow(Option::is_some),
        None => POOL.as_ref().is_some_and(|(_, process)| *process == std::process::id()),
    }
}

/// Runs `job` on a worker.
pub(super) fn enter(job: Job) -> Result<(), Error> {
    let Some((pool, _)) = POOL.as_ref().filter(|_| rayon::current_thread_index().is_none()) else {
        return job();
    };
    let is_cancelled = Arc::new(AtomicBool::new(false));
    let flag = Arc::clone(&is_cancelled);
    let errand = &Context::current().with_observer(move |_| {
        if flag.load(Ordering::Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    });
    let (sender, receiver) = mpsc::channel();
    pool.in_place_scope(|scope| {
        scope.spawn(move |_| drop(sender.send(run(errand, job))));
        loop {
            match receiver.recv_timeout(REPORT_EVERY) {
                Ok(outcome) => return outcome,
                // The job panicked, which the scope passes on.
                Err(RecvTimeoutError::Disconnected) => return Ok(()),
                Err(RecvTimeoutError::Timeout) => watch::tick("multiplication")
                    .inspect_err(|_| is_cancelled.store(true, Ordering::Relaxed))?,
            }
        }
    })
}

/// On a worker, shares out chunks of `length` items whose indices start at `first`.
pub(super) fn halve<T: Send>(
    items: &mut [T],
    length: usize,
    first: usize,
    work: Share<T>,
) -> Result<(), Error> {
    if items.len() <= length {
        return work(first, items);
    }
    let half = items.len().div_ceil(length) / 2;
    let (low, high) = items.split_at_mut(half * length);
    join(&mut || halve(low, length, first, work), &mut || halve(high, length, first + half, work))
}

fn join(first: Job, second: Job) -> Result<(), Error> {
    let errand = ERRAND.with_borrow(Clone::clone).expect("a worker is on an errand");
    let (first, second) = rayon::join(first, || run(&errand, second));
    first.and(second)
}
