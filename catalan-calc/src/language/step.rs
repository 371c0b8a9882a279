//! What a line says, as steps on a stack of operands.

use std::cmp::Ordering;

use super::literal::Literal;
use crate::diagnostic::Span;

/// Each step comes with the span of the text that asks for it.
pub(super) enum Step<'a> {
    Number(Literal<'a>),
    Truth(bool),
    /// Quoted text; the span leaves the quotes out.
    Text,
    /// Balanced parentheses alone on the line.
    Tree,
    /// A name, in lower case.
    Variable(String),
    /// Takes `count` operands. The span reaches from the name to the closing bracket.
    Call {
        name: Name,
        count: usize,
    },
    Negate,
    Factorial,
    Binary(Operator),
    /// The last operand stood in brackets.
    Group,
    /// Takes an operand and names it, for the rest of the line if it `is_local` and else for good.
    Bind {
        name: String,
        is_local: bool,
    },
}

pub(super) struct Name {
    /// In lower case.
    pub(super) text: String,
    pub(super) span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    /// Holds when the operands are in this order.
    Is(Ordering),
    /// Holds when they are not.
    IsNot(Ordering),
    Or,
    And,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    /// Knuth's arrows: one is a power, and two a tower.
    Arrows(u32),
}

/// From the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Comparison,
    Or,
    And,
    Shift,
    Sum,
    Product,
    Power,
}

impl Operator {
    /// Whether a run of this operator may be grouped in any way.
    pub(super) fn is_associative(self) -> bool {
        matches!(self, Self::Or | Self::And | Self::Add | Self::Multiply)
    }

    pub(super) fn precedence(self) -> Precedence {
        match self {
            Self::Is(_) | Self::IsNot(_) => Precedence::Comparison,
            Self::Or => Precedence::Or,
            Self::And => Precedence::And,
            Self::ShiftLeft | Self::ShiftRight => Precedence::Shift,
            Self::Add | Self::Subtract => Precedence::Sum,
            Self::Multiply | Self::Divide | Self::Remainder => Precedence::Product,
            Self::Arrows(_) => Precedence::Power,
        }
    }
}
