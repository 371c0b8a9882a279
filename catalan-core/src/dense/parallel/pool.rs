//! The threads, and how limits and cancellation reach them.
//!
//! An observer cannot leave its thread. So the calling thread waits and reports, and raises a flag
//! that the workers watch. The pool is our own: a thread of the user's pool that waited for us would
//! meanwhile run the user's other jobs, under the wrong limits.
//!
//! The pool serves one caller at a time, since a job from outside would queue behind all the parts
//! of the one in hand. Any other caller works on its own thread, and asks again at its next step.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use once_cell::race::OnceBox;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::context::carry::Context;
use crate::context::watch;
use crate::dense::rounding;
use crate::error::Error;

const REPORT_EVERY: Duration = Duration::from_millis(10);

/// The pool, if there are several cores and threads can be had, and the process that made it: a
/// forked child has none of its threads.
static POOL: OnceBox<Option<(ThreadPool, u32)>> = OnceBox::new();

static IS_TAKEN: AtomicBool = AtomicBool::new(false);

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

/// Runs `job` on a worker, or not at all if none can be had at once.
pub(super) fn try_enter(job: Job) -> Option<Result<(), Error>> {
    if rayon::current_thread_index().is_some() {
        // Work that starts in another pool stays on its thread, as the cores are already shared out.
        return ERRAND.with_borrow(Option::is_some).then(job);
    }
    Lease::take().map(|lease| lease.run(job))
}

/// The sole use of the pool.
struct Lease(&'static ThreadPool);

impl Lease {
    fn take() -> Option<Self> {
        // Workers would keep the rounding of the thread that starts them for good.
        if !rounding::is_to_nearest() {
            return None;
        }
        let start = || {
            let named = ThreadPoolBuilder::new().thread_name(|index| format!("catalan-{index}"));
            let pool = named.build().ok().filter(|pool| pool.current_num_threads() > 1);
            Box::new(pool.map(|pool| (pool, std::process::id())))
        };
        let (pool, process) = POOL.get_or_init(start).as_ref()?;
        let is_free = *process == std::process::id() && !IS_TAKEN.swap(true, Ordering::Acquire);
        is_free.then(|| Self(pool))
    }

    fn run(self, job: Job) -> Result<(), Error> {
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
        self.0.in_place_scope(|scope| {
            scope.spawn(move |_| drop(sender.send(run(errand, job))));
            loop {
                match receiver.recv_timeout(REPORT_EVERY) {
                    Ok(outcome) => return outcome,
                    // The job panicked, which the scope passes on.
                    Err(RecvTimeoutError::Disconnected) => return Ok(()),
                    Err(RecvTimeoutError::Timeout) => watch::tick("multiplication")
                        .and_then(|()| rounding::check_unchanged())
                        .inspect_err(|_| is_cancelled.store(true, Ordering::Relaxed))?,
                }
            }
        })
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        IS_TAKEN.store(false, Ordering::Release);
    }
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
