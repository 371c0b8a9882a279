//! What a name with brackets after it stands for.

use super::functions::Function;
use super::step::Name;
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::family_names;
use crate::notation::Notation;

pub(super) enum Callee {
    /// Reads the quoted text of a tree, or of an object of a family.
    Reader(Notation),
    Function(&'static Function),
}

impl Callee {
    /// Finds what the call at `span` calls, and checks its `count` of arguments.
    pub(super) fn find(
        line: &str,
        name: &Name,
        count: usize,
        span: &Span,
    ) -> Result<Self, Diagnostic> {
        if let Some(family) = family_names::called(&name.text) {
            if count != 1 {
                let message = format!("`{}` takes one object, in quotes", name.text);
                return Err(Diagnostic::new(message).at(span.clone()));
            }
            return Ok(Self::Reader(Notation::Object(family)));
        }
        let function = Function::named(&name.text).at(&name.span)?;
        if count > function.arity() && has_grouped_digits(&line[span.clone()]) {
            let help = "a comma parts arguments; group digits as in 1_500";
            return Err(function.wrong_count(count).help(help).at(span.clone()));
        }
        function.check_count(count).at(span)?;
        Ok(if function.takes_text() {
            Self::Reader(Notation::Parens)
        } else {
            Self::Function(function)
        })
    }
}

fn has_grouped_digits(call: &str) -> bool {
    call.split(',').skip(1).any(|rest| rest.bytes().take_while(u8::is_ascii_digit).count() == 3)
}
