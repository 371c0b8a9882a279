//! Evaluating a call.

use catalan_core::{Arithmetic, Nat};
use catalan_instances::Family;

use super::Value;
use super::evaluate::Evaluator;
use super::functions::{self, Body, Function};
use super::syntax::{Expression, Kind, Name};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::family_names;

/// What a name with brackets after it stands for.
pub(super) enum Callee {
    /// Reads the text of an object of this family.
    Reader(&'static Family),
    Function(&'static Function),
}

impl Evaluator<'_> {
    /// Finds what is called, and checks that it has as many arguments as it takes.
    pub(super) fn callee(
        &self,
        name: &Name,
        arguments: &[Expression<'_>],
        span: &Span,
    ) -> Result<Callee, Diagnostic> {
        if let Some(family) = family_names::called(&name.text) {
            if arguments.len() != 1 {
                let message = format!("`{}` takes one object, in quotes", name.text);
                return Err(Diagnostic::new(message).at(span.clone()));
            }
            return Ok(Callee::Reader(family));
        }
        let Some(function) = functions::find(&name.text) else {
            return Err(functions::unknown(&name.text).at(name.span.clone()));
        };
        if arguments.len() != function.arity() {
            return Err(self.wrong_count(function, arguments).at(span.clone()));
        }
        Ok(Callee::Function(function))
    }

    pub(super) fn call(
        &self,
        name: &Name,
        arguments: &[Expression<'_>],
        span: &Span,
    ) -> Result<Value, Diagnostic> {
        let function = match self.callee(name, arguments, span)? {
            Callee::Function(function) => function,
            Callee::Reader(family) => {
                return self
                    .read(quoted(&arguments[0])?, |text| Nat::from_dyck(&family.parse(text)?));
            }
        };
        let held = |index: usize| -> Result<Nat, Diagnostic> {
            self.number(&arguments[index])?.try_to_nat().at(&arguments[index].span)
        };
        match function.body {
            Body::Unary(body) => body(&held(0)?).map(Value::from).at(&name.span),
            Body::Binary(body) => body(&held(0)?, &held(1)?).map(Value::from).at(&name.span),
            Body::Test(body) => body(&held(0)?).map(Value::Truth).at(&name.span),
            Body::Lazy(body) => {
                let operands = arguments.iter().map(|argument| self.number(argument));
                body(&operands.collect::<Result<Vec<_>, _>>()?).map(Value::Number).at(&name.span)
            }
            Body::Text(body) => self.read(quoted(&arguments[0])?, body),
        }
    }

    fn wrong_count(&self, function: &Function, arguments: &[Expression<'_>]) -> Diagnostic {
        let (wanted, given) = (function.arity(), arguments.len());
        let plural = if wanted == 1 { "" } else { "s" };
        let message = format!("`{}` takes {wanted} argument{plural}, not {given}", function.name());
        let has_grouped_digits = arguments.iter().any(|argument| {
            let follows_comma = self.line[..argument.span.start].ends_with(',');
            matches!(argument.kind, Kind::Number(_)) && argument.span.len() == 3 && follows_comma
        });
        Diagnostic::new(message).help(if has_grouped_digits && given > wanted {
            "a comma parts arguments; group digits as in 1_500".to_owned()
        } else {
            format!("call it as `{}`", function.signature)
        })
    }
}

/// The span of an argument that has to be quoted text.
fn quoted<'a>(argument: &'a Expression<'_>) -> Result<&'a Span, Diagnostic> {
    match argument.kind {
        Kind::Text => Ok(&argument.span),
        _ => Err(Diagnostic::new("expected text in quotes").at(argument.span.clone())),
    }
}
