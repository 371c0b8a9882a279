//! What a line says.

use std::cmp::Ordering;

use super::literal::Literal;
use crate::diagnostic::Span;

/// Bindings, then the expression whose value is printed.
#[derive(Default)]
pub(super) struct Line<'a> {
    pub(super) bindings: Vec<Binding<'a>>,
    pub(super) result: Option<Expression<'a>>,
}

pub(super) struct Binding<'a> {
    pub(super) name: Name,
    pub(super) value: Expression<'a>,
    /// Whether the name is forgotten at the end of the line.
    pub(super) is_local: bool,
}

pub(super) struct Name {
    /// In lower case.
    pub(super) text: String,
    pub(super) span: Span,
}

pub(super) struct Expression<'a> {
    pub(super) kind: Kind<'a>,
    pub(super) span: Span,
}

pub(super) enum Kind<'a> {
    Number(Literal<'a>),
    Truth(bool),
    /// Quoted text; the span leaves the quotes out.
    Text,
    /// Balanced parentheses alone on the line.
    Tree,
    Variable(String),
    Call(Box<Name>, Vec<Expression<'a>>),
    /// Operators of one precedence. Being flat, a long sum is no deeper than a short one.
    Chain(Box<Expression<'a>>, Vec<Link<'a>>),
}

/// An operator, where it stands, and the operand after it.
pub(super) struct Link<'a> {
    pub(super) operator: Operator,
    pub(super) span: Span,
    pub(super) operand: Expression<'a>,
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
    Power,
    Tetrate,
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
    pub(super) fn precedence(self) -> Precedence {
        match self {
            Self::Is(_) | Self::IsNot(_) => Precedence::Comparison,
            Self::Or => Precedence::Or,
            Self::And => Precedence::And,
            Self::ShiftLeft | Self::ShiftRight => Precedence::Shift,
            Self::Add | Self::Subtract => Precedence::Sum,
            Self::Multiply | Self::Divide | Self::Remainder => Precedence::Product,
            Self::Power | Self::Tetrate => Precedence::Power,
        }
    }
}
