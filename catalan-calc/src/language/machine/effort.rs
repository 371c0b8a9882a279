//! A count of the work done, which stands in for a clock and is the same on every machine.
//!
//! Its unit is an instruction on words. It is rough: it only times the reports to the observer, and
//! tells when a recursion has gone down for too long.

use catalan_core::{Error, Giant, Limits, Progress};

use crate::language::operation::Operation;
use crate::value::Value;

const REPORT_EVERY: u64 = 1 << 12;

/// A round of a loop, beside its body.
pub(super) const ROUND: u64 = 8;

/// A built-in function on words.
const FUNCTION: u64 = 8;

/// Any step on a number that is no word.
const LONG: u64 = 32;

/// A function that looks for primes or factors.
const SEARCH: u64 = 1 << 10;

/// A step on numbers that are kept as formulas, and what each call around it adds to that: a
/// formula can gain a part at every level.
pub(super) const FORMULA: u64 = 128;
const FORMULA_PER_CALL: u64 = 8;

/// What one unit handles of a long number that is part of a formula.
const PART_BITS_PER_UNIT: u64 = 128;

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
    /// The bits of the longest number that has gone into a formula, where it cannot be measured.
    widest_part: u64,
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
        Progress::report("the calculation")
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
        let least = match operation {
            Operation::Apply(function) if function.searches() => SEARCH,
            Operation::Apply(_) => FUNCTION,
            _ => 1,
        };
        let is_on_words = operands.iter().chain(result).all(|number| number.to_i64().is_some());
        self.spent += least;
        if !is_on_words {
            self.spent +=
                if depth > MEASURED_DEPTH { self.price(operands, result, depth) } else { LONG };
        }
    }

    /// That of a step on numbers that are not all words.
    fn price(&mut self, operands: &[Giant], result: Option<&Giant>, depth: usize) -> u64 {
        let widest = operands.iter().try_fold(0, |widest, x| Some(bits_of(x)?.max(widest)));
        match (widest, result.map_or(Some(0), bits_of)) {
            (Some(widest), Some(bits)) => {
                return (LONG + widest.max(bits) / BITS_PER_UNIT).min(MOST_FOR_BITS);
            }
            (Some(widest), None) if widest <= Limits::current().max_bits() => {
                self.widest_part = self.widest_part.max(widest);
            }
            _ => {}
        }
        FORMULA + FORMULA_PER_CALL * depth as u64 + self.widest_part / PART_BITS_PER_UNIT
    }

    pub(super) fn spend(&mut self, effort: u64) {
        self.spent += effort;
    }
}

/// The length of a number that is in binary.
fn bits_of(number: &Giant) -> Option<u64> {
    // Under the lowest limits, only what is in binary already can be had so.
    let lowest = Limits::current().with_max_bits(0).with_max_terms(0);
    lowest.scope(|| number.checked_abs()?.try_to_nat()).ok()?.bitsize().to_u64()
}
