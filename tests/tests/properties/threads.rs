//! Limits and cancellation, carried to another thread.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;

use catalan_core::{Context, Error, ErrorKind, Limits, watch};

use crate::{n, refusal};

fn elsewhere<R: Send>(context: &Context, work: fn() -> R) -> R {
    thread::scope(|threads| threads.spawn(|| context.scope(work)).join().unwrap())
}

fn long_work() -> Result<bool, Error> {
    n(4423).lucas_lehmer()
}

#[test]
fn limits_are_carried_and_then_restored() {
    let tight = Limits::default().with_max_bits(1000);
    let context = tight.scope(Context::current);
    assert_eq!(refusal(elsewhere(&context, || n(3).checked_pow(&n(1000)))), ErrorKind::TooLarge);
    assert_eq!(context.scope(Limits::current), tight);
    assert_eq!(Limits::current(), Limits::default());
}

#[test]
fn a_shared_observer_is_called_wherever_it_is_carried() {
    let reports = Arc::new(AtomicU64::new(0));
    let counted = Arc::clone(&reports);
    let context = Context::current().with_observer(move |_| {
        counted.fetch_add(1, Ordering::Relaxed);
        ControlFlow::Continue(())
    });
    assert_eq!(elsewhere(&context.scope(Context::current), long_work), Ok(true));
    assert!(reports.load(Ordering::Relaxed) > 0);
}

#[test]
fn a_local_observer_that_breaks_cancels_the_other_threads() {
    watch(
        |_| ControlFlow::Break(()),
        || {
            let context = Context::current();
            assert_eq!(elsewhere(&context, long_work), Ok(true));
            assert_eq!(refusal(long_work()), ErrorKind::Cancelled);
            assert_eq!(refusal(elsewhere(&context, long_work)), ErrorKind::Cancelled);
            assert_eq!(elsewhere(&Context::current(), long_work), Ok(true));
        },
    );
}
