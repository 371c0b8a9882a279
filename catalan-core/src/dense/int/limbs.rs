//! Where the limbs of an integer are kept.

use std::ops::{Deref, DerefMut};

use bytemuck::Zeroable;

use crate::error::Error;

/// This many limbs need no allocation of their own, so a short `Nat` takes one, as a `BigUint` does.
const INLINE: usize = 9;

/// Past this many limbs, the allocator's zeroed memory is quicker than clearing it here.
const CLEARED: usize = 512;

/// 64-bit digits, the lowest first.
#[derive(Clone)]
pub(in crate::dense) enum Limbs {
    Inline(u8, [u64; INLINE]),
    Heap(Vec<u64>),
}

impl Limbs {
    #[inline]
    #[expect(clippy::cast_possible_truncation, reason = "it is at most `INLINE`")]
    pub fn zeroed(length: usize) -> Self {
        if length <= INLINE {
            return Self::Inline(length as u8, [0; INLINE]);
        }
        Self::Heap(if length > CLEARED {
            vec![0; length]
        } else {
            let mut limbs = Vec::with_capacity(length);
            limbs.extend(std::iter::repeat_n(0, length));
            limbs
        })
    }

    /// All of `lower`, and `top` above them.
    #[inline]
    pub fn collect(lower: impl ExactSizeIterator<Item = u64>, top: u64) -> Self {
        let length = lower.len();
        if length < INLINE {
            let mut limbs = Self::zeroed(length + 1);
            limbs.iter_mut().zip(lower).for_each(|(slot, limb)| *slot = limb);
            limbs[length] = top;
            return limbs;
        }
        let mut limbs = Vec::with_capacity(length + 1);
        limbs.extend(lower);
        limbs.push(top);
        Self::Heap(limbs)
    }

    pub fn push(&mut self, limb: u64) {
        match self {
            Self::Heap(limbs) => {
                limbs.reserve_exact(1);
                limbs.push(limb);
            }
            Self::Inline(..) => *self = Self::collect(self.iter().copied(), limb),
        }
    }

    /// Drops high zeros, and gives back memory that is mostly unused.
    #[inline]
    pub fn trim(&mut self) {
        match self {
            Self::Inline(length, limbs) => {
                while *length > 0 && limbs[usize::from(*length - 1)] == 0 {
                    *length -= 1;
                }
            }
            Self::Heap(limbs) => {
                limbs.truncate(super::slices::trimmed(limbs).len());
                if limbs.len() < limbs.capacity() / 2 {
                    limbs.shrink_to_fit();
                }
            }
        }
    }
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
        match source {
            [] => Self::default(),
            [lower @ .., top] => Self::collect(lower.iter().copied(), *top),
        }
    }
}

impl Deref for Limbs {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        match self {
            Self::Inline(length, limbs) => &limbs[..usize::from(*length).min(INLINE)],
            Self::Heap(limbs) => limbs,
        }
    }
}

impl DerefMut for Limbs {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u64] {
        match self {
            Self::Inline(length, limbs) => &mut limbs[..usize::from(*length).min(INLINE)],
            Self::Heap(limbs) => limbs,
        }
    }
}

/// Working memory, or a refusal if the machine has not that much.
pub(in crate::dense) fn try_zeroed<T: Zeroable>(length: usize) -> Result<Vec<T>, Error> {
    bytemuck::try_zeroed_vec(length).map_err(|()| Error::intractable("out of memory"))
}
