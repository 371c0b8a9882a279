//! Ctrl-C that ends a calculation and not the program.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use catalan_calc::Diagnostic;
use catalan_core::Context;

use crate::progress;

const CHECK_EVERY: Duration = Duration::from_millis(20);

/// How many bytes are printed between looks at the keyboard: a few lines of a terminal.
const PRINTED_AT_ONCE: usize = 1 << 10;

/// What the main thread has on most systems.
const STACK_BYTES: usize = 8 << 20;

type Job = Box<dyn FnOnce() + Send>;

pub(super) struct Interrupts {
    pressed: Arc<AtomicBool>,
    worker: Option<Sender<Job>>,
}

impl Interrupts {
    pub(super) fn catch() -> Result<Self, Diagnostic> {
        let pressed = Arc::new(AtomicBool::new(false));
        let flag = Arc::clone(&pressed);
        ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed))
            .map_err(|error| Diagnostic::new(format!("cannot catch Ctrl-C: {error}")))?;
        Ok(Self { pressed, worker: None })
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
    /// work has another thread, which is then left to stop by itself. Until then that thread is
    /// kept, as it has the count of the memory that the variables hold.
    pub(super) fn run<T: Send + 'static>(
        &mut self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Option<T> {
        self.pressed.store(false, Ordering::Relaxed);
        let cancelled = Arc::new(AtomicBool::new(false));
        let (sender, receiver) = mpsc::channel();
        let flag = Arc::clone(&cancelled);
        let worker = self.worker.take().or_else(spawn_worker)?;
        worker.send(Box::new(move || drop(sender.send(progress::observe(flag, work))))).ok()?;
        let result = progress::wait(|| {
            while !self.pressed.load(Ordering::Relaxed) {
                match receiver.recv_timeout(CHECK_EVERY) {
                    Err(RecvTimeoutError::Timeout) => {}
                    result => return result.ok(),
                }
            }
            cancelled.store(true, Ordering::Relaxed);
            None
        })?;
        self.worker = Some(worker);
        Some(result)
    }

    /// Drops a value on the thread that counts its memory.
    pub(super) fn discard(&self, value: impl Send + 'static) {
        let _ = self.worker.as_ref().map(|worker| worker.send(Box::new(move || drop(value))));
    }
}

fn spawn_worker() -> Option<Sender<Job>> {
    let (sender, jobs) = mpsc::channel::<Job>();
    let context = Context::current();
    let work = move || context.scope(|| jobs.into_iter().for_each(|job| job()));
    thread::Builder::new().stack_size(STACK_BYTES).spawn(work).ok().map(|_| sender)
}
