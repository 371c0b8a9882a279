//! What the compiler makes and the machine runs.

use std::sync::Arc;

use super::functions::Function;
use super::operation::Operation;
use crate::diagnostic::Span;
use crate::value::Value;

/// A statement, or as much of a long one as can be run alone.
pub(super) struct Piece {
    pub(super) code: Vec<Instruction>,
    pub(super) ending: Ending,
}

/// What is done when the code of a piece has run.
pub(super) enum Ending {
    /// Nothing: the next piece takes over its operands.
    More,
    /// The last operand goes to this slot, which stands for a name of `let`.
    Let(usize),
    Assign(String),
    Define(Arc<Definition>),
    /// The last operand is the value of the line, and was written here.
    Result(Span),
}

#[derive(Clone, Debug)]
pub(super) struct Instruction {
    pub(super) action: Action,
    /// The text that asks for it.
    pub(super) span: Span,
    /// The text of each operand that it takes from the stack.
    pub(super) operands: Box<[Span]>,
}

/// Jumps are to indices in the same code.
#[derive(Clone, Debug)]
pub(super) enum Action {
    /// What a rehearsal leaves of the operands of work that it has done.
    Nothing,
    Push(Value),
    /// A parameter or the index of a range, by its place among the operands of the present call.
    Local(usize),
    /// The value in a slot of `let`.
    Let(usize),
    /// A variable, or else a constant.
    Variable(String),
    Compute(Operation),
    /// The user's function of this name, or else the one that is built in.
    Call {
        name: String,
        built_in: Option<&'static Function>,
    },
    /// Takes a condition, and goes on only if it holds. Both ways meet at `end`.
    Branch {
        otherwise: usize,
        end: usize,
    },
    Jump(usize),
    /// Takes two operands and starts a loop, which is left for `end`.
    Enter {
        kind: Loop,
        end: usize,
    },
    /// Takes the value of the body of the innermost loop, and goes round again or leaves.
    Repeat,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Loop {
    /// Takes its two ends. The index lies on the stack, under the operands of the body.
    Range(Total),
    /// Takes a count and a start. The body is one call, of the last value.
    Orbit(Orbit),
}

/// How the terms of a loop are joined.
#[derive(Clone, Copy, Debug)]
pub(super) enum Total {
    Sum,
    Product,
}

/// What is asked of the values x, f(x), f(f(x)) and so on.
#[derive(Clone, Copy, Debug)]
pub(super) enum Orbit {
    /// The one after n steps.
    Last,
    /// The sum of the first n.
    Sum,
}

impl Orbit {
    /// Its code, which is to stand at index `start`. The `operands` are the count and the start.
    pub(super) fn code(
        self,
        start: usize,
        call: Instruction,
        span: Span,
        operands: Box<[Span]>,
    ) -> [Instruction; 3] {
        let enter = Action::Enter { kind: Loop::Orbit(self), end: start + 3 };
        let result = Box::new([call.span.clone()]);
        let repeat = Instruction { action: Action::Repeat, span: span.clone(), operands: result };
        [Instruction { action: enter, span, operands }, call, repeat]
    }
}

/// A function of the user's.
#[derive(Clone, Debug)]
pub(super) struct Definition {
    pub(super) name: String,
    pub(super) parameters: Vec<String>,
    /// Its spans are in `text`.
    pub(super) code: Vec<Instruction>,
    pub(super) text: Arc<str>,
    /// Where `text` starts in the line that it is from.
    pub(super) offset: usize,
    /// A call of itself that no condition guards, so that it can never return.
    pub(super) endless_call: Option<Span>,
}

impl Definition {
    pub(super) fn signature(&self) -> String {
        format!("{}({})", self.name, self.parameters.join(", "))
    }
}
