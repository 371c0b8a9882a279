//! A status line on the terminal for work that lasts.

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use catalan_core::Progress;
use indicatif::{ProgressBar, ProgressStyle};

/// Work that is over sooner than this shows nothing.
const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

static STATUS: Mutex<Option<Status>> = Mutex::new(None);

/// A thread of its own draws the line, which so keeps moving during one long multiplication.
static HAS_TICKER: LazyLock<bool> = LazyLock::new(|| {
    let tick = || loop {
        thread::sleep(TICK);
        if let Some(status) = status().as_mut() {
            status.draw();
        }
    };
    io::stderr().is_terminal() && thread::Builder::new().spawn(tick).is_ok()
});

struct Status {
    started: Instant,
    operation: &'static str,
    fraction: Option<f64>,
    line: Option<ProgressBar>,
}

impl Status {
    fn draw(&mut self) {
        let elapsed = self.started.elapsed();
        if elapsed < PATIENCE {
            return;
        }
        let line = self.line.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{spinner} {wide_msg}");
            ProgressBar::new_spinner().with_style(style.expect("the template is valid"))
        });
        let share = self.fraction.map(|done| format!(" {:.0}%", 100.0 * done)).unwrap_or_default();
        let seconds = elapsed.as_secs();
        line.set_message(format!("{}{share}, {seconds} s (Ctrl-C cancels)", self.operation));
        line.tick();
    }
}

impl Drop for Status {
    fn drop(&mut self) {
        if let Some(line) = &self.line {
            line.finish_and_clear();
        }
    }
}

fn status() -> MutexGuard<'static, Option<Status>> {
    STATUS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs `work`, showing its progress if it lasts. It must not write to the terminal.
pub(crate) fn show<T>(work: impl FnOnce() -> T) -> T {
    if *HAS_TICKER { wait(|| observe(Arc::default(), work)) } else { work() }
}

/// Keeps the status line up while `waiting` runs. Nested calls share the outermost line.
pub(crate) fn wait<T>(waiting: impl FnOnce() -> T) -> T {
    if !*HAS_TICKER || status().is_some() {
        return waiting();
    }
    let started = Instant::now();
    *status() = Some(Status { started, operation: "working", fraction: None, line: None });
    let result = waiting();
    *status() = None;
    result
}

/// Runs `work` on this thread, feeding the status line, until it ends or is `cancelled`.
pub(crate) fn observe<T>(cancelled: Arc<AtomicBool>, work: impl FnOnce() -> T) -> T {
    let observer = move |progress: &Progress| {
        if cancelled.load(Ordering::Relaxed) {
            return ControlFlow::Break(());
        }
        if let Some(status) = status().as_mut() {
            (status.operation, status.fraction) = (progress.operation(), progress.fraction());
        }
        ControlFlow::Continue(())
    };
    catalan_core::watch(observer, work)
}
