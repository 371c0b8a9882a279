//! Ctrl-C that ends a calculation and not the program.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use catalan_calc::Diagnostic;
use catalan_core::Limits;

use crate::progress;

const CHECK_EVERY: Duration = Duration::from_millis(20);

/// How many bytes are printed between looks at the keyboard: a few lines of a terminal.
const PRINTED_AT_ONCE: usize = 1 << 10;

/// What the main thread has on most systems.
const STACK_BYTES: usize = 8 << 20;

pub(super) struct Interrupts {
    pressed: Arc<AtomicBool>,
}

impl Interrupts {
    pub(super) fn catch() -> Result<Self, Diagnostic> {
        let pressed = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&pressed);
        ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed))
            .map_err(|error| Diagnostic::new(format!("cannot catch Ctrl-C: {error}")))?;
        Ok(Self { pressed })
    }

    /// Prints a line, and says whether all of it was printed before Ctrl-C was pressed.
    pub(super) fn print(&self, mut text: &str) -> io::Result<bool> {
        let mut out = io::stdout().lock();
        while !text.is_empty() && !self.pressed.load(Ordering::Relaxed) {
            let (piece, rest) = text.split_at(text.floor_char_boundary(PRINTED_AT_ONCE));
            out.write_all(piece.as_bytes())?;
            text = rest;
        }
        writeln!(out)?;
        Ok(text.is_empty())
    }

    /// The result of `work`, or `None` as soon as Ctrl-C is pressed.
    ///
    /// The library can stop only between steps, and one step may be a long multiplication. So the
    /// work has a thread of its own, which is left to stop by itself.
    pub(super) fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Option<T> {
        self.pressed.store(false, Ordering::Relaxed);
        let cancelled = Arc::new(AtomicBool::new(false));
        let (sender, receiver) = mpsc::channel();
        let (limits, flag) = (Limits::current(), Arc::clone(&cancelled));
        let worker = move || drop(sender.send(limits.scope(|| progress::observe(flag, work))));
        thread::Builder::new().stack_size(STACK_BYTES).spawn(worker).ok()?;
        progress::wait(|| {
            while !self.pressed.load(Ordering::Relaxed) {
                match receiver.recv_timeout(CHECK_EVERY) {
                    Err(RecvTimeoutError::Timeout) => {}
                    result => return result.ok(),
                }
            }
            cancelled.store(true, Ordering::Relaxed);
            None
        })
    }
}
