//! An integer that is part of a number: shared between clones, and counted as held memory.
//!
//! On a short number, allocating and freeing take longer than the arithmetic. So each thread keeps
//! the last short one that it dropped, and builds the next in its place.

use std::cell::Cell;
use std::ops::Deref;
use std::sync::Arc;

use crate::context::account::Account;
use crate::context::memory;
use crate::dense::Int;

/// The shared header and the allocator's own.
const OVERHEAD: u64 = 24;

/// An integer of up to this many limbs is kept when it is dropped.
const LONGEST_SPARE: usize = 256;

thread_local! {
    static SPARE: Cell<Option<Arc<Counted>>> = const { Cell::new(None) };
}

/// Empty only while it is dropped.
#[derive(Clone)]
pub(crate) struct Held(Option<Arc<Counted>>);

#[derive(Default)]
struct Counted {
    int: Int,
    account: Account,
}

impl Held {
    #[inline]
    pub fn new(int: Int) -> Self {
        Self::build(|place| *place = int)
    }

    /// Gives `assign` an arbitrary integer to overwrite.
    #[inline]
    pub fn build(assign: impl FnOnce(&mut Int)) -> Self {
        let mut shared = SPARE.try_with(Cell::take).ok().flatten().unwrap_or_default();
        let counted = Arc::get_mut(&mut shared).expect("a spare has no other owner");
        assign(&mut counted.int);
        counted.account = memory::hold(counted.bytes());
        Self(Some(shared))
    }
}

impl Counted {
    #[inline]
    fn bytes(&self) -> u64 {
        OVERHEAD + size_of::<Self>() as u64 + 8 * self.int.limbs().len() as u64
    }

    #[inline]
    fn release(&self) {
        memory::release(&self.account, self.bytes());
    }
}

impl Deref for Held {
    type Target = Int;

    #[inline]
    fn deref(&self) -> &Int {
        &self.0.as_ref().expect("it is not being dropped").int
    }
}

impl PartialEq for Held {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq::<Int>(&raw const **self, &raw const **other) || **self == **other
    }
}

impl Eq for Held {}

impl Drop for Held {
    fn drop(&mut self) {
        let Some(shared) = self.0.take() else { return };
        if Arc::strong_count(&shared) == 1 && shared.int.limbs().len() <= LONGEST_SPARE {
            shared.release();
            let _ = SPARE.try_with(|spare| spare.set(Some(shared)));
        } else if let Some(counted) = Arc::into_inner(shared) {
            counted.release();
        }
    }
}
