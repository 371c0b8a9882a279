//! `RefCell`, `Mutex` and `RwLock`, seen alike. Only the library's own readers are waited for.

use std::cell::RefCell;
use std::sync::{Mutex, PoisonError, RwLock, TryLockError, TryLockResult};
use std::thread;
use std::time::Duration;

use super::turn::{Access, Turn};
use crate::error::Error;

/// Holds a value that can be changed through a shared reference.
pub trait Cell: From<Self::Target> {
    type Target;

    fn read<R>(&self, work: impl FnOnce(&Self::Target) -> Result<R, Error>) -> Result<R, Error>;

    /// As `read`, but shuts other readers out, so that cells further in need no guards.
    fn read_alone<R>(
        &self,
        work: impl FnOnce(&mut Self::Target) -> Result<R, Error>,
    ) -> Result<R, Error>;

    /// The value, as `Err` if it is poisoned.
    fn target_mut(&mut self) -> Result<&mut Self::Target, &mut Self::Target>;
}

impl<T> Cell for RefCell<T> {
    type Target = T;

    fn read<R>(&self, work: impl FnOnce(&T) -> Result<R, Error>) -> Result<R, Error> {
        work(&*self.try_borrow().map_err(|_| borrowed())?)
    }

    fn read_alone<R>(&self, work: impl FnOnce(&mut T) -> Result<R, Error>) -> Result<R, Error> {
        work(&mut *self.try_borrow_mut().map_err(|_| borrowed())?)
    }

    fn target_mut(&mut self) -> Result<&mut T, &mut T> {
        Ok(self.get_mut())
    }
}

macro_rules! lock {
    ($lock:ident, $access:ident, $read:ident, $write:ident, $held:literal) => {
        impl<T> Cell for $lock<T> {
            type Target = T;

            fn read<R>(&self, work: impl FnOnce(&T) -> Result<R, Error>) -> Result<R, Error> {
                let _turn = Turn::at(self, Access::$access)?;
                work(&*patiently(|| self.$read(), $held)?)
            }

            fn read_alone<R>(
                &self,
                work: impl FnOnce(&mut T) -> Result<R, Error>,
            ) -> Result<R, Error> {
                let _turn = Turn::at(self, Access::Sole)?;
                work(&mut *patiently(|| self.$write(), $held)?)
            }

            fn target_mut(&mut self) -> Result<&mut T, &mut T> {
                self.get_mut().map_err(PoisonError::into_inner)
            }
        }
    };
}

lock!(Mutex, Sole, try_lock, try_lock, "a `Mutex` in the tree stays locked: other code holds it");
lock!(
    RwLock,
    Shared,
    try_read,
    try_write,
    "an `RwLock` in the tree stays locked: other code holds it"
);

/// Outlasts other code that holds the lock for a moment. To block would hang if the holder were
/// this thread, so it gives up after some tenths of a second.
fn patiently<G>(attempt: impl Fn() -> TryLockResult<G>, held: &str) -> Result<G, Error> {
    const YIELDS: u32 = 64;
    const SLEEPS: u32 = 250;
    for round in 0..YIELDS + SLEEPS {
        match attempt() {
            Ok(guard) => return Ok(guard),
            Err(TryLockError::Poisoned(_)) => return Err(poisoned()),
            Err(TryLockError::WouldBlock) if round < YIELDS => thread::yield_now(),
            Err(TryLockError::WouldBlock) => thread::sleep(Duration::from_millis(1)),
        }
    }
    Err(Error::invalid(held))
}

fn borrowed() -> Error {
    Error::invalid("a `RefCell` in the tree is still borrowed")
}

pub(super) fn poisoned() -> Error {
    Error::invalid("a lock in the tree is poisoned: a thread panicked while it held it")
}
