//! An entry of the stack.

use catalan_core::Giant;

use crate::diagnostic::Diagnostic;
use crate::language::rule::{Form, of_no_form};
use crate::value::Value;

#[derive(Clone)]
pub(super) enum Operand {
    Value(Value),
    /// What depends on the argument of a function whose form is being found.
    Unknown(Box<Form>),
}

impl Operand {
    pub(super) fn is_unknown(&self) -> bool {
        matches!(self, Self::Unknown(_))
    }

    #[inline]
    pub(super) fn value(self) -> Result<Value, Diagnostic> {
        match self {
            Self::Value(value) => Ok(value),
            Self::Unknown(_) => Err(of_no_form()),
        }
    }

    #[inline]
    pub(super) fn number(self) -> Result<Giant, Diagnostic> {
        match self.value()? {
            Value::Number(number) => Ok(number),
            other => other.number().cloned(),
        }
    }

    /// Refuses a truth. An unknown stands for a number.
    #[inline]
    pub(super) fn check_number(&self) -> Result<(), Diagnostic> {
        match self {
            Self::Value(value) => value.number().map(drop),
            Self::Unknown(_) => Ok(()),
        }
    }

    pub(super) fn truth(self) -> Result<bool, Diagnostic> {
        match self.value()? {
            Value::Truth(truth) => Ok(truth),
            _ => Err(Diagnostic::new("expected a condition, but this is a number")
                .help("compare it, as in `x != 0`")),
        }
    }

    pub(super) fn form(self) -> Result<Form, Diagnostic> {
        match self {
            Self::Unknown(form) => Ok(*form),
            known @ Self::Value(_) => known.number().map(Form::constant),
        }
    }
}

impl From<Giant> for Operand {
    fn from(number: Giant) -> Self {
        Self::Value(number.into())
    }
}
