//! Checking a function's arguments, all of them before any long work, and then calling it.

use std::fmt::{self, Display};

use catalan_core::{ErrorKind, Giant};

use super::other_names;
use super::row::{Body, Function, Need};
use crate::diagnostic::{Diagnostic, Span};
use crate::language::rehearsal::rehearse;
use crate::operands::{expanded, tree_of};
use crate::value::Value;

impl Function {
    /// Calls the function, as an expression would.
    ///
    /// # Errors
    ///
    /// If the arguments are not what it takes, or there is no exact answer within the limits.
    /// `tree` takes text, and so cannot be called here.
    ///
    /// ```
    /// use catalan_calc::{Function, Notation};
    ///
    /// let factors = Function::named("factor")?.call(&[360.into()])?;
    /// assert_eq!(factors.write(Notation::Auto)?, "2^3 * 3^2 * 5");
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    pub fn call(&self, arguments: &[Giant]) -> Result<Value, Diagnostic> {
        self.check_count(arguments.len())?;
        self.check(&arguments.iter().map(Some).collect::<Vec<_>>(), |_| None)?;
        self.apply(arguments, |_| None)
    }

    pub(in crate::language) fn check_count(&self, count: usize) -> Result<(), Diagnostic> {
        if count == self.arity() {
            return Ok(());
        }
        let help = other_names::pointer(self.name());
        let help = help.map_or_else(|| format!("call it as `{}`", self.signature()), str::to_owned);
        Err(self.wrong_count(count).help(help))
    }

    pub(in crate::language) fn wrong_count(&self, given: usize) -> Diagnostic {
        let (name, wanted) = (self.name(), self.arity());
        let plural = if wanted == 1 { "" } else { "s" };
        Diagnostic::new(format!("`{name}` takes {wanted} argument{plural}, not {given}"))
    }

    /// Checks the arguments that are known, as far as that is quick. `place` locates each.
    pub(in crate::language) fn check(
        &self,
        arguments: &[Option<&Giant>],
        place: impl Fn(usize) -> Option<Span>,
    ) -> Result<(), Diagnostic> {
        let known = arguments.iter().enumerate().filter_map(|(index, x)| Some((index, (*x)?)));
        for (index, argument) in known {
            rehearse(|| self.admit(index, argument).map(|()| Value::Truth(true)))
                .map_err(|fault| located(fault, place(index)))?;
        }
        Ok(())
    }

    pub(in crate::language) fn apply(
        &self,
        arguments: &[Giant],
        place: impl Fn(usize) -> Option<Span>,
    ) -> Result<Value, Diagnostic> {
        for (index, argument) in arguments.iter().enumerate() {
            self.admit(index, argument).map_err(|fault| located(fault, place(index)))?;
        }
        Ok(match self.body {
            Body::Number(_, body) => body(arguments)?.into(),
            Body::Test(_, body) => Value::Truth(body(arguments)?),
            Body::Factors(body) => Value::Factored {
                number: arguments[0].clone(),
                factors: body(&arguments[0])?.into(),
            },
            Body::Tree(body) => {
                let trees =
                    arguments.iter().map(Giant::try_to_nat).collect::<Result<Vec<_>, _>>()?;
                Giant::from(body(&trees)?).into()
            }
            Body::Text => return Err(Diagnostic::new("expected text in quotes")),
        })
    }

    fn admit(&self, index: usize, argument: &Giant) -> Result<(), Diagnostic> {
        let subject = Parameter { function: self, index };
        let refuse =
            |why: &str| Err(Diagnostic::of_kind(ErrorKind::Domain, format!("{subject} {why}")));
        match self.need(index) {
            Need::AtLeast(least) if argument.checked_cmp(&least.into())?.is_lt() => match least {
                0 => refuse("cannot be negative"),
                _ => refuse(&format!("must be at least {least}")),
            },
            Need::Nonzero if argument.is_zero() => match self.body {
                Body::Factors(_) => refuse("cannot be 0, which every prime divides"),
                _ => Ok(Giant::ONE.checked_div(argument).map(drop)?),
            },
            Need::Compact if argument.checked_sign()?.is_gt() => {
                expanded(argument, &subject).map(drop)
            }
            Need::Tree => tree_of(argument, &subject).map(drop),
            _ => Ok(()),
        }
    }

    fn need(&self, index: usize) -> Need {
        match self.body {
            Body::Number(needs, _) | Body::Test(needs, _) => {
                needs.get(index).map_or(Need::Any, |&need| need)
            }
            Body::Factors(_) => Need::Nonzero,
            Body::Tree(_) => Need::Tree,
            Body::Text => Need::Any,
        }
    }
}

fn located(fault: Diagnostic, span: Option<Span>) -> Diagnostic {
    match span {
        Some(span) => fault.at(span),
        None => fault,
    }
}

/// How a message calls an operand.
struct Parameter<'a> {
    function: &'a Function,
    index: usize,
}

impl Display for Parameter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.function.parameters().nth(self.index).unwrap_or_default();
        write!(f, "the operand `{name}` of `{}`", self.function.signature())
    }
}
