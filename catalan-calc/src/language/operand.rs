//! An entry of the stack.

use catalan_core::Giant;

use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::value::Value;

pub(super) struct Operand {
    pub(super) content: Content,
    pub(super) rounding: Rounding,
    pub(super) span: Span,
}

pub(super) enum Content {
    Value(Value),
    /// The text at the span.
    Text,
    /// What a rehearsal has left for later.
    Pending,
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
    pub(super) fn new(value: Option<Value>, span: Span) -> Self {
        let content = value.map_or(Content::Pending, Content::Value);
        Self { content, rounding: Rounding::Exact, span }
    }

    /// Its value, unless that is pending.
    pub(super) fn value(&self) -> Result<Option<&Value>, Diagnostic> {
        match &self.content {
            Content::Value(value) => Ok(Some(value)),
            Content::Pending => Ok(None),
            Content::Text => Err(Diagnostic::new("expected a number, but this is text")
                .at(self.span.clone())
                .help("leave out the quotes, or write a tree as `tree(\"(()())\")`")),
        }
    }

    /// Its number, unless that is pending.
    pub(super) fn number(&self) -> Result<Option<&Giant>, Diagnostic> {
        self.value()?.map(|value| value.number().at(&self.span)).transpose()
    }

    pub(super) fn text(&self) -> Result<&Span, Diagnostic> {
        match self.content {
            Content::Text => Ok(&self.span),
            _ => Err(Diagnostic::new("expected text in quotes").at(self.span.clone())),
        }
    }
}

/// The rounding of a step that is `own` on exact operands.
pub(super) fn rounding(operands: &[Operand], own: Rounding) -> Rounding {
    let is_exact = operands.iter().all(|operand| operand.rounding == Rounding::Exact);
    if is_exact { own } else { Rounding::Unknown }
}
