//! A count of the work done, which stands in for a clock and is the same on every machine.
//!
//! Its unit is an instruction on words. It is rough: it only times the reports to the observer, and
//! tells when a recursion has gone down for too long.

use catalan_core::{Arithmetic, Error, Giant, Limits, Nat};

use crate::language::operation::Operation;
use crate::value::Value;

const REPORT_EVERY: u64 = 1 << 12;

/// A built-in function on words, or any step on short numbers.
const LIGHT: u64 = 16;

/// A step on numbers that are kept as formulas.
const FORMULA: u64 = 512;

/// What one unit handles of a number in binary, and the most that such a number counts for. A long
/// one may be sparse, and if not, memory ends a recursion that holds it at every level.
const BITS_PER_UNIT: u64 = 512;
const MOST_FOR_BITS: u64 = 1 << 12;

/// Measuring a number costs about as much as a short step, so only calls deeper than this do it.
const MEASURED_DEPTH: usize = 16;

#[derive(Default)]
pub(super) struct Effort {
    spent: u64,
    reported: u64,
}

impl Effort {
    pub(super) fn spent(&self) -> u64 {
        self.spent
    }

    /// Counts an instruction, and now and then lets the observer cancel.
    #[inline]
    pub(super) fn step(&mut self) -> Result<(), Error> {
        self.spent += 1;
        if self.spent - self.reported < REPORT_EVERY {
            return Ok(());
        }
        self.reported = self.spent;
        report()
    }

    /// Counts an operation that was done this many calls deep.
    #[inline]
    pub(super) fn count(
        &mut self,
        operation: Operation,
        operands: &[Giant],
        result: &Value,
        depth: usize,
    ) {
        let result = match result {
            Value::Number(number) => Some(number),
            _ => None,
        };
        let long = operands.iter().chain(result).filter(|number| number.to_i64().is_none());
        let price = |number| if depth > MEASURED_DEPTH { price_of(number) } else { LIGHT };
        let least = if matches!(operation, Operation::Apply(_)) { LIGHT } else { 0 };
        self.spent += long.map(price).fold(least, u64::max);
    }

    pub(super) fn count_formula(&mut self) {
        self.spent += FORMULA;
    }
}

/// One round of the library's own loop, which reports to the observer.
#[cold]
fn report() -> Result<(), Error> {
    Nat::ONE.iterated((), |()| ())
}

fn price_of(number: &Giant) -> u64 {
    // Under the lowest limits, only what is in binary already can be had so.
    let lowest = Limits::current().with_max_bits(0).with_max_terms(0);
    let binary = lowest.scope(|| number.checked_abs()?.try_to_nat()).ok();
    let bits = binary.and_then(|binary| binary.bitsize().to_u64());
    bits.map_or(FORMULA, |bits| (LIGHT + bits / BITS_PER_UNIT).min(MOST_FOR_BITS))
}
