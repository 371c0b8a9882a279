//! Finding a cheap refusal before any long work is done.
//!
//! The quick work of a line is done first, and each result takes the place of its code, so nothing
//! is done again. Every such result is what the true limits give. What is long, and what is inside
//! a function, a branch or a loop, is left for the machine.

use std::sync::Arc;

use catalan_core::Giant;

use super::code::{Action, Ending, Instruction, Loop, Piece};
use super::machine::{check_returns, count_terms};
use super::operation::{Operation, Site};
use super::scope::{Kept, Scope};
use super::trial;
use crate::diagnostic::{Diagnostic, Locate};
use crate::value::Value;

/// The operands that a pass works on.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    Words,
    /// These come second, as no trial shows that a product of long numbers is long.
    All,
}

pub(super) fn rehearse(line: &str, kept: &Kept, pieces: &mut [Piece]) -> Result<(), Diagnostic> {
    for reach in [Reach::Words, Reach::All] {
        let code = pieces.iter().flat_map(|piece| &piece.code);
        let unfinished = code.filter(|instruction| is_work(&instruction.action)).count();
        if unfinished < 2 {
            break;
        }
        let scope = Scope::new(kept);
        let mut pass = Pass { line, reach, unfinished, scope, operands: Vec::new() };
        pieces.iter_mut().try_for_each(|piece| pass.piece(piece))?;
    }
    Ok(())
}

fn is_work(action: &Action) -> bool {
    matches!(action, Action::Compute(_) | Action::Call { .. } | Action::Enter { .. })
}

struct Pass<'a> {
    line: &'a str,
    reach: Reach,
    /// How many steps of work lie ahead. The last has nothing to hold up, and is not tried.
    unfinished: usize,
    scope: Scope<'a>,
    /// For each operand, the index of the `Push` that gives it, if its value is known.
    operands: Vec<Option<usize>>,
}

impl Pass<'_> {
    fn piece(&mut self, Piece { code, ending }: &mut Piece) -> Result<(), Diagnostic> {
        let mut index = 0;
        while let Some(span) = code.get(index).map(|instruction| instruction.span.clone()) {
            index = self.instruction(code, index).at(&span)?;
        }
        let mut last = || value_at(code, self.operands.pop()?).cloned();
        match ending {
            Ending::Let(slot) => self.scope.fill(*slot, last()),
            Ending::Assign(name) => drop(self.scope.assigned.insert(name.clone(), last())),
            Ending::Define(definition) => self.scope.define(Arc::clone(definition)),
            // The indices are of this piece's code, and mean nothing in the next.
            Ending::More | Ending::Result(_) => self.operands.fill(None),
        }
        Ok(())
    }

    /// Puts the value of an instruction in its place if it can, and gives the index of the next.
    fn instruction(&mut self, code: &mut [Instruction], index: usize) -> Result<usize, Diagnostic> {
        let instruction = &code[index];
        let first = self.operands.len() - instruction.operands.len();
        let mut next = index + 1;
        self.unfinished -= usize::from(is_work(&instruction.action));
        let value = match &instruction.action {
            Action::Nothing => return Ok(next),
            Action::Push(_) => {
                self.operands.push(Some(index));
                return Ok(next);
            }
            Action::Let(slot) => self.scope.slot(*slot).cloned(),
            Action::Variable(name) => self.scope.variable(name)?,
            Action::Compute(operation) => self.compute(*operation, code, instruction)?,
            Action::Call { name, .. } => {
                if let Some(definition) = self.scope.definition(name) {
                    let call = instruction.span.clone();
                    check_returns(definition)
                        .map_err(|fault| self.scope.trace(fault, definition, call))?;
                }
                None
            }
            Action::Enter { kind, end } => {
                let numbers = self.numbers(code, instruction)?;
                if let (Loop::Range(_), [Some(from), Some(to)]) = (kind, &numbers[..]) {
                    trial::check(|| count_terms(from, to, &instruction.operands).map(drop))?;
                }
                next = *end;
                None
            }
            Action::Branch { end, .. } => {
                next = *end;
                None
            }
            Action::Local(_) | Action::Jump(_) | Action::Repeat => {
                unreachable!("branches and loops are passed over")
            }
        };
        let taken = self.operands.split_off(first);
        self.operands.push(value.as_ref().map(|_| index));
        if let Some(value) = value {
            taken.into_iter().flatten().for_each(|operand| code[operand].action = Action::Nothing);
            (code[index].action, code[index].operands) = (Action::Push(value), Box::default());
        }
        Ok(next)
    }

    fn compute(
        &self,
        operation: Operation,
        code: &[Instruction],
        instruction: &Instruction,
    ) -> Result<Option<Value>, Diagnostic> {
        let Instruction { span, operands, .. } = instruction;
        let is_in_reach = |number: &&Giant| self.reach == Reach::All || number.to_i64().is_some();
        let mut known = self.numbers(code, instruction)?;
        for number in &mut known {
            *number = number.filter(is_in_reach);
        }
        for (index, (number, place)) in known.iter().zip(operands).enumerate() {
            number.map_or(Ok(()), |number| operation.check(index, number, place))?;
        }
        let numbers = known.into_iter().map(Option::<&Giant>::cloned);
        let Some(numbers) = numbers.collect::<Option<Vec<_>>>().filter(|_| self.unfinished > 0)
        else {
            return Ok(None);
        };
        let work = || operation.apply(&numbers, Site { text: self.line, span, operands });
        if operation.needs_no_trial(&numbers) { work().map(Some) } else { trial::value(work) }
    }

    /// The operands of an instruction, as far as they are known.
    fn numbers<'a>(
        &self,
        code: &'a [Instruction],
        instruction: &Instruction,
    ) -> Result<Vec<Option<&'a Giant>>, Diagnostic> {
        let operands = &self.operands[self.operands.len() - instruction.operands.len()..];
        (operands.iter().zip(&instruction.operands))
            .map(|(&index, place)| value_at(code, index).map(Value::number).transpose().at(place))
            .collect()
    }
}

fn value_at(code: &[Instruction], index: Option<usize>) -> Option<&Value> {
    match &code[index?].action {
        Action::Push(value) => Some(value),
        _ => None,
    }
}
