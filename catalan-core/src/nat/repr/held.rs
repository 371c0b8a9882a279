//! An integer that is part of a number: shared between clones, and counted as held memory.
//!
//! On a short number, allocating and freeing take longer than the arithmetic. So each thread keeps
//! the last short one that it dropped, and builds the next in its place.

use std::cell::Cell;
use std::ops::Deref;
use std::sync::Arc;

use crate::context::memory;
use crate::dense::Int;

/// The shared header and the allocator's own.
const OVERHEAD: u64 = 24;

/// An integer of up to this many limbs is kept when it is dropped.
const LONGEST_SPARE: usize = 256;

thread_local! {
    static SPARE: Cell<Option<Arc<Int>>> = const { Cell::new(None) };
}

/// Empty only while it is dropped.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Held(Option<Arc<Int>>);

impl Held {
    #[inline]
    pub fn new(int: Int) -> Self {
        Self::build(|place| *place = int)
    }

    /// Gives `assign` an arbitrary integer to overwrite.
    #[inline]
    pub fn build(assign: impl FnOnce(&mut Int)) -> Self {
        let mut shared = SPARE.try_with(Cell::take).ok().flatten().unwrap_or_default();
        assign(Arc::get_mut(&mut shared).expect("a spare has no other owner"));
        memory::hold(bytes(&shared));
        Self(Some(shared))
    }
}

#[inline]
fn bytes(int: &Int) -> u64 {
    OVERHEAD + size_of::<Int>() as u64 + 8 * int.limbs().len() as u64
}

impl Deref for Held {
    type Target = Int;

    #[inline]
    fn deref(&self) -> &Int {
        self.0.as_ref().expect("it is not being dropped")
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        let Some(shared) = self.0.take() else { return };
        if Arc::strong_count(&shared) == 1 && shared.limbs().len() <= LONGEST_SPARE {
            memory::release(bytes(&shared));
            let _ = SPARE.try_with(|spare| spare.set(Some(shared)));
        } else if let Some(int) = Arc::into_inner(shared) {
            memory::release(bytes(&int));
        }
    }
}
