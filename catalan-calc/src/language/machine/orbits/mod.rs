//! Whether an orbit is counted out, or handed to the library as a rule.
//!
//! The form of a function is found by running it on an unknown. So it may be spelt with variables,
//! constants of any kind and calls of other functions, like any other code.

use catalan_core::{ErrorKind, Giant};

use super::Machine;
use super::loops::countable;
use super::operand::Operand;
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::language::code::Orbit;
use crate::language::rule::Form;

/// Up to this many rounds are always counted.
const FEW_ROUNDS: u64 = 1 << 10;

/// A rule may have a constant that is an orbit too, to this depth. Each takes some call stack.
const MOST_UNKNOWNS: usize = 8;

pub(super) enum Plan {
    /// Take so many values, one by one.
    Count(u64),
    /// This is the result.
    Leap(Giant),
}

impl Machine<'_> {
    /// Plans the orbit whose call is the next instruction. Its `count` is written at `place`.
    pub(super) fn plan(
        &mut self,
        orbit: Orbit,
        count: &Giant,
        start: &Operand,
        place: &Span,
    ) -> Result<Plan, Diagnostic> {
        if count.checked_sign().at(place)?.is_lt() {
            let message = "the count of an orbit cannot be negative".to_owned();
            return Err(Diagnostic::of_kind(ErrorKind::Domain, message).at(place.clone()));
        }
        let rounds = countable(count);
        let can_leap = !start.is_unknown() && self.unknowns < MOST_UNKNOWNS;
        if let Some(rounds) = rounds.filter(|&rounds| rounds <= FEW_ROUNDS || !can_leap) {
            return Ok(Plan::Count(rounds));
        }
        let start = start.clone().number()?;
        let before = (self.frame.clone(), self.stack.len(), self.callers.len(), self.loops.len());
        let fault = match self.form() {
            Ok(form) => match form.recurrence().and_then(|rule| match orbit {
                Orbit::Last => rule.iterate(count, &start),
                Orbit::Sum => rule.orbit_sum(count, &start),
            }) {
                Ok(result) => return Ok(Plan::Leap(result)),
                Err(error) => error.into(),
            },
            // Counting would go as deep, in every round.
            Err(fault) if fault.kind() == ErrorKind::TooLarge => return Err(fault),
            Err(fault) => fault,
        };
        let rounds = rounds.filter(|_| fault.kind() != ErrorKind::Cancelled).ok_or(fault)?;
        let (frame, operands, callers, loops) = before;
        self.frame = frame;
        self.stack.truncate(operands);
        self.callers.truncate(callers);
        self.loops.truncate(loops);
        Ok(Plan::Count(rounds))
    }

    /// That of the function that the next instruction calls.
    fn form(&mut self) -> Result<Form, Diagnostic> {
        if self.unknowns == MOST_UNKNOWNS {
            let message = format!("rules of long orbits nest more than {MOST_UNKNOWNS} deep");
            return Err(Diagnostic::of_kind(ErrorKind::TooLarge, message));
        }
        let call = self.frame.next;
        self.stack.push(Operand::Unknown(Box::new(Form::unknown())));
        self.unknowns += 1;
        let outcome = self.run_to(call + 1);
        self.unknowns -= 1;
        outcome?;
        self.frame.next = call;
        self.pop().form()
    }
}

#[cfg(test)]
mod tests;
