//! Running the pieces of a line, one after another.

use super::operand::Operand;
use super::{Done, Machine};
use crate::diagnostic::Span;
use crate::language::code::{Ending, Piece};
use crate::language::scope::{Kept, Scope};
use crate::value::Value;
use crate::why::Why;

pub(in crate::language) struct Run<'a> {
    pub(super) line: &'a str,
    pub(super) stack: Vec<Operand>,
    pub(in crate::language) scope: Scope<'a>,
    /// The value of the line, and where it is written.
    pub(in crate::language) result: Option<(Value, Span)>,
    /// Whether a result is to be explained and not given, and the explanation.
    pub(in crate::language) explains: bool,
    pub(in crate::language) why: Option<Why>,
}

impl<'a> Run<'a> {
    pub(in crate::language) fn new(line: &'a str, kept: &'a Kept) -> Self {
        Self {
            line,
            stack: Vec::new(),
            scope: Scope::new(kept),
            result: None,
            explains: false,
            why: None,
        }
    }

    pub(in crate::language) fn piece(&mut self, Piece { code, ending }: Piece) -> Done {
        if let (true, Ending::Result(whole)) = (self.explains, &ending) {
            self.why = Some(self.explain(&code, whole)?);
            return Ok(());
        }
        Machine::new(&self.scope, self.line, &code, &mut self.stack).run()?;
        let mut last = || self.stack.pop().map(Operand::value).transpose();
        match ending {
            Ending::More => {}
            Ending::Let(slot) => self.scope.fill(slot, last()?),
            Ending::Assign(name) => drop(self.scope.assigned.insert(name, last()?)),
            Ending::Define(definition) => self.scope.define(definition),
            Ending::Result(span) => self.result = last()?.map(|value| (value, span)),
        }
        Ok(())
    }
}
