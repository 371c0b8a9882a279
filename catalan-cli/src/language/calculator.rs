//! What is remembered from one line to the next.

use std::collections::HashMap;

use catalan_core::{Formula, Nat};

use super::evaluate::Evaluator;
use super::parse;
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::form::Form;

/// The variable that holds the last result. `_` is another name for it.
pub(super) const LAST_RESULT: &str = "ans";

#[derive(Clone)]
pub(super) enum Value {
    Number(Formula),
    Truth(bool),
}

impl Value {
    /// The number, or a complaint about the expression at `span`.
    pub(super) fn into_number(self, span: &Span) -> Result<Formula, Diagnostic> {
        match self {
            Self::Number(number) => Ok(number),
            Self::Truth(truth) => {
                Err(Diagnostic::new(format!("expected a number, but this is `{truth}`"))
                    .at(span.clone()))
            }
        }
    }

    fn write(&self, form: Form, span: &Span) -> Result<String, Diagnostic> {
        match self {
            Self::Number(number) => {
                let value = number.try_to_nat().at(span);
                let value = value.map_err(|error| error.help("`% 10^20` gives its last digits"))?;
                form.write(&value).at(span)
            }
            Self::Truth(truth) => Ok(truth.to_string()),
        }
    }
}

impl From<Nat> for Value {
    fn from(number: Nat) -> Self {
        Self::Number(number.into())
    }
}

#[derive(Clone, Default)]
pub(crate) struct Calculator {
    variables: HashMap<String, Value>,
}

impl Calculator {
    /// Runs a line and writes its result. Blank lines, comments and assignments have none.
    pub(crate) fn answer(&mut self, line: &str, form: Form) -> Result<Option<String>, Diagnostic> {
        self.run(line)?.map(|(value, span)| value.write(form, &span)).transpose()
    }

    /// Runs a line whose result must be a number, though not one that can be held.
    pub(crate) fn formula(&mut self, line: &str) -> Result<(Formula, Span), Diagnostic> {
        let (value, span) = self.run(line)?.ok_or(Diagnostic::new("expected an expression"))?;
        Ok((value.into_number(&span)?, span))
    }

    /// Runs a line whose result must be a number that can be held.
    pub(crate) fn number(&mut self, line: &str) -> Result<Nat, Diagnostic> {
        let (formula, span) = self.formula(line)?;
        formula.try_to_nat().at(&span)
    }

    pub(crate) fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.variables.keys().map(String::as_str)
    }

    /// A line that cannot be evaluated assigns nothing.
    fn run(&mut self, text: &str) -> Result<Option<(Value, Span)>, Diagnostic> {
        let line = parse(text)?;
        let mut evaluator = Evaluator::new(text, &self.variables);
        let mut assigned = Vec::new();
        for binding in line.bindings {
            if matches!(&*binding.name.text, LAST_RESULT | "_") {
                let message = "this name is kept for the last result";
                return Err(Diagnostic::new(message).at(binding.name.span));
            }
            let value = evaluator.evaluate(&binding.value)?;
            if !binding.is_local {
                assigned.push((binding.name.text.clone(), value.clone()));
            }
            evaluator.bind(binding.name.text, value);
        }
        let result = match line.result {
            Some(expression) => Some((evaluator.evaluate(&expression)?, expression.span)),
            None => None,
        };
        assigned.extend(result.iter().map(|(value, _)| (LAST_RESULT.to_owned(), value.clone())));
        self.variables.extend(assigned);
        Ok(result)
    }
}
