//! What a line says, as steps on a stack of operands.

use std::cmp::Ordering;

use crate::diagnostic::Span;

/// Each step comes with the span of the text that asks for it.
pub(super) enum Step {
    Number,
    Truth(bool),
    /// Quoted text; the span leaves the quotes out.
    Text,
    /// Balanced parentheses alone on the line.
    Tree,
    /// A name, in lower case.
    Variable(String),
    /// The name that a call starts with, in lower case.
    Callee(String),
    /// The last operand is an argument of the innermost call.
    Argument,
    /// Ends the innermost call. The span reaches from its name to its closing bracket.
    Call(Commas),
    Negate,
    Factorial,
    Binary(Operator),
    /// `base{count}height`.
    Braces,
    /// One of Conway's chains, of this many operands.
    Chain(usize),
    /// The last operand stood in brackets.
    Group,
    /// Takes an operand and names it, for the rest of the line if it `is_local` and else for good.
    Bind {
        name: String,
        is_local: bool,
    },
    /// The steps up to the next [`Step::Define`] are the body of this function.
    Header {
        name: Name,
        parameters: Vec<Name>,
    },
    /// Ends a definition. The span is all of it.
    Define,
}

/// How the commas of a call were written.
#[derive(Clone, Copy, Default)]
pub(super) struct Commas {
    /// One could be grouping digits, as in `1,234`.
    pub(super) could_group: bool,
    /// One has a space after it.
    pub(super) is_spaced: bool,
}

pub(super) struct Name {
    /// In lower case.
    pub(super) text: String,
    pub(super) span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
    Chain,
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
