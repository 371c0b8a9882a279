//! A status line on the terminal for work that lasts.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use catalan_core::Progress;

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
    /// The longest line drawn so far, which the next has to cover.
    width: usize,
}

impl Status {
    fn draw(&mut self) {
        let elapsed = self.started.elapsed();
        if elapsed < PATIENCE {
            return;
        }
        let share = self.fraction.map(|done| format!(" {:.0}%", 100.0 * done)).unwrap_or_default();
        let line = format!("{} s: {}{share}", elapsed.as_secs(), self.operation);
        self.width = self.width.max(line.len());
        self.overwrite(&line);
    }

    /// Leaves the cursor at the start of the line, where the echo of Ctrl-C cannot make it wrap.
    fn overwrite(&self, line: &str) {
        let _ = io::stderr().write_all(format!("\r{line:0$}\r", self.width).as_bytes());
    }
}

impl Drop for Status {
    fn drop(&mut self) {
        if self.width > 0 {
            self.overwrite("");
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

/// Keeps one status line up while `printing` writes many rows, if they go to a file. From a pipe
/// they may reach the terminal, where the line would get between them.
pub(crate) fn while_printing<T>(printing: impl FnOnce() -> T) -> T {
    if is_output_stored() { wait(printing) } else { printing() }
}

#[cfg(unix)]
fn is_output_stored() -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::FileTypeExt;

    let file = io::stdout().as_fd().try_clone_to_owned().map(std::fs::File::from);
    let kind = file.and_then(|file| file.metadata()).map(|metadata| metadata.file_type());
    !io::stdout().is_terminal() && kind.is_ok_and(|kind| kind.is_file() || kind.is_char_device())
}

#[cfg(not(unix))]
fn is_output_stored() -> bool {
    false
}

/// Keeps the status line up while `waiting` runs. Nested calls share the outermost line.
pub(crate) fn wait<T>(waiting: impl FnOnce() -> T) -> T {
    if !*HAS_TICKER || status().is_some() {
        return waiting();
    }
    let started = Instant::now();
    *status() = Some(Status { started, operation: "working", fraction: None, width: 0 });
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
