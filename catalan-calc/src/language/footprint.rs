//! The memory that the calculator itself holds, beside the numbers that the library counts.

use catalan_core::{ErrorKind, Limits};

use super::operand::Operand;
use super::step::Step;
use crate::diagnostic::Diagnostic;
use crate::value::Value;

/// An entry of a map of names, which may be half empty, and the allocation of its text.
const BYTES_PER_NAME: usize = 2 * size_of::<(String, Value)>() + 16;

/// An operand and the operator that it waits for, in lists that may be half empty.
const BYTES_PER_OPERAND: usize = 2 * (size_of::<Operand>() + 24);

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Footprint {
    bytes: usize,
    operands: usize,
    most_operands: usize,
}

impl Footprint {
    pub(super) fn add_text(&mut self, text: &str) {
        self.bytes = self.bytes.saturating_add(text.len());
    }

    pub(super) fn add_name(&mut self, name: &str) {
        self.bytes = self.bytes.saturating_add(BYTES_PER_NAME + name.len());
    }

    pub(super) fn add_step(&mut self, step: &Step<'_>) {
        let (taken, given) = match step {
            Step::Call { count, .. } => (*count, 1),
            Step::Negate | Step::Factorial | Step::Group => (1, 1),
            Step::Binary(_) => (2, 1),
            Step::Bind { name, is_local } => {
                self.add_name(name);
                if !is_local {
                    self.add_name(name);
                }
                (1, 0)
            }
            _ => (0, 1),
        };
        self.operands = self.operands - taken + given;
        self.most_operands = self.most_operands.max(self.operands);
    }

    /// The current limits, with what is left of their memory as a bound on all numbers together.
    pub(super) fn remaining_limits(self) -> Result<Limits, Diagnostic> {
        let bytes = self.bytes as u64 + self.most_operands as u64 * BYTES_PER_OPERAND as u64;
        let limits = Limits::current();
        let allowed = limits.max_memory();
        let left = allowed.checked_sub(bytes).ok_or_else(|| {
            let message = format!("the line and the variables take over {allowed} bytes of memory");
            Diagnostic::of_kind(ErrorKind::TooLarge, message)
        })?;
        Ok(limits.with_max_memory(left))
    }
}
