//! Working memory, aligned for vectors.
//!
//! Fresh pages cost about as much as the transform that fills them, so a few buffers are kept for
//! the next product. A thread that finds the store in use does without it, and never waits.

use std::ops::{Deref, DerefMut};
use std::sync::Mutex;

use crate::dense::int::limbs::try_zeroed;
use crate::error::Error;

/// Values in a cache line.
const LINE: usize = 8;

/// Allocators recycle anything shorter by themselves.
const SHORTEST_KEPT: usize = 1 << 11;

/// The store holds at most this many buffers, and 64 MB.
const MOST_BUFFERS: usize = 48;
const MOST_VALUES: usize = (1 << 23) + MOST_BUFFERS * LINE;

/// The oldest comes first.
static STORE: Mutex<Vec<Vec<f64>>> = Mutex::new(Vec::new());

/// Its contents are arbitrary at first.
pub(super) struct Buffer(Vec<f64>);

impl Buffer {
    pub fn new(length: usize) -> Result<Self, Error> {
        let padded = length + LINE;
        if length >= SHORTEST_KEPT
            && let Ok(mut store) = STORE.try_lock()
            && let Some(index) = store.iter().rposition(|kept| kept.len() == padded)
        {
            return Ok(Self(store.remove(index)));
        }
        try_zeroed(padded).map(Self)
    }

    fn aligned(&self) -> std::ops::Range<usize> {
        let start = (self.0.as_ptr().addr() / size_of::<f64>()).wrapping_neg() % LINE;
        start..start + self.0.len() - LINE
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        if (SHORTEST_KEPT..MOST_VALUES / 4).contains(&self.0.len())
            && let Ok(mut store) = STORE.try_lock()
        {
            store.push(std::mem::take(&mut self.0));
            while store.len() > MOST_BUFFERS
                || store.iter().map(Vec::len).sum::<usize>() > MOST_VALUES
            {
                store.remove(0);
            }
        }
    }
}

impl Deref for Buffer {
    type Target = [f64];
    fn deref(&self) -> &[f64] {
        &self.0[self.aligned()]
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [f64] {
        let aligned = self.aligned();
        &mut self.0[aligned]
    }
}
