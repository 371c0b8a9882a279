//! Computing a formula, or refusing before any work is spent on its parts.

use std::sync::Arc;

use super::node::{Node, Operation};
use super::{Formula, Repr};
use crate::context::limits::Limits;
use crate::error::{Error, ErrorKind};
use crate::nat::Nat;
use crate::nat::repr::weight::Weight;

enum Step<'a> {
    Visit(&'a Formula),
    Apply(&'a Arc<Node>),
}

impl Formula {
    /// The value, at the cost of every operation that was put off. It is kept for the next call.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::TooLarge`] if the value or one of its parts is past the [`Limits`].
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Arithmetic, Formula, Nat};
    /// let power = Formula::from(10).checked_pow(&Formula::from(100_000))?;
    /// assert_eq!(power.try_to_nat()?.bitsize(), Nat::from(332_193u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn try_to_nat(&self) -> Result<Nat, Error> {
        match &self.0 {
            Repr::Value(value) => Ok(value.clone()),
            Repr::Deferred(node) => {
                node.dense_bits.check()?;
                let value = self.evaluate()?;
                Ok(node.value.get_or_init(|| value).clone())
            }
        }
    }

    fn evaluate(&self) -> Result<Nat, Error> {
        let mut values = Vec::new();
        let mut steps = vec![Step::Visit(self)];
        while let Some(step) = steps.pop() {
            match step {
                Step::Visit(Self(Repr::Value(value))) => values.push(value.clone()),
                Step::Visit(Self(Repr::Deferred(node))) => {
                    if let Some(value) = node.value.get() {
                        values.push(value.clone());
                    } else {
                        let [left, right] = &node.operands;
                        steps.extend([Step::Apply(node), Step::Visit(right), Step::Visit(left)]);
                    }
                }
                Step::Apply(node) => {
                    let operands = values.split_off(values.len() - 2);
                    let value = node.operation.apply(&operands[0], &operands[1])?;
                    // Keeping every value would take memory quadratic in a long product.
                    if Arc::strong_count(node) > 1 {
                        node.value.get_or_init(|| value.clone());
                    }
                    values.push(value);
                }
            }
        }
        Ok(values.pop().expect("the first step leaves a value"))
    }
}

/// A low estimate of the bits that have to be written out, because they come from powers of odd
/// numbers and so have no long runs. It refuses `3^3^10^8` without computing `3^10^8`.
#[derive(Clone, Copy)]
pub(super) struct DenseBits {
    own: f64,
    /// The most in the number or any of its parts.
    widest: f64,
}

#[expect(clippy::cast_precision_loss, reason = "these are estimates")]
impl DenseBits {
    pub(super) fn of_result(operation: Operation, left: &Formula, right: &Formula) -> Self {
        let (x, y) = (Self::of(left), Self::of(right));
        let own = match operation {
            // At worst one cancels as many bits of the other as it has.
            Operation::Sum | Operation::Difference => (x.own - y.own).abs().max(0.0),
            Operation::Product => x.own + y.own,
            Operation::Power if x.own > 0.0 => {
                x.own * right.small().map_or(f64::INFINITY, |exponent| exponent as f64)
            }
            Operation::Tower if x.own > 0.0 => f64::INFINITY,
            Operation::Power | Operation::Tower => 0.0,
        };
        Self { own, widest: own.max(x.widest).max(y.widest) }
    }

    fn of(formula: &Formula) -> Self {
        match &formula.0 {
            Repr::Deferred(node) => node.dense_bits,
            Repr::Value(value) => {
                let own = value.dyadic_split().map_or(0.0, |(_, odd)| match odd.to_u64() {
                    Some(word) => (word as f64).log2(),
                    None => match Weight::of(&odd) {
                        Weight { terms: 1, bits } => (bits - 1) as f64,
                        // However sparse the odd part is, its powers gain a bit each.
                        _ => 1.0,
                    },
                });
                Self { own, widest: own }
            }
        }
    }

    fn check(self) -> Result<(), Error> {
        let limit = Limits::current().max_bits();
        if self.widest <= limit as f64 {
            return Ok(());
        }
        Err(if self.widest.is_finite() {
            #[expect(
                clippy::cast_possible_truncation,
                clippy::cast_sign_loss,
                reason = "saturates"
            )]
            let bits = self.widest as u64;
            Error::too_large("the result", bits, Limits::current().bits())
        } else {
            Error::new(ErrorKind::TooLarge, "the result is too large: more than 2^64 bits")
        })
    }
}
