//! Steps to values.

use std::collections::HashMap;

use catalan_core::{Error, Giant};

use super::call::Callee;
use super::operand::{Content, Operand, Rounding, rounding};
use super::operators::{apply, check_right_operand};
use super::rehearsal::rehearse;
use super::scope::{Scope, Variables};
use super::step::{Name, Operator, Step};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::notation::Notation;
use crate::value::Value;

/// One pass over a line.
pub(super) struct Machine<'a> {
    line: &'a str,
    scope: Scope<'a>,
    stack: Vec<Operand>,
    /// What the line assigns, if it succeeds.
    pub(super) assigned: Variables,
    is_rehearsal: bool,
    pub(super) has_left_work: bool,
    /// How many operations have been met.
    operations: usize,
    /// The results that a rehearsal has got, by the number of their operation.
    done: HashMap<usize, Value>,
}

impl<'a> Machine<'a> {
    pub(super) fn new(line: &'a str, variables: &'a Variables, is_rehearsal: bool) -> Self {
        Self {
            line,
            scope: Scope::new(variables),
            stack: Vec::new(),
            assigned: Variables::new(),
            is_rehearsal,
            has_left_work: false,
            operations: 0,
            done: HashMap::new(),
        }
    }

    /// The pass that follows this rehearsal.
    pub(super) fn in_earnest(self, variables: &'a Variables) -> Self {
        Self { done: self.done, ..Self::new(self.line, variables, false) }
    }

    /// What is left when all steps have been taken.
    pub(super) fn result(&self) -> Result<Option<(Value, Span)>, Diagnostic> {
        let Some(operand) = self.stack.last() else { return Ok(None) };
        Ok(operand.value()?.map(|value| (value.clone(), operand.span.clone())))
    }

    pub(super) fn take(&mut self, step: Step<'_>, span: Span) -> Result<(), Diagnostic> {
        let operand = match step {
            Step::Number(literal) => {
                Operand::new(self.attempt(|| Ok(literal.value()?.into())).at(&span)?, span)
            }
            Step::Truth(truth) => Operand::new(Some(Value::Truth(truth)), span),
            Step::Text => Operand { content: Content::Text, ..Operand::new(None, span) },
            Step::Tree => Operand::new(self.read(&span, Notation::Parens)?, span),
            Step::Variable(name) => Operand::new(self.scope.get(&name).at(&span)?, span),
            Step::Call { name, count } => self.call(&name, count, span)?,
            Step::Negate => self.unary(&span, |x| Ok(-x))?,
            Step::Factorial => self.unary(&span, Giant::factorial)?,
            Step::Binary(operator) => self.binary(operator, &span)?,
            Step::Group => match self.pop() {
                text @ Operand { content: Content::Text, .. } => text,
                inner => Operand { span, ..inner },
            },
            Step::Bind { name, is_local } => {
                let value = self.pop().value()?.cloned();
                if let Some(value) = value.as_ref().filter(|_| !is_local) {
                    self.assigned.insert(name.clone(), value.clone());
                }
                return self.scope.bind(name, value).at(&span);
            }
        };
        self.stack.push(operand);
        Ok(())
    }

    fn pop(&mut self) -> Operand {
        self.stack.pop().expect("the parser gives each step its operands")
    }

    /// Does an operation. A rehearsal gives `None` for one that is long.
    fn attempt(
        &mut self,
        mut work: impl FnMut() -> Result<Value, Diagnostic>,
    ) -> Result<Option<Value>, Diagnostic> {
        self.operations += 1;
        if !self.is_rehearsal {
            return self.done.remove(&self.operations).map_or_else(work, Ok).map(Some);
        }
        let value = rehearse(&mut work)?;
        self.has_left_work |= value.is_none();
        self.done.extend(value.clone().map(|value| (self.operations, value)));
        Ok(value)
    }

    /// Does an operation on numbers, unless one of them is pending.
    fn compute<T>(
        &mut self,
        numbers: Option<T>,
        mut work: impl FnMut(&T) -> Result<Value, Diagnostic>,
    ) -> Result<Option<Value>, Diagnostic> {
        let Some(numbers) = numbers else {
            self.operations += 1;
            return Ok(None);
        };
        self.attempt(|| work(&numbers))
    }

    /// The number of the object at `span`.
    fn read(&mut self, span: &Span, notation: Notation) -> Result<Option<Value>, Diagnostic> {
        let line = self.line;
        self.attempt(|| Ok(notation.read_object(line, span)?.into()))
    }

    fn unary(
        &mut self,
        span: &Span,
        operation: fn(&Giant) -> Result<Giant, Error>,
    ) -> Result<Operand, Diagnostic> {
        let operand = self.pop();
        let value = self.compute(operand.number()?, |x| Ok(operation(x)?.into())).at(span)?;
        let whole = span.start.min(operand.span.start)..span.end.max(operand.span.end);
        Ok(Operand {
            rounding: rounding(&[operand], Rounding::Exact),
            ..Operand::new(value, whole)
        })
    }

    fn binary(&mut self, operator: Operator, span: &Span) -> Result<Operand, Diagnostic> {
        let (right, left) = (self.pop(), self.pop());
        let (x, y) = (left.number()?, right.number()?);
        if let Some(y) = y {
            check_right_operand(operator, y).at(span)?;
        }
        let value = self.compute(x.zip(y), |(x, y)| Ok(apply(operator, x, y)?)).at(span)?;
        let own = if operator == Operator::Divide { Rounding::Floored } else { Rounding::Exact };
        let whole = left.span.start..right.span.end;
        Ok(Operand { rounding: rounding(&[left, right], own), ..Operand::new(value, whole) })
    }

    fn call(&mut self, name: &Name, count: usize, span: Span) -> Result<Operand, Diagnostic> {
        let arguments = self.stack.split_off(self.stack.len() - count);
        let function = match Callee::find(self.line, name, count, &span)? {
            Callee::Function(function) => function,
            Callee::Reader(notation) => {
                let value = self.read(arguments[0].text()?, notation)?;
                return Ok(Operand::new(value, span));
            }
        };
        if function.name() == "floor" && arguments[0].rounding == Rounding::Unknown {
            return Err(Diagnostic::new("each `/` in here has already been rounded down")
                .at(arguments[0].span.clone())
                .help("leave out `floor`, and divide last"));
        }
        let numbers = arguments.iter().map(Operand::number).collect::<Result<Vec<_>, _>>()?;
        let place = |index: usize| Some(arguments[index].span.clone());
        function.check(&numbers, place)?;
        let numbers: Option<Vec<_>> = numbers.into_iter().map(Option::<&Giant>::cloned).collect();
        let value =
            self.compute(numbers, |numbers| function.apply(numbers, place)).at(&name.span)?;
        let rounding = match function.name() {
            "floor" => Rounding::Exact,
            _ => rounding(&arguments, Rounding::Exact),
        };
        Ok(Operand { rounding, ..Operand::new(value, span) })
    }
}
