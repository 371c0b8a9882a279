//! Long sums.

use catalan_core::{Error, Formula};

/// Adds like a binary counter carries, so that each of n terms is merged log n times, not n.
#[derive(Default)]
pub(super) struct Sum {
    /// The sums of runs of terms: one for each bit set in `count`.
    partials: Vec<Formula>,
    count: usize,
}

impl Sum {
    pub(super) fn push(&mut self, term: Formula) -> Result<(), Error> {
        self.count += 1;
        let carried = self.partials.len() - self.count.trailing_zeros() as usize;
        let partial = add_onto(term, self.partials.drain(carried..))?;
        self.partials.push(partial);
        Ok(())
    }

    pub(super) fn total(self) -> Result<Formula, Error> {
        add_onto(Formula::from(0), self.partials.into_iter())
    }
}

fn add_onto(
    last: Formula,
    earlier: impl DoubleEndedIterator<Item = Formula>,
) -> Result<Formula, Error> {
    earlier.rev().try_fold(last, |sum, partial| partial.checked_add(&sum))
}
