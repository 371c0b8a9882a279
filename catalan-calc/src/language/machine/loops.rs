//! Ranges and orbits, a round at a time.

use catalan_core::{ErrorKind, Giant, Limits};

use super::effort::ROUND;
use super::operand::Operand;
use super::orbits::Plan;
use super::{Done, Machine};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::language::code::{Loop, Orbit, Total};
use crate::language::operation::Operation;
use crate::language::step::Operator;

/// How many rounds can be counted, for each bit that a number may have.
const ROUNDS_PER_BIT: u64 = 16;

pub(super) struct OpenLoop {
    kind: Loop,
    /// The index of the first instruction of its body.
    start: usize,
    rounds_left: u64,
    /// Terms are joined as a balanced tree, by counting in binary, so there is a total for each one
    /// bit of their count. From the left, each term would copy all that came before it.
    terms: u64,
    totals: Vec<Operand>,
}

/// A count as a word, if the limits allow so many rounds.
pub(super) fn countable(count: &Giant) -> Option<u64> {
    count.to_u64().filter(|&count| count <= most_rounds())
}

fn most_rounds() -> u64 {
    Limits::current().max_bits() * ROUNDS_PER_BIT
}

/// The number of terms in a range, whose ends are written at `places`.
pub(in crate::language) fn count_terms(
    from: &Giant,
    to: &Giant,
    places: &[Span],
) -> Result<u64, Diagnostic> {
    if to.checked_cmp(from)?.is_lt() {
        return Ok(0);
    }
    countable(&to.checked_sub(from)?.checked_add(&Giant::ONE)?).ok_or_else(|| {
        let message = format!("this range is too long to count: over {} terms", most_rounds());
        Diagnostic::of_kind(ErrorKind::TooLarge, message).at(places[0].start..places[1].end)
    })
}

impl Machine<'_> {
    pub(super) fn enter_loop(&mut self, kind: Loop, end: usize, places: &[Span]) -> Done {
        let start = self.frame.next;
        let mut open = OpenLoop { kind, start, rounds_left: 0, terms: 0, totals: Vec::new() };
        let (second, first) = (self.pop(), self.pop().number().at(&places[0])?);
        second.check_number().at(&places[1])?;
        // The index or the start, or the result if there is no round.
        let held = match kind {
            Loop::Range(total) => {
                open.rounds_left = count_terms(&first, &second.number()?, places)?;
                match (total, open.rounds_left) {
                    (Total::Sum, 0) => Giant::ZERO.into(),
                    (Total::Product, 0) => Giant::ONE.into(),
                    _ => first.into(),
                }
            }
            Loop::Orbit(orbit) => match (orbit, self.plan(orbit, &first, &second, &places[0])?) {
                (_, Plan::Leap(result)) => result.into(),
                (Orbit::Last, Plan::Count(rounds)) => {
                    open.rounds_left = rounds;
                    second
                }
                (Orbit::Sum, Plan::Count(0)) => Giant::ZERO.into(),
                (Orbit::Sum, Plan::Count(terms)) => {
                    (open.rounds_left, open.terms) = (terms - 1, 1);
                    open.totals.push(second.clone());
                    second
                }
            },
        };
        self.stack.push(held);
        if open.rounds_left == 0 {
            self.frame.next = end;
        } else {
            self.loops.push(open);
        }
        Ok(())
    }

    /// Ends a round, whose value is the last operand and is written at `place`.
    pub(super) fn repeat(&mut self, span: &Span, place: &Span) -> Done {
        let mut open = self.loops.pop().expect("a loop is open");
        open.rounds_left -= 1;
        self.effort.spend(ROUND);
        let term = self.pop();
        term.check_number().at(place)?;
        let next = match open.kind {
            Loop::Range(total) => {
                let index = self.pop().number()?;
                self.add_term(&mut open, total, term, span)?;
                index.checked_add(&Giant::ONE)?.into()
            }
            Loop::Orbit(Orbit::Sum) => {
                self.add_term(&mut open, Total::Sum, term.clone(), span)?;
                term
            }
            Loop::Orbit(Orbit::Last) => term,
        };
        if open.rounds_left == 0 {
            self.stack.push(open.totals.pop().unwrap_or(next));
        } else {
            self.stack.push(next);
            self.frame.next = open.start;
            self.loops.push(open);
        }
        Ok(())
    }

    /// Joins a term to the totals of its own size, or to all in the last round.
    fn add_term(&mut self, open: &mut OpenLoop, total: Total, term: Operand, span: &Span) -> Done {
        let operator = match total {
            Total::Sum => Operator::Add,
            Total::Product => Operator::Multiply,
        };
        open.terms += 1;
        let kept = if open.rounds_left == 0 { 0 } else { open.terms.count_ones() as usize - 1 };
        let merges = open.totals.len() - kept;
        self.stack.extend(open.totals.drain(kept..).chain([term]));
        for _ in 0..merges {
            self.compute(Operation::Binary(operator), span, &[span.clone(), span.clone()])?;
        }
        open.totals.push(self.pop());
        Ok(())
    }
}
