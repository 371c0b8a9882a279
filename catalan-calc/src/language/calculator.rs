//! What is remembered from one line to the next.

use std::collections::HashMap;

use catalan_core::{Formula, Nat};

use super::evaluate::Evaluator;
use super::parse;
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::notation::Notation;

/// The variable that holds the last result. `_` is another name for it.
pub(super) const LAST_RESULT: &str = "ans";

/// What an expression comes to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value {
    /// A number.
    Number(Formula),
    /// The outcome of a comparison or a test.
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

    fn write(&self, notation: Notation, span: &Span) -> Result<String, Diagnostic> {
        match self {
            Self::Number(number) => {
                let value = number.try_to_nat().at(span);
                let value = value.map_err(|error| error.help("`% 10^20` gives its last digits"))?;
                notation.write(&value).at(span)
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

/// Runs lines of the language, and keeps the variables that they assign.
///
/// The [crate's page](crate) has an example.
#[derive(Clone, Debug, Default)]
pub struct Calculator {
    variables: HashMap<String, Value>,
}

impl Calculator {
    /// Runs a line. Blank lines, comments and assignments have no value.
    ///
    /// # Errors
    ///
    /// If the line is malformed or has no exact answer within the limits. It then assigns nothing.
    pub fn evaluate(&mut self, line: &str) -> Result<Option<Value>, Diagnostic> {
        Ok(self.run(line)?.map(|(value, _)| value))
    }

    /// Runs a line and writes its value, if it has one.
    ///
    /// # Errors
    ///
    /// As for [`Self::evaluate`], or if the value cannot be written in this notation.
    pub fn answer(&mut self, line: &str, notation: Notation) -> Result<Option<String>, Diagnostic> {
        self.run(line)?.map(|(value, span)| value.write(notation, &span)).transpose()
    }

    /// Runs a line whose value must be a number.
    ///
    /// # Errors
    ///
    /// As for [`Self::evaluate`], or if the line has no value or another kind.
    pub fn number(&mut self, line: &str) -> Result<Formula, Diagnostic> {
        let (value, span) = self.run_expression(line)?;
        value.into_number(&span)
    }

    /// Runs a line whose value must be a number that has a tree.
    ///
    /// # Errors
    ///
    /// As for [`Self::number`], or if the number is not a [`Nat`].
    pub fn natural(&mut self, line: &str) -> Result<Nat, Diagnostic> {
        let (value, span) = self.run_expression(line)?;
        value.into_number(&span)?.try_to_nat().at(&span)
    }

    /// The names of the variables, in lower case and in no order.
    pub fn variable_names(&self) -> impl Iterator<Item = &str> {
        self.variables.keys().map(String::as_str)
    }

    fn run_expression(&mut self, line: &str) -> Result<(Value, Span), Diagnostic> {
        self.run(line)?.ok_or_else(|| Diagnostic::new("expected an expression"))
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
