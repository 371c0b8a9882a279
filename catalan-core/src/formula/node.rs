//! An operation that has been put off.

use std::mem;
use std::sync::{Arc, OnceLock};

use super::bounds::Bounds;
use super::value::DenseBits;
use super::{Formula, Repr};
use crate::error::Error;
use crate::nat::Nat;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Sum,
    Difference,
    Product,
    Power,
    /// A tower too tall to be kept as a chain of powers.
    Tower,
}

impl Operation {
    pub(super) fn apply(self, left: &Nat, right: &Nat) -> Result<Nat, Error> {
        match self {
            Self::Sum => left.checked_add(right),
            Self::Difference => left.checked_sub(right),
            Self::Product => left.checked_mul(right),
            Self::Power => left.checked_pow(right),
            Self::Tower => left.tetrate(right),
        }
    }
}

pub(super) struct Node {
    pub(super) operation: Operation,
    /// Neither is zero, and those of a product, a power or a tower are at least 2.
    pub(super) operands: [Formula; 2],
    pub(super) bounds: Bounds,
    pub(super) dense_bits: DenseBits,
    /// Set once computed, if the node was asked for itself or has several users.
    pub(super) value: OnceLock<Nat>,
}

impl Node {
    pub(super) fn defer(
        operation: Operation,
        left: &Formula,
        right: &Formula,
        bounds: Bounds,
    ) -> Formula {
        debug_assert!(bounds.exceeds_a_word());
        Formula(Repr::Deferred(Arc::new(Self {
            operation,
            operands: [left.clone(), right.clone()],
            bounds,
            dense_bits: DenseBits::of_result(operation, left, right),
            value: OnceLock::new(),
        })))
    }

    /// Moves out the operands that this node alone keeps alive.
    fn release_operands(&mut self, orphans: &mut Vec<Self>) {
        for operand in &mut self.operands {
            if let Repr::Deferred(node) = mem::replace(&mut operand.0, Repr::Value(Nat::ZERO)) {
                orphans.extend(Arc::into_inner(node));
            }
        }
    }
}

/// The compiler's own drop would recurse to the depth of the formula.
impl Drop for Node {
    fn drop(&mut self) {
        let mut orphans = Vec::new();
        self.release_operands(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            orphan.release_operands(&mut orphans);
        }
    }
}
