//! Steps to code, with all the checks that need no arithmetic.

mod calls;
mod control;
mod definitions;
mod names;
mod operand;

use std::collections::{BTreeMap, BTreeSet};
use std::mem;

use self::calls::OpenCall;
use self::definitions::Header;
use self::operand::{Kind, Operand, Rounding};
use super::code::{Action, Ending, Instruction, Piece};
use super::footprint::Footprint;
use super::literal;
use super::operation::Operation;
use super::parser::Take;
use super::scope::{Kept, Scope};
use super::step::{Operator, Step};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::notation::Notation;
use crate::value::Value;

/// The code of a long statement is handed on in pieces of this length, so that it is never all held.
pub(super) const PIECE_LENGTH: usize = 1000;

/// A literal of up to this many bytes is read at once, and so only once in a function or a range.
const SHORT_LITERAL: usize = 256;

type Compiled = Result<(), Diagnostic>;

pub(super) struct Compiler<'a> {
    line: &'a str,
    hand_on: &'a mut dyn FnMut(Piece) -> Compiled,
    code: Vec<Instruction>,
    /// What will be on the stack when that code has run.
    operands: Vec<Operand>,
    calls: Vec<OpenCall>,
    /// How many of those are of `if` and its like, whose code has jumps.
    controls: usize,
    /// How many branches and bodies of ranges are open, which may never be run.
    guards: usize,
    /// That of the function whose body this is.
    header: Option<Header>,
    scope: Scope<'a>,
    /// Where on the stack each parameter and each index of a range will be.
    locals: BTreeMap<String, usize>,
    /// The slot of each name of `let`, and how many slots there are.
    lets: BTreeMap<String, usize>,
    slots: usize,
    /// The functions whose names have been checked since the last definition.
    linked: BTreeSet<String>,
    pub(super) footprint: Footprint,
    pub(super) notes: BTreeSet<&'static str>,
}

impl<'a> Compiler<'a> {
    pub(super) fn new(
        line: &'a str,
        kept: &'a Kept,
        footprint: Footprint,
        hand_on: &'a mut dyn FnMut(Piece) -> Compiled,
    ) -> Self {
        Self {
            line,
            hand_on,
            code: Vec::new(),
            operands: Vec::new(),
            calls: Vec::new(),
            controls: 0,
            guards: 0,
            header: None,
            scope: Scope::new(kept),
            locals: BTreeMap::new(),
            lets: BTreeMap::new(),
            slots: 0,
            linked: BTreeSet::new(),
            footprint,
            notes: BTreeSet::new(),
        }
    }

    /// Compiles what `parse` makes of the line. A fault in the syntax comes before any other.
    pub(super) fn run(&mut self, parse: fn(&str, Take<'_>) -> Compiled) -> Compiled {
        let mut outcome = Ok(());
        parse(self.line, &mut |step, span| {
            if outcome.is_ok() {
                outcome = self.take(step, span);
            }
            Ok(())
        })?;
        outcome?;
        if self.operands.is_empty() {
            return Ok(());
        }
        let result = self.pop()?;
        self.end_piece(Ending::Result(result.span))
    }

    fn take(&mut self, step: Step, span: Span) -> Compiled {
        let Some(step) = self.unless_taken_as_name(step, &span)? else { return Ok(()) };
        match step {
            Step::Number if span.len() <= SHORT_LITERAL => {
                let number = literal::value(&self.line[span.clone()]).at(&span)?;
                self.give(Action::Push(number.into()), 0, span)
            }
            Step::Number => self.give(Action::Compute(Operation::Literal), 0, span),
            Step::Truth(truth) => self.give(Action::Push(Value::Truth(truth)), 0, span),
            Step::Text => {
                self.operands.push(Operand { kind: Kind::Text, ..Operand::new(span) });
                Ok(())
            }
            Step::Tree => self.give(Action::Compute(Operation::Read(Notation::Parens)), 0, span),
            Step::Variable(name) => self.give(self.load(name).at(&span)?, 0, span),
            Step::Callee(name) => {
                self.open_call(name, span);
                Ok(())
            }
            Step::Argument => self.end_argument(),
            Step::Call(commas) => self.end_call(commas, span),
            Step::Negate => self.give(Action::Compute(Operation::Negate), 1, span),
            Step::Factorial => self.give(Action::Compute(Operation::Factorial), 1, span),
            Step::Binary(operator) => {
                self.give(Action::Compute(Operation::Binary(operator)), 2, span)
            }
            Step::Braces => self.give(Action::Compute(Operation::Braces), 3, span),
            Step::Chain(count) => self.give(Action::Compute(Operation::Chain), count, span),
            Step::Group => {
                self.operands.last_mut().expect("brackets hold an operand").widen(&span);
                Ok(())
            }
            Step::Bind { name, is_local } => self.bind(name, is_local, &span),
            Step::Header { name, parameters } => self.open_definition(name, parameters),
            Step::Define => self.end_definition(span),
        }?;
        self.footprint.hold(self.operands.len() + 2 * self.calls.len(), self.code.len());
        self.footprint.remaining_limits()?;
        if self.code.len() >= PIECE_LENGTH && self.controls == 0 && self.header.is_none() {
            self.end_piece(Ending::More)?;
        }
        Ok(())
    }

    /// Adds an action that takes `count` operands and gives one.
    fn give(&mut self, action: Action, count: usize, span: Span) -> Compiled {
        let mut result = Operand::new(span.clone());
        match action {
            Action::Compute(Operation::Binary(Operator::Divide)) => {
                result.rounding = Rounding::Floored;
            }
            Action::Compute(Operation::Factorial) => result.kind = Kind::Factorial,
            _ => {}
        }
        self.emit(action, count, span, &mut result)?;
        self.operands.push(result);
        Ok(())
    }

    /// Adds an action that takes `count` operands, which are part of the `whole`.
    fn emit(&mut self, action: Action, count: usize, span: Span, whole: &mut Operand) -> Compiled {
        let operands = self.take_operands(count, whole)?;
        self.code.push(Instruction { action, span, operands });
        Ok(())
    }

    /// Takes the last `count` operands, which are part of the `whole`, and gives their places.
    fn take_operands(
        &mut self,
        count: usize,
        whole: &mut Operand,
    ) -> Result<Box<[Span]>, Diagnostic> {
        let first = self.operands.len() - count;
        self.operands[first..].iter().try_for_each(|operand| whole.include(operand))?;
        Ok(self.operands.drain(first..).map(|operand| operand.span).collect())
    }

    /// Takes the last operand, which must have a value.
    fn pop(&mut self) -> Result<Operand, Diagnostic> {
        let operand = self.operands.pop().expect("the parser gives each step its operands");
        operand.check_value().map(|()| operand)
    }

    fn end_piece(&mut self, ending: Ending) -> Compiled {
        (self.hand_on)(Piece { code: mem::take(&mut self.code), ending })
    }
}
