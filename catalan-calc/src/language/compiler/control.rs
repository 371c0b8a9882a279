//! `if`, `sum` and their like, which become jumps around the code of their arguments.

use super::operand::Operand;
use super::{Compiled, Compiler};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::language::code::{Action, Instruction, Loop, Orbit, Total};
use crate::language::functions::{Control, Function};
use crate::language::scope::check_assignable;
use crate::language::step::{Name, Step};

pub(super) struct OpenControl {
    function: &'static Function,
    control: Control,
    /// That of its name.
    span: Span,
    result: Operand,
    /// Its first argument, where that is a name: the index of a range, or the function of an orbit.
    name: Option<Name>,
    /// The local of the same name as the index.
    hidden: Option<usize>,
    /// The indices of its `Branch` or `Enter`, and of the code after the first branch.
    start: usize,
    otherwise: usize,
}

impl OpenControl {
    pub(super) fn of(function: &'static Function, span: &Span) -> Option<Self> {
        Some(Self {
            function,
            control: function.control()?,
            span: span.clone(),
            result: Operand::new(span.clone()),
            name: None,
            hidden: None,
            start: 0,
            otherwise: 0,
        })
    }

    fn name(&self) -> &Name {
        self.name.as_ref().expect("the first argument was taken as a name")
    }
}

impl Compiler<'_> {
    /// Gives the step back, unless it is the name that a range or an orbit starts with.
    pub(super) fn unless_taken_as_name(
        &mut self,
        step: Step,
        span: &Span,
    ) -> Result<Option<Step>, Diagnostic> {
        let starting = self.calls.last_mut().filter(|call| call.count == 0);
        let Some(open) = starting.and_then(|call| call.control.as_mut()) else {
            return Ok(Some(step));
        };
        let wanted = match open.control {
            Control::If => return Ok(Some(step)),
            Control::Range(_) => "a name for its index",
            Control::Orbit(_) => "the name of a function",
        };
        match (step, &open.name) {
            (Step::Variable(text), None) => {
                open.name = Some(Name { text, span: span.clone() });
                Ok(None)
            }
            (Step::Argument, Some(_)) => Ok(Some(Step::Argument)),
            _ => Err(Diagnostic::new(format!("`{}` takes {wanted} first", open.function.name()))
                .at(open.name.as_ref().map_or(span.start, |name| name.span.start)..span.end)
                .help(format!("call it as `{}`", open.function.signature()))
                .help(format!("for example, {}", open.function.example()))),
        }
    }

    /// Adds what follows the argument of this `number`. A wrong count is refused at the bracket.
    pub(super) fn end_control_argument(
        &mut self,
        open: &mut OpenControl,
        number: usize,
    ) -> Compiled {
        match (open.control, number) {
            (Control::If, 1) => {
                self.guards += 1;
                open.start = self.code.len();
                // How a condition rounds does not affect the value.
                let mut condition = Operand::new(open.span.clone());
                self.emit(Action::Nothing, 1, open.span.clone(), &mut condition)
            }
            (Control::If, 2) => {
                open.result.include(&self.pop()?)?;
                open.otherwise = self.code.len() + 1;
                self.emit(Action::Nothing, 0, open.span.clone(), &mut open.result)
            }
            (Control::If, 3) => {
                self.guards -= 1;
                open.result.include(&self.pop()?)?;
                let (otherwise, end) = (open.otherwise, self.code.len());
                self.code[open.start].action = Action::Branch { otherwise, end };
                self.code[otherwise - 1].action = Action::Jump(end);
                Ok(())
            }
            (Control::Range(_), 3) => self.enter_range(open),
            (Control::Range(total), 4) => self.leave_range(open, total),
            (Control::Orbit(orbit), 3) => self.orbit(open, orbit),
            _ => Ok(()),
        }
    }

    pub(super) fn end_control(&mut self, mut open: OpenControl, whole: &Span) {
        open.result.widen(whole);
        self.operands.push(open.result);
    }

    fn enter_range(&mut self, open: &mut OpenControl) -> Compiled {
        self.guards += 1;
        open.start = self.code.len();
        let mut ends = Operand::new(open.span.clone());
        self.emit(Action::Nothing, 2, open.span.clone(), &mut ends)?;
        let Name { text, span } = open.name();
        check_assignable(text).at(span)?;
        let (index, place) = (text.clone(), self.operands.len());
        self.operands.push(Operand::new(span.clone()));
        open.hidden = self.locals.insert(index, place);
        Ok(())
    }

    fn leave_range(&mut self, open: &mut OpenControl, total: Total) -> Compiled {
        self.guards -= 1;
        self.emit(Action::Repeat, 1, open.span.clone(), &mut open.result)?;
        self.code[open.start].action =
            Action::Enter { kind: Loop::Range(total), end: self.code.len() };
        self.pop()?;
        let index = &open.name().text;
        match open.hidden {
            Some(place) => self.locals.insert(index.clone(), place),
            None => self.locals.remove(index),
        };
        Ok(())
    }

    fn orbit(&mut self, open: &mut OpenControl, orbit: Orbit) -> Compiled {
        let operands = self.take_operands(2, &mut open.result)?;
        let name = open.name();
        let call = Instruction {
            action: self.invocation(name, 1, &name.span)?,
            span: name.span.clone(),
            operands: Box::new([name.span.clone()]),
        };
        self.code.extend(orbit.code(self.code.len(), call, open.span.clone(), operands));
        Ok(())
    }
}
