//! Factors that are carried along, so that a product of large primes need not be split again.
//!
//! They are only ever tried by a gcd, so a wrong one does no harm.

use crate::context::scratch::Scratch;
use crate::dense::Int;
use crate::error::Error;

/// A shorter number is soon found by trial, and a longer one is not factored at all.
const BITS: std::ops::RangeInclusive<u64> = 17..=4096;

const MOST: usize = 1 << 10;

thread_local! {
    static KNOWN: Scratch<Vec<Int>> = const { Scratch::new() };
}

/// While this lives, the thread remembers what it is told and the primes that it finds.
pub(crate) struct Remembering {
    is_outermost: bool,
}

impl Remembering {
    pub fn begin() -> Self {
        KNOWN.with(|known| {
            let is_outermost = !known.is_in_use();
            known.with(|_| Self { is_outermost })
        })
    }
}

impl Drop for Remembering {
    fn drop(&mut self) {
        if self.is_outermost {
            KNOWN.with(Scratch::clear);
        }
    }
}

fn if_remembering<T>(access: impl FnOnce(&mut Vec<Int>) -> T) -> Option<T> {
    KNOWN.with(|known| known.is_in_use().then(|| known.with(access)))
}

pub(crate) fn remember(number: &Int) {
    if BITS.contains(&number.bits()) {
        if_remembering(|known| {
            let is_new = known.len() < MOST && !known.contains(number);
            known.extend(is_new.then(|| number.clone()));
        });
    }
}

/// A proper factor that a number shares with a remembered one.
pub(super) fn proper_factor(number: &Int) -> Result<Option<Int>, Error> {
    for known in if_remembering(|known| known.clone()).unwrap_or_default() {
        let common = number.gcd(&known)?;
        if !common.is_one() && common != *number {
            return Ok(Some(common));
        }
    }
    Ok(None)
}
