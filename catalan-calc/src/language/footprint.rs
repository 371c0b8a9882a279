//! The memory that the calculator itself holds, beside the numbers that the library counts.

use catalan_core::{ErrorKind, Limits};

use super::code::{Definition, Instruction};
use crate::diagnostic::{Diagnostic, Span};
use crate::value::Value;

/// An entry of a map of names, which may be half empty, and the allocation of its text.
const BYTES_PER_NAME: usize = 2 * size_of::<(String, Value)>() + 16;

/// An operand, its place and the operator that it waits for, in lists that may be half empty.
const BYTES_PER_OPERAND: usize = 2 * (size_of::<Value>() + 3 * size_of::<Span>());

/// An instruction in a list that may be half empty, and the places of its operands.
const BYTES_PER_INSTRUCTION: usize = 2 * (size_of::<Instruction>() + size_of::<Span>());

/// That of a line and of what was kept before it.
#[derive(Clone, Copy)]
pub(super) struct Footprint {
    /// The limits when the line was begun.
    limits: Limits,
    bytes: usize,
    /// The most that operands and code have taken at one time.
    peak: usize,
}

impl Footprint {
    pub(super) fn of_line(line: &str, kept: usize) -> Self {
        Self { limits: Limits::current(), bytes: kept.saturating_add(line.len()), peak: 0 }
    }

    pub(super) fn add(&mut self, bytes: usize) {
        self.bytes = self.bytes.saturating_add(bytes);
    }

    /// Notes that so many operands and instructions are held at once.
    pub(super) fn hold(&mut self, operands: usize, instructions: usize) {
        let operands = operands.saturating_mul(BYTES_PER_OPERAND);
        let code = instructions.saturating_mul(BYTES_PER_INSTRUCTION);
        self.peak = self.peak.max(operands.saturating_add(code));
    }

    /// The limits, with what is left of their memory as a bound on all numbers together.
    pub(super) fn remaining_limits(self) -> Result<Limits, Diagnostic> {
        let allowed = self.limits.max_memory();
        let left = allowed.checked_sub(self.bytes as u64 + self.peak as u64).ok_or_else(|| {
            let message = format!("the line and the variables take over {allowed} bytes of memory");
            Diagnostic::of_kind(ErrorKind::TooLarge, message)
        })?;
        Ok(self.limits.with_max_memory(left))
    }
}

pub(super) fn bytes_of_name(name: &str) -> usize {
    BYTES_PER_NAME + name.len()
}

pub(super) fn bytes_of_definition(definition: &Definition) -> usize {
    let names = (1 + definition.parameters.len()) * BYTES_PER_NAME;
    // The names in its code are no longer than its text.
    names + 2 * definition.text.len() + definition.code.len() * BYTES_PER_INSTRUCTION
}
