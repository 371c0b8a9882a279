//! Where the limbs of an integer are kept.

use std::ops::{Deref, DerefMut};

use bytemuck::Zeroable;

use super::slices;
use crate::context::memory;
use crate::error::Error;

/// This many limbs need no allocation. More would cost more to move than they save.
const INLINE: usize = 2;

/// Past this many limbs, the allocator's zeroed memory is quicker than clearing it here.
const CLEARED: usize = 512;

/// 64-bit digits, the lowest first.
#[derive(Clone)]
pub(in crate::dense) enum Limbs {
    Inline(usize, [u64; INLINE]),
    Heap(Vec<u64>),
}

impl Limbs {
    #[inline(always)]
    pub fn zeroed(length: usize) -> Self {
        if length <= INLINE {
            Self::Inline(length, [0; INLINE])
        } else {
            Self::Heap(zeroed(length))
        }
    }

    pub fn push(&mut self, limb: u64) {
        match self {
            Self::Heap(limbs) => {
                limbs.reserve_exact(1);
                limbs.push(limb);
            }
            Self::Inline(..) => *self = Self::Heap([self, &[limb][..]].concat()),
        }
    }

    /// Without high zeros.
    #[inline(always)]
    pub fn trimmed(self) -> Self {
        match self {
            Self::Inline(length, limbs) => {
                Self::Inline(slices::trimmed(&limbs[..length]).len(), limbs)
            }
            Self::Heap(mut limbs) => {
                let length = slices::trimmed(&limbs).len();
                limbs.truncate(length);
                Self::Heap(if length < limbs.capacity() / 2 { shrunk(limbs) } else { limbs })
            }
        }
    }
}

#[cold]
fn shrunk(mut limbs: Vec<u64>) -> Vec<u64> {
    limbs.shrink_to_fit();
    limbs
}

#[inline(always)]
fn zeroed(length: usize) -> Vec<u64> {
    if length > CLEARED {
        return vec![0; length];
    }
    // The compiler would turn a plain `resize` into the slower call for zeroed memory.
    let mut limbs = Vec::with_capacity(length);
    limbs.extend(std::iter::repeat_n(std::hint::black_box(0), length));
    limbs
}

impl Default for Limbs {
    #[inline]
    fn default() -> Self {
        Self::zeroed(0)
    }
}

impl From<&[u64]> for Limbs {
    #[inline]
    fn from(source: &[u64]) -> Self {
        match *source {
            [] => Self::default(),
            [low] => Self::Inline(1, [low, 0]),
            [low, high] => Self::Inline(2, [low, high]),
            _ => Self::Heap(source.to_vec()),
        }
    }
}

impl Deref for Limbs {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Inline(length, limbs) => &limbs[..(*length).min(INLINE)],
            Self::Heap(limbs) => limbs,
        }
    }
}

impl DerefMut for Limbs {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u64] {
        match self {
            Self::Inline(length, limbs) => &mut limbs[..(*length).min(INLINE)],
            Self::Heap(limbs) => limbs,
        }
    }
}

/// Working memory, or a refusal if the limits or the machine do not allow that much.
pub(in crate::dense) fn try_zeroed<T: Zeroable + Clone>(length: usize) -> Result<Vec<T>, Error> {
    memory::reserve("the arithmetic", (length as u64).saturating_mul(size_of::<T>() as u64))?;
    Ok(vec![T::zeroed(); length])
}
