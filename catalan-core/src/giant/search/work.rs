//! What one operation has to spend: its memory, its fuel and its depth.

use std::cell::Cell;

use super::questions::{self, Memory};
use crate::context::effort;
use crate::context::memory::Meter;
use crate::error::Error;
use crate::giant::trusted;

/// Work that comes back to itself is refused at this depth.
pub(super) const DEEPEST: u32 = 36;

/// However much has been wasted, a search has the fuel for a few easy steps.
const LAST_DROP: u64 = 1 << 12;

#[derive(Clone, Copy, Default)]
struct Work {
    meter: Meter,
    depth: u32,
    /// The fuel that has gone into searches that failed.
    wasted: u64,
    is_sparing: bool,
}

thread_local! {
    /// The count of interruptions under which the present operation began. An observer's own
    /// arithmetic is another operation.
    static OWNER: Cell<Option<u32>> = const { Cell::new(None) };
    static WORK: Cell<Option<Work>> = const { Cell::new(None) };
}

fn now() -> Work {
    WORK.get().unwrap_or_default()
}

fn change(change: impl FnOnce(&mut Work)) {
    let mut work = now();
    change(&mut work);
    WORK.set(Some(work));
}

/// The start of an operation, with the state of any that it interrupts.
struct Outermost(Option<u32>, Option<Work>, Option<Box<Memory>>);

impl Outermost {
    #[inline]
    fn begin() -> Option<Self> {
        let owner = Some(effort::interruptions());
        (OWNER.get() != owner).then(|| {
            Self(
                OWNER.replace(owner),
                WORK.replace(Some(Work::default())),
                questions::exchange(None),
            )
        })
    }
}

impl Drop for Outermost {
    fn drop(&mut self) {
        drop(questions::exchange(self.2.take()));
        trusted::forget();
        OWNER.set(self.0);
        WORK.set(self.1);
    }
}

/// Runs work as one operation. Those within it share its fuel, its depth and what it remembers.
#[inline]
pub(crate) fn operation<T>(work: impl FnOnce() -> T) -> T {
    let _outermost = Outermost::begin();
    work()
}

pub(crate) fn check_memory(role: &str) -> Result<(), Error> {
    now().meter.check(role)
}

pub(super) fn depth() -> u32 {
    now().depth
}

/// Runs work that may come back to its caller.
pub(crate) fn deeper<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let (_outermost, depth) = (Outermost::begin(), depth());
    if depth >= DEEPEST {
        return Err(too_deep());
    }
    change(|work| work.depth = depth + 1);
    let result = work();
    change(|work| work.depth = depth);
    result
}

pub(super) fn too_deep() -> Error {
    Error::intractable("the answer lies too deep within these giants")
}

/// Runs a search that may lead nowhere. Those within it share its fuel. What failed searches have
/// burnt is lost to the later ones, so that all of them together burn at most two tanks.
pub(crate) fn rationed<T>(
    role: &str,
    search: impl FnOnce() -> Result<T, Error>,
) -> Result<T, Error> {
    let _outermost = Outermost::begin();
    let fuel = effort::left().is_none().then(|| {
        effort::Ration::of(effort::tank().saturating_sub(now().wasted / 2).max(LAST_DROP))
    });
    search().map_err(|error| match fuel {
        Some(fuel) => {
            let (burnt, has_refused) = fuel.end();
            change(|work| work.wasted = work.wasted.saturating_add(burnt));
            if has_refused && error.is_refusal() { effort::exhausted(role) } else { error }
        }
        None => error,
    })
}

/// Tries a way on one of so many parts of the fuel, so that some is left for the next.
pub(crate) fn sparingly<T>(parts: u64, way: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let _outermost = Outermost::begin();
    let _share = effort::Ration::of(effort::left().unwrap_or(u64::MAX).min(effort::tank()) / parts);
    let was_sparing = is_sparing();
    change(|work| work.is_sparing = true);
    let result = way();
    change(|work| work.is_sparing = was_sparing);
    result
}

pub(super) fn is_sparing() -> bool {
    now().is_sparing
}
