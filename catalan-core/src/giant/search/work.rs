//! What one operation has to spend: its memory, its fuel and its depth.

use std::cell::Cell;

use super::questions;
use crate::context::effort;
use crate::context::memory::Meter;
use crate::error::Error;
use crate::giant::trusted;

/// Work that comes back to itself is refused at this depth.
pub(super) const DEEPEST: u32 = 36;

/// However much has been wasted, a search has the fuel for a few easy steps.
const LAST_DROP: u64 = 1 << 12;

thread_local! {
    /// Set for the length of the outermost operation.
    static METER: Cell<Option<Meter>> = const { Cell::new(None) };
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    /// The fuel that has gone into searches that failed.
    static WASTED: Cell<u64> = const { Cell::new(0) };
    static IS_SPARING: Cell<bool> = const { Cell::new(false) };
}

struct Outermost;

impl Outermost {
    fn begin() -> Option<Self> {
        METER.get().is_none().then(|| {
            METER.set(Some(Meter::default()));
            Self
        })
    }
}

impl Drop for Outermost {
    fn drop(&mut self) {
        questions::forget();
        trusted::forget();
        METER.set(None);
        DEPTH.set(0);
        WASTED.set(0);
        IS_SPARING.set(false);
    }
}

/// Runs work as one operation. Those within it share its fuel, its depth and what it remembers.
#[inline]
pub(crate) fn operation<T>(work: impl FnOnce() -> T) -> T {
    let _outermost = Outermost::begin();
    work()
}

pub(crate) fn check_memory(role: &str) -> Result<(), Error> {
    METER.get().unwrap_or_default().check(role)
}

pub(super) fn depth() -> u32 {
    DEPTH.get()
}

/// Runs work that may come back to its caller.
pub(crate) fn deeper<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let (_outermost, depth) = (Outermost::begin(), DEPTH.get());
    if depth >= DEEPEST {
        return Err(too_deep());
    }
    DEPTH.set(depth + 1);
    let result = work();
    DEPTH.set(depth);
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
        effort::Ration::of(effort::tank().saturating_sub(WASTED.get() / 2).max(LAST_DROP))
    });
    search().map_err(|error| match fuel {
        Some(fuel) => {
            let (burnt, has_refused) = fuel.end();
            WASTED.set(WASTED.get().saturating_add(burnt));
            if has_refused && error.is_refusal() { effort::exhausted(role) } else { error }
        }
        None => error,
    })
}

/// Tries a way on one of so many parts of the fuel, so that some is left for the next.
pub(crate) fn sparingly<T>(parts: u64, way: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
    let _share = effort::Ration::of(effort::left().unwrap_or(u64::MAX).min(effort::tank()) / parts);
    let was_sparing = IS_SPARING.replace(true);
    let result = way();
    IS_SPARING.set(was_sparing);
    result
}

pub(super) fn is_sparing() -> bool {
    IS_SPARING.get()
}
