//! Tetration, and towers of twos that share their levels.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::{Arc, Weak};

use crate::context::limits::{BYTES_PER_TERM, Limits};
use crate::context::{memory, watch};
use crate::error::Error;
use crate::nat::repr::value::{NODE_BYTES, Nat, Repr, Sparse};
use crate::nat::repr::weight::{Budget, Weight};

const OPERATION: &str = "the tower";

/// `2^^k` for the heights that fit a word.
const WORDS: [u64; 5] = [1, 2, 4, 16, 1 << 16];

const LEVEL_BYTES: u64 = NODE_BYTES + BYTES_PER_TERM;

/// Every level this far apart is remembered, so that any other is a short walk down from one.
const STRIDE: u64 = 1 << 10;

/// So are this many at the top, as a sum or a product keeps only the levels below its operands'.
const TOP_LEVELS: u64 = 4;

thread_local! {
    /// Some levels of this thread's one tower of twos, by height. They are not kept alive here, and
    /// as each holds those below it, they die from the top down.
    static LEVELS: RefCell<BTreeMap<u64, Weak<Sparse>>> = const { RefCell::new(BTreeMap::new()) };
}

impl Nat {
    /// The tower of `height` copies of this base, as
    /// [`Arithmetic::tetrate`](crate::Arithmetic::tetrate).
    pub fn tetrate(&self, height: &Self) -> Result<Self, Error> {
        match self.to_u64() {
            Some(0) => return Ok(Self::word((!height.is_odd()).into())),
            Some(1) => return Ok(Self::ONE),
            _ => {}
        }
        let limit = Limits::current().max_terms();
        let levels = match height.to_u64() {
            Some(levels) if levels <= limit => levels,
            // Any other base is refused for its bits within a few levels.
            _ if self.exact_log2().is_none() => u64::MAX,
            _ => {
                return Err(Error::too_large(
                    OPERATION,
                    height.roughly(),
                    Limits::current().terms(),
                ));
            }
        };
        if self.to_u64() == Some(2) {
            return Self::tower_of_twos(levels);
        }
        if self.exact_log2().is_some() {
            memory::reserve(OPERATION, levels * LEVEL_BYTES)?;
        }
        let mut budget = Budget::new(OPERATION);
        (0..levels).try_fold(Self::ONE, |below, _| {
            budget.spend(Weight::of(&below))?;
            self.checked_pow(&below)
        })
    }

    /// `2^^height`. Building it anew would let a short text ask for thousands of copies.
    pub(crate) fn tower_of_twos(height: u64) -> Result<Self, Error> {
        if let Some(&word) = usize::try_from(height).ok().and_then(|height| WORDS.get(height)) {
            return Ok(Self::word(word));
        }
        let (reached, mut tower) =
            nearest_level(height).unwrap_or((WORDS.len() as u64 - 1, Self::word(1 << 16)));
        for _ in height..reached {
            tower = tower.trailing_zeros();
        }
        let missing = height.saturating_sub(reached);
        memory::reserve(OPERATION, missing * LEVEL_BYTES)?;
        for level in reached + 1..=height {
            tower = tower.exp2();
            let is_stop = level.is_multiple_of(STRIDE);
            if is_stop || height - level < TOP_LEVELS {
                remember(level, &tower);
            }
            if is_stop {
                watch::poll(OPERATION, level - reached, missing)?;
            }
        }
        Ok(tower)
    }
}

/// The lowest living level that is remembered at or above `height`, or else the highest of all.
fn nearest_level(height: u64) -> Option<(u64, Nat)> {
    let find = |levels: &RefCell<BTreeMap<u64, Weak<Sparse>>>| {
        let mut levels = levels.borrow_mut();
        while let Some(dead) = levels.last_entry().filter(|top| top.get().strong_count() == 0) {
            dead.remove();
        }
        let (&level, tower) = levels.range(height..).next().or(levels.last_key_value())?;
        Some((level, Nat(Repr::Sparse(tower.upgrade()?))))
    };
    LEVELS.try_with(find).ok().flatten()
}

fn remember(level: u64, tower: &Nat) {
    if let Repr::Sparse(sparse) = &tower.0 {
        // While the thread ends there is no table, and towers are only not shared.
        let _ = LEVELS.try_with(|levels| levels.borrow_mut().insert(level, Arc::downgrade(sparse)));
    }
}
