//! Code to values. Operands, calls and loops are held in lists, and not on the call stack.

mod calls;
mod effort;
mod explain;
mod loops;
mod operand;
mod orbits;
mod run;

use catalan_core::Giant;

use self::calls::Frame;
pub(super) use self::calls::check_returns;
use self::effort::Effort;
pub(super) use self::explain::no_comparison;
use self::loops::OpenLoop;
pub(super) use self::loops::count_terms;
use self::operand::Operand;
pub(super) use self::run::Run;
use super::code::{Action, Instruction};
use super::operation::{Operation, Site};
use super::rule::Form;
use super::scope::Scope;
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::value::Value;

type Done = Result<(), Diagnostic>;

/// Runs one piece of a line, and all that it calls.
struct Machine<'a> {
    scope: &'a Scope<'a>,
    line: &'a str,
    piece: &'a [Instruction],
    stack: &'a mut Vec<Operand>,
    /// The call that is running, and those that wait for it.
    frame: Frame<'a>,
    callers: Vec<Frame<'a>>,
    loops: Vec<OpenLoop>,
    effort: Effort,
    /// How many functions are being run on an unknown, each inside the last.
    unknowns: usize,
    /// The operands of the operation at hand. It is kept to spare an allocation for each.
    numbers: Vec<Giant>,
}

impl<'a> Machine<'a> {
    fn new(
        scope: &'a Scope<'a>,
        line: &'a str,
        piece: &'a [Instruction],
        stack: &'a mut Vec<Operand>,
    ) -> Self {
        Self {
            scope,
            line,
            piece,
            stack,
            frame: Frame::default(),
            callers: Vec::new(),
            loops: Vec::new(),
            effort: Effort::default(),
            unknowns: 0,
            numbers: Vec::new(),
        }
    }

    fn run(mut self) -> Done {
        self.run_to(self.piece.len()).map_err(|fault| self.traced(fault))
    }

    /// Runs until the present call has come to the instruction at index `end`.
    fn run_to(&mut self, end: usize) -> Done {
        let depth = self.callers.len();
        while self.callers.len() > depth || self.frame.next != end {
            let code = self.frame.definition.map_or(self.piece, |definition| &definition.code);
            let Some(instruction) = code.get(self.frame.next) else {
                self.leave_call();
                continue;
            };
            self.frame.next += 1;
            self.take(instruction).at(&instruction.span)?;
        }
        Ok(())
    }

    #[inline]
    fn take(&mut self, instruction: &'a Instruction) -> Done {
        const KNOWN: &str = "only a rehearsal leaves a value out";
        let Instruction { action, span, operands } = instruction;
        self.effort.step()?;
        match action {
            Action::Nothing => {}
            Action::Push(value) => self.push(value.clone()),
            Action::Local(place) => self.stack.push(self.stack[self.frame.base + place].clone()),
            Action::Let(slot) => self.push(self.scope.slot(*slot).expect(KNOWN).clone()),
            Action::Variable(name) => self.push(self.scope.variable(name)?.expect(KNOWN)),
            Action::Compute(operation) => self.compute(*operation, span, operands)?,
            Action::Call { name, built_in } => self.call(name, *built_in, span, operands)?,
            Action::Branch { otherwise, .. } => {
                if !self.pop().truth().at(&operands[0])? {
                    self.frame.next = *otherwise;
                }
            }
            Action::Jump(next) => self.frame.next = *next,
            Action::Enter { kind, end } => self.enter_loop(*kind, *end, operands)?,
            Action::Repeat => self.repeat(span, &operands[0])?,
        }
        Ok(())
    }

    /// Replaces the operands of an operation by its result.
    fn compute(&mut self, operation: Operation, span: &Span, operands: &[Span]) -> Done {
        let first = self.stack.len() - operands.len();
        if self.unknowns > 0 && self.stack[first..].iter().any(Operand::is_unknown) {
            let forms =
                self.stack.drain(first..).zip(operands).map(|(x, place)| x.form().at(place));
            let form = Form::of(operation, &forms.collect::<Result<Vec<_>, _>>()?)?;
            self.effort.spend(effort::FORMULA);
            self.stack.push(Operand::Unknown(Box::new(form)));
            return Ok(());
        }
        self.numbers.clear();
        for (operand, place) in self.stack.drain(first..).zip(operands) {
            self.numbers.push(operand.number().at(place)?);
        }
        let text = self.frame.definition.map_or(self.line, |definition| &definition.text);
        let result = operation.apply(&self.numbers, Site { text, span, operands })?;
        self.effort.count(operation, &self.numbers, &result, self.callers.len());
        self.push(result);
        Ok(())
    }

    fn push(&mut self, value: Value) {
        self.stack.push(Operand::Value(value));
    }

    fn pop(&mut self) -> Operand {
        self.stack.pop().expect("the compiler gives each instruction its operands")
    }
}
