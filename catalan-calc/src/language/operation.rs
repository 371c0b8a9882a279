//! What makes a value from numbers alone.

use catalan_core::Giant;

use super::functions::Function;
use super::step::Operator;
use super::{chain, literal, operators};
use crate::diagnostic::{Diagnostic, Span};
use crate::notation::Notation;
use crate::value::Value;

/// Any number is quickly reduced by a divisor up to this, even a factorial.
const SHORT_DIVISOR: u64 = 1 << 16;

#[derive(Clone, Copy, Debug)]
pub(super) enum Operation {
    /// Reads a number of many digits.
    Literal,
    /// Reads a tree, or an object of a family.
    Read(Notation),
    Negate,
    Factorial,
    Binary(Operator),
    /// `base{count}height`.
    Braces,
    Chain,
    Apply(&'static Function),
}

/// Where an operation and its operands are written.
#[derive(Clone, Copy)]
pub(super) struct Site<'a> {
    pub(super) text: &'a str,
    pub(super) span: &'a Span,
    pub(super) operands: &'a [Span],
}

impl Operation {
    /// Refuses an operand that no other could make up for, as far as that is quick.
    pub(super) fn check(
        self,
        index: usize,
        operand: &Giant,
        place: &Span,
    ) -> Result<(), Diagnostic> {
        match self {
            Self::Binary(operator) if index == 1 => {
                Ok(operators::check_right_operand(operator, operand)?)
            }
            Self::Chain => chain::check_entry(operand).map_err(|fault| fault.at(place.clone())),
            Self::Apply(function) => {
                function.check(index, operand).map_err(|fault| fault.at(place.clone()))
            }
            _ => Ok(()),
        }
    }

    #[inline]
    pub(super) fn apply(self, x: &[Giant], site: Site<'_>) -> Result<Value, Diagnostic> {
        Ok(match self {
            Self::Literal => literal::value(&site.text[site.span.clone()])?.into(),
            Self::Read(notation) => notation.read_object(site.text, site.span)?.into(),
            Self::Negate => (-&x[0]).into(),
            Self::Factorial => x[0].factorial()?.into(),
            Self::Binary(operator) => operators::apply(operator, &x[0], &x[1])?,
            Self::Braces => x[0].arrow(&x[1], &x[2])?.into(),
            Self::Chain => chain::value(x, site.operands)?.into(),
            Self::Apply(function) => function.apply(x, site.operands)?,
        })
    }

    /// Whether it answers at any size, with a formula if need be, so that low limits tell nothing.
    pub(super) fn needs_no_trial(self, x: &[Giant]) -> bool {
        use Operator::{Add, Arrows, Divide, Multiply, Remainder, ShiftLeft};
        match self {
            Self::Negate
            | Self::Factorial
            | Self::Braces
            | Self::Binary(Add | Multiply | ShiftLeft | Arrows(_)) => true,
            Self::Binary(Divide | Remainder) => x[1].to_u64().is_some_and(|by| by <= SHORT_DIVISOR),
            _ => false,
        }
    }
}
