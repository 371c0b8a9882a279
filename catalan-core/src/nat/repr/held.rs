//! An integer that is part of a number, and so counts as held memory.

use std::ops::Deref;
use std::sync::Arc;

use crate::context::memory;
use crate::dense::Int;

/// The shared header and the allocator's own.
const OVERHEAD: u64 = 24;

#[derive(PartialEq, Eq)]
pub(crate) struct Held(Int);

impl Held {
    #[inline]
    pub fn new(int: Int) -> Arc<Self> {
        let held = Self(int);
        memory::hold(held.bytes());
        Arc::new(held)
    }

    #[inline]
    fn bytes(&self) -> u64 {
        // A short integer keeps its limbs inside itself.
        let (own, limbs) = (size_of::<Int>() as u64, 8 * self.0.limbs().len() as u64);
        OVERHEAD + own + if limbs < own { 0 } else { limbs }
    }
}

impl Deref for Held {
    type Target = Int;

    #[inline]
    fn deref(&self) -> &Int {
        &self.0
    }
}

impl Drop for Held {
    #[inline]
    fn drop(&mut self) {
        memory::release(self.bytes());
    }
}
