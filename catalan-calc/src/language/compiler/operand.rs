//! What is known of an operand from its text alone.

use crate::diagnostic::{Diagnostic, Span};

pub(super) struct Operand {
    pub(super) span: Span,
    pub(super) kind: Kind,
    pub(super) rounding: Rounding,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Value,
    /// A value whose last step is a factorial.
    Factorial,
    /// The quoted text at the span. It is never on the machine's stack.
    Text,
}

/// How an operand may differ from what it would be if `/` gave fractions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rounding {
    Exact,
    /// Only its last step is a division.
    Floored,
    Unknown,
}

impl Operand {
    pub(super) fn new(span: Span) -> Self {
        Self { span, kind: Kind::Value, rounding: Rounding::Exact }
    }

    pub(super) fn check_value(&self) -> Result<(), Diagnostic> {
        if self.kind != Kind::Text {
            return Ok(());
        }
        Err(Diagnostic::new("expected a number, but this is text")
            .at(self.span.clone())
            .help("leave out the quotes, or write a tree as `tree(\"(()())\")`"))
    }

    /// Makes the value of `part` go into this one.
    pub(super) fn include(&mut self, part: &Self) -> Result<(), Diagnostic> {
        part.check_value()?;
        self.widen(&part.span);
        if part.rounding != Rounding::Exact {
            self.rounding = Rounding::Unknown;
        }
        Ok(())
    }

    pub(super) fn widen(&mut self, span: &Span) {
        if self.kind != Kind::Text {
            self.span = self.span.start.min(span.start)..self.span.end.max(span.end);
        }
    }
}
