//! Syntax to values.

use std::cell::RefCell;
use std::collections::HashMap;

use catalan_core::{Arithmetic, Error, Formula, Nat};

use super::syntax::{Expression, Kind, Link, Operator, Precedence};
use super::towers::Towers;
use super::{Function, LAST_RESULT, Value, functions};
use crate::diagnostic::{Diagnostic, Locate, Span, abridge};

/// Evaluates the expressions of one line.
pub(super) struct Evaluator<'a> {
    pub(super) line: &'a str,
    variables: &'a HashMap<String, Value>,
    /// Names bound earlier on this line, which hide the variables.
    bound: HashMap<String, Value>,
    towers: RefCell<Towers>,
}

impl<'a> Evaluator<'a> {
    pub(super) fn new(line: &'a str, variables: &'a HashMap<String, Value>) -> Self {
        Self { line, variables, bound: HashMap::new(), towers: RefCell::default() }
    }

    pub(super) fn bind(&mut self, name: String, value: Value) {
        self.bound.insert(name, value);
    }

    /// The value of a whole expression. Its names are checked first, so that a slip of the keyboard
    /// does not wait for the arithmetic before it.
    pub(super) fn evaluate(&self, expression: &Expression<'_>) -> Result<Value, Diagnostic> {
        self.check_names(expression)?;
        self.value(expression)
    }

    fn check_names(&self, Expression { kind, span }: &Expression<'_>) -> Result<(), Diagnostic> {
        match kind {
            Kind::Variable(name) => {
                self.variable(name).map(drop).map_err(|error| error.at(span.clone()))
            }
            Kind::Call(name, arguments) => {
                self.callee(name, arguments, span)?;
                arguments.iter().try_for_each(|argument| self.check_names(argument))
            }
            Kind::Chain(first, links) => {
                self.check_names(first)?;
                links.iter().try_for_each(|link| self.check_names(&link.operand))
            }
            _ => Ok(()),
        }
    }

    fn value(&self, expression: &Expression<'_>) -> Result<Value, Diagnostic> {
        let span = &expression.span;
        match &expression.kind {
            Kind::Number(literal) => literal.value().map(Value::Number).at(span),
            Kind::Truth(truth) => Ok(Value::Truth(*truth)),
            Kind::Tree => self.read(span, Nat::from_parens),
            Kind::Text => Err(Diagnostic::new("expected a number, but this is text")
                .at(span.clone())
                .help("leave out the quotes, or write a tree as `tree(\"(()())\")`")),
            Kind::Variable(name) => self.variable(name).map_err(|error| error.at(span.clone())),
            Kind::Call(name, arguments) => self.call(name, arguments, span),
            Kind::Chain(first, links) => match links[0].operator.precedence() {
                Precedence::Sum => self.sum(first, links),
                Precedence::Power => self.fold_right(first, links),
                _ => self.fold_left(first, links),
            },
        }
    }

    pub(super) fn number(&self, expression: &Expression<'_>) -> Result<Formula, Diagnostic> {
        self.value(expression)?.into_number(&expression.span)
    }

    /// The number that `reader` makes of the text at `span`.
    pub(super) fn read(
        &self,
        span: &Span,
        reader: impl FnOnce(&str) -> Result<Nat, Error>,
    ) -> Result<Value, Diagnostic> {
        reader(&self.line[span.clone()])
            .map(Value::from)
            .map_err(|error| Diagnostic::in_text(error, self.line, span.clone()))
    }

    fn variable(&self, name: &str) -> Result<Value, Diagnostic> {
        let name = if name == "_" { LAST_RESULT } else { name };
        if let Some(value) = self.bound.get(name).or(self.variables.get(name)) {
            return Ok(value.clone());
        }
        Err(match functions::find(name) {
            Some(function) => Diagnostic::new(format!("`{name}` is a function"))
                .help(format!("call it as `{}`", function.signature)),
            None if name == LAST_RESULT => Diagnostic::new("there is no last result yet"),
            None => {
                let variables = self.bound.keys().chain(self.variables.keys()).map(String::as_str);
                Diagnostic::new(format!("unknown name `{}`", abridge(name))).suggest(
                    name,
                    variables
                        .chain(Function::all().iter().map(|function| -> &str { function.name() })),
                )
            }
        })
    }

    /// Adds up each sign on its own, so only the total has to be natural.
    fn sum(&self, first: &Expression<'_>, links: &[Link<'_>]) -> Result<Value, Diagnostic> {
        let (mut added, mut subtracted) = (vec![self.number(first)?], Vec::new());
        for link in links {
            let terms = if link.operator == Operator::Add { &mut added } else { &mut subtracted };
            terms.push(self.number(&link.operand)?);
        }
        let total = Formula::checked_sum(&added)
            .and_then(|added| added.checked_sub(&Formula::checked_sum(&subtracted)?));
        let last_minus = links.iter().rfind(|link| link.operator == Operator::Subtract);
        total.map(Value::Number).at(&last_minus.unwrap_or(&links[0]).span)
    }

    fn fold_left(&self, first: &Expression<'_>, links: &[Link<'_>]) -> Result<Value, Diagnostic> {
        links.iter().try_fold(self.value(first)?, |left, link| {
            let left = left.into_number(&first.span)?;
            apply(link.operator, &left, &self.number(&link.operand)?).at(&link.span)
        })
    }

    fn fold_right(&self, first: &Expression<'_>, links: &[Link<'_>]) -> Result<Value, Diagnostic> {
        if let [Link { operator: Operator::Tetrate, operand, span }] = links
            && let (Some(2), Some(height)) = (self.plain_count(first), self.plain_count(operand))
        {
            return self.towers.borrow_mut().of_twos(height).map(Value::Number).at(span);
        }
        let mut right = self.value(&links[links.len() - 1].operand)?;
        for (index, link) in links.iter().enumerate().rev() {
            let left = index.checked_sub(1).map_or(first, |before| &links[before].operand);
            let exponent = right.into_number(&link.operand.span)?;
            right = apply(link.operator, &self.number(left)?, &exponent).at(&link.span)?;
        }
        Ok(right)
    }

    /// The value of an expression that is nothing but a few decimal digits.
    fn plain_count(&self, expression: &Expression<'_>) -> Option<usize> {
        let is_number = matches!(expression.kind, Kind::Number(_));
        is_number.then(|| self.line[expression.span.clone()].parse().ok())?
    }
}

fn apply(operator: Operator, left: &Formula, right: &Formula) -> Result<Value, Error> {
    let on_values = |operation: fn(&Nat, &Nat) -> Result<Nat, Error>| {
        operation(&left.try_to_nat()?, &right.try_to_nat()?).map(Formula::from)
    };
    let number = match operator {
        Operator::Is(order) => return Ok(Value::Truth(left.checked_cmp(right)? == order)),
        Operator::IsNot(order) => return Ok(Value::Truth(left.checked_cmp(right)? != order)),
        Operator::Or => on_values(Nat::checked_bitor),
        Operator::And => on_values(Nat::checked_bitand),
        Operator::ShiftLeft => left.checked_shl(right),
        Operator::ShiftRight => on_values(Nat::checked_shr),
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::Divide => match right.try_to_nat()? {
            // The dividend may take long to work out, and makes no difference.
            zero if zero.is_zero() => zero.checked_div(&zero).map(Formula::from),
            divisor => left.try_to_nat()?.checked_div(&divisor).map(Formula::from),
        },
        Operator::Remainder => left.checked_rem(&right.try_to_nat()?).map(Formula::from),
        Operator::Power => left.checked_pow(right),
        Operator::Tetrate => left.tetrate(right),
    };
    number.map(Value::Number)
}
