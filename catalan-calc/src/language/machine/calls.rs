//! Calls of the user's functions, and when they have gone too deep.
//!
//! No rule tells an endless recursion from a deep one, so what is bounded is the effort of going
//! down: the sum, over the calls that wait, of what each has done so far. Work that returns is not
//! bounded at all.

use catalan_core::{ErrorKind, Limits};

use super::loops::OpenLoop;
use super::operand::Operand;
use super::{Done, Machine};
use crate::diagnostic::{Advice, Diagnostic, Span, abridge};
use crate::language::code::Definition;
use crate::language::functions::Function;
use crate::language::operation::Operation;
use crate::language::scope::Callee;
use crate::value::Value;

/// The effort of going down that is allowed, for each term that a number may have.
const EFFORT_PER_TERM: u64 = 8;

/// That of a call itself, which takes fresh memory.
const EFFORT_PER_CALL: u64 = 8;

/// Calls may go this deep however much each does.
const LEAST_DEPTH: u64 = 32;

/// The lists of the machine may take one part in so many of the memory. They may be half empty.
const SHARE_OF_MEMORY: u64 = 4;

/// A call, or the line itself.
#[derive(Clone, Default)]
pub(super) struct Frame<'a> {
    pub(super) definition: Option<&'a Definition>,
    /// The index of its next instruction.
    pub(super) next: usize,
    /// Where on the stack its arguments start.
    pub(super) base: usize,
    /// The effort that had been spent when it began, and the part of that which led down to it.
    began: u64,
    descent: u64,
}

/// Refuses a function that plainly never returns. The fault is in its text.
pub(in crate::language) fn check_returns(definition: &Definition) -> Done {
    let Some(call) = &definition.endless_call else { return Ok(()) };
    let name = abridge(&definition.name);
    let message = format!("`{name}` calls itself whatever its arguments, so it never ends");
    Err(Diagnostic::of_kind(ErrorKind::TooLarge, message)
        .at(call.clone())
        .help("give it a case that stops, with `if(condition, a, b)`"))
}

impl<'a> Machine<'a> {
    pub(super) fn call(
        &mut self,
        name: &str,
        built_in: Option<&'static Function>,
        span: &Span,
        operands: &[Span],
    ) -> Done {
        let callee = match built_in {
            Some(function) if self.scope.definition(name).is_none() => Callee::BuiltIn(function),
            _ => self.scope.callee(name, operands.len())?,
        };
        match callee {
            Callee::BuiltIn(function) => self.compute(Operation::Apply(function), span, operands),
            Callee::Defined(definition) => self.enter_call(definition),
        }
    }

    fn enter_call(&mut self, definition: &'a Definition) -> Done {
        let (limits, began) = (Limits::current(), self.effort.spent());
        let allowed = limits.max_terms() * EFFORT_PER_TERM;
        let own = began - self.frame.began + EFFORT_PER_CALL;
        let descent = self.frame.descent + own.min(allowed.div_ceil(LEAST_DEPTH));
        let is_too_deep = descent > allowed && self.callers.len() as u64 >= LEAST_DEPTH;
        if is_too_deep || self.bytes() > limits.max_memory() / SHARE_OF_MEMORY {
            return Err(self.too_deep(definition, limits));
        }
        let base = self.stack.len() - definition.parameters.len();
        let frame = Frame { definition: Some(definition), next: 0, base, began, descent };
        self.callers.push(std::mem::replace(&mut self.frame, frame));
        check_returns(definition)
    }

    pub(super) fn leave_call(&mut self) {
        let result = self.pop();
        self.stack.truncate(self.frame.base);
        self.stack.push(result);
        self.frame = self.callers.pop().expect("the line itself does not return");
    }

    fn bytes(&self) -> u64 {
        let loops = self.loops.len() * size_of::<OpenLoop>();
        (size_of_val(&self.stack[..]) + size_of_val(&self.callers[..]) + loops) as u64
    }

    #[cold]
    fn too_deep(&self, definition: &Definition, limits: Limits) -> Diagnostic {
        let (name, depth) = (abridge(&definition.name), self.callers.len());
        let message =
            format!("`{name}` has not returned after {depth} nested calls, and may never");
        Diagnostic::of_kind(ErrorKind::TooLarge, message)
            .help(
                "see that it comes to a case that stops; `sum` and `iterate` repeat with no depth",
            )
            .advise(Advice::RaiseMaxTerms(2 * limits.max_terms()))
    }

    /// Places a fault of the present call on the line, and says what its arguments were.
    pub(super) fn traced(&self, fault: Diagnostic) -> Diagnostic {
        let (Some(definition), Some(line)) = (self.frame.definition, self.callers.first()) else {
            return fault;
        };
        let word = |argument: &Operand| match argument {
            Operand::Value(Value::Number(number)) => number.to_i64().map(|word| word.to_string()),
            Operand::Value(Value::Truth(truth)) => Some(truth.to_string()),
            _ => None,
        };
        let arguments: Vec<_> = (definition.parameters.iter().zip(&self.stack[self.frame.base..]))
            .map(|(parameter, argument)| word(argument).unwrap_or_else(|| parameter.clone()))
            .collect();
        let call = abridge(&format!("{}({})", definition.name, arguments.join(", ")));
        let fault = fault.help(format!("this was in the call `{call}`"));
        self.scope.trace(fault, definition, self.piece[line.next - 1].span.clone())
    }
}
