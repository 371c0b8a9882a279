//! Checking a function's arguments, all of them before any long work, and then calling it.

use std::fmt::{self, Display};

use catalan_core::{ErrorKind, Giant};

use super::row::{Body, Function, Need};
use super::{other_names, rows};
use crate::diagnostic::{Diagnostic, Span, abridge};
use crate::language::trial;
use crate::operands::{expanded, tree_of};
use crate::value::Value;

impl Function {
    /// Calls the function, as an expression would.
    ///
    /// # Errors
    ///
    /// If the arguments are not what it takes, or there is no exact answer within the limits.
    /// `tree`, `if`, `sum` and others that take more than numbers cannot be called here.
    ///
    /// ```
    /// use catalan_calc::{Function, Notation};
    ///
    /// let factors = Function::named("factor")?.call(&[360.into()])?;
    /// assert_eq!(factors.write(Notation::Auto)?, "2^3 * 3^2 * 5");
    /// # Ok::<(), catalan_calc::Diagnostic>(())
    /// ```
    pub fn call(&self, arguments: &[Giant]) -> Result<Value, Diagnostic> {
        self.taking(arguments.len())?.apply(arguments, &[])
    }

    /// The row of this name that takes `count` arguments.
    pub(in crate::language) fn taking(&self, count: usize) -> Result<&Self, Diagnostic> {
        if count == self.arity() || (self.is_variadic() && count > 0) {
            return Ok(self);
        }
        rows(self.name()).find(|row| row.arity() == count).ok_or_else(|| {
            let help = other_names::pointer(self.name());
            let help =
                help.map_or_else(|| format!("call it as `{}`", self.signature()), str::to_owned);
            self.wrong_count(count).help(help)
        })
    }

    pub(in crate::language) fn wrong_count(&self, given: usize) -> Diagnostic {
        let counts: Vec<_> = rows(self.name()).map(|row| row.arity().to_string()).collect();
        let wanted = if self.is_variadic() { "at least 1" } else { &counts.join(" or ") };
        wrong_count(self.name(), wanted, given)
    }

    /// Checks one argument, as far as that is quick.
    pub(in crate::language) fn check(
        &self,
        index: usize,
        argument: &Giant,
    ) -> Result<(), Diagnostic> {
        trial::check(|| self.admit(index, argument))
    }

    /// Calls it with as many arguments as it takes. `places` locates them, if they have a text.
    pub(in crate::language) fn apply(
        &self,
        arguments: &[Giant],
        places: &[Span],
    ) -> Result<Value, Diagnostic> {
        let place = |index: usize| places.get(index).cloned();
        // Admitting one argument can be long, and must not hold up the refusal of another.
        if arguments.len() > 1 && arguments.iter().any(|argument| argument.to_i64().is_none()) {
            for (index, argument) in arguments.iter().enumerate() {
                self.check(index, argument).map_err(|fault| located(fault, place(index)))?;
            }
        }
        for (index, argument) in arguments.iter().enumerate() {
            self.admit(index, argument).map_err(|fault| located(fault, place(index)))?;
        }
        Ok(match self.body {
            Body::Number(_, body) => body(arguments)?.into(),
            Body::Test(_, body) => Value::Truth(body(arguments)?),
            Body::Fold(join) => match arguments {
                [only] => join(only, only)?.into(),
                _ => (arguments[1..].iter())
                    .try_fold(arguments[0].clone(), |joined, next| join(&joined, next))?
                    .into(),
            },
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
            Body::Control(_) => {
                let message = format!("`{}` takes expressions, not numbers", self.signature());
                return Err(Diagnostic::new(message));
            }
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
            Body::Fold(_) | Body::Text | Body::Control(_) => Need::Any,
        }
    }
}

pub(in crate::language) fn wrong_count(name: &str, wanted: &str, given: usize) -> Diagnostic {
    let plural = if matches!(wanted, "1" | "at least 1") { "" } else { "s" };
    Diagnostic::new(format!("`{}` takes {wanted} argument{plural}, not {given}", abridge(name)))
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
