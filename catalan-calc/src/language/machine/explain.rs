//! Running a line up to its last comparison, which is then explained.

use super::{Machine, Run};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::language::code::{Action, Instruction};
use crate::language::operation::Operation;
use crate::language::step::Operator;
use crate::why::Why;

pub(in crate::language) fn no_comparison() -> Diagnostic {
    Diagnostic::new("expected a comparison").help("for example, `3^^100 > 2^^101`")
}

impl Run<'_> {
    /// Explains the `code` of a result, which is written at `whole`.
    pub(super) fn explain(
        &mut self,
        code: &[Instruction],
        whole: &Span,
    ) -> Result<Why, Diagnostic> {
        let is_in_a_branch =
            code.iter().any(|step| matches!(step.action, Action::Jump(to) if to == code.len()));
        let (last, before) =
            code.split_last().filter(|_| !is_in_a_branch).ok_or_else(no_comparison).at(whole)?;
        let (order, is_negated) = match last.action {
            Action::Compute(Operation::Binary(Operator::Is(order))) => (order, false),
            Action::Compute(Operation::Binary(Operator::IsNot(order))) => (order, true),
            _ => return Err(no_comparison().at(whole.clone())),
        };
        Machine::new(&self.scope, self.line, before, &mut self.stack).run()?;
        let mut operand = |index: usize| {
            self.stack.pop().expect("it has two operands").number().at(&last.operands[index])
        };
        let (right, left) = (operand(1)?, operand(0)?);
        let explanation = left.explain_cmp(&right).at(&last.span)?;
        let holds = if order.is_eq() {
            explanation.is_equal()
        } else {
            explanation.order().map(|found| found == order)
        };
        let verdict = holds.map(|holds| holds != is_negated).at(&last.span);
        Ok(Why { verdict, reasons: explanation.reasons().to_vec() })
    }
}
