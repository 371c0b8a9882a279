//! The traits that make `Giant` a Rust number.

mod convert;
mod num;
mod operators;

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};

use super::Giant;
use super::theory::FINGERPRINT_MODULUS;
use crate::context::watch;
use crate::error::OrPanic;

impl Default for Giant {
    fn default() -> Self {
        Self::ZERO
    }
}

impl PartialEq for Giant {
    #[inline]
    #[track_caller]
    fn eq(&self, other: &Self) -> bool {
        self.checked_eq(other).or_panic()
    }
}

impl Eq for Giant {}

impl PartialOrd for Giant {
    #[inline]
    #[track_caller]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Giant {
    #[inline]
    #[track_caller]
    fn cmp(&self, other: &Self) -> Ordering {
        self.checked_cmp(other).or_panic()
    }
}

/// Hashes a residue, so that equal values hash alike however they are written. Values that differ
/// only high up in a tower share that residue, and anyone can make values that do.
impl Hash for Giant {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let modulus = FINGERPRINT_MODULUS.into();
        watch::unhindered(|| self.residue_for_a_hash(&modulus)).or_panic().hash(state);
    }
}
