//! The user's functions.
//!
//! A body may name variables and functions that do not exist yet, as two functions that call each
//! other must. So its names are checked when a line calls it, before that line is run.

use std::mem;
use std::sync::Arc;

use super::operand::Operand;
use super::{Compiled, Compiler};
use crate::diagnostic::{Diagnostic, Locate, Span, abridge};
use crate::language::code::{Action, Definition, Ending, Instruction};
use crate::language::footprint::bytes_of_definition;
use crate::language::scope::{Callee, check_assignable};
use crate::language::step::Name;

pub(super) struct Header {
    pub(super) name: String,
    parameters: Vec<String>,
    pub(super) endless_call: Option<Span>,
}

impl Compiler<'_> {
    pub(super) fn open_definition(&mut self, name: Name, parameters: Vec<Name>) -> Compiled {
        check_assignable(&name.text).at(&name.span)?;
        for Name { text, span } in &parameters {
            check_assignable(text).at(span)?;
            if self.locals.insert(text.clone(), self.operands.len()).is_some() {
                let message = format!("two parameters are named `{}`", abridge(text));
                return Err(Diagnostic::new(message).at(span.clone()));
            }
            self.operands.push(Operand::new(span.clone()));
        }
        let parameters = parameters.into_iter().map(|parameter| parameter.text).collect();
        self.header = Some(Header { name: name.text, parameters, endless_call: None });
        Ok(())
    }

    pub(super) fn end_definition(&mut self, whole: Span) -> Compiled {
        self.pop()?;
        self.operands.clear();
        self.locals.clear();
        self.linked.clear();
        let Header { name, parameters, mut endless_call } =
            self.header.take().expect("a definition has a header");
        let (mut code, offset) = (mem::take(&mut self.code), whole.start);
        let spans =
            code.iter_mut().flat_map(|each| each.operands.iter_mut().chain([&mut each.span]));
        for span in spans.chain(&mut endless_call) {
            *span = span.start - offset..span.end - offset;
        }
        let text = self.line[whole].into();
        let definition =
            Arc::new(Definition { name, parameters, code, text, offset, endless_call });
        self.footprint.add(bytes_of_definition(&definition));
        self.scope.define(Arc::clone(&definition));
        self.end_piece(Ending::Define(definition))
    }

    /// Checks the names in all functions of the line, as if it called them.
    pub(in crate::language) fn link_all(&mut self) -> Compiled {
        let names: Vec<_> = self.scope.defined.keys().cloned().collect();
        names.iter().try_for_each(|name| self.link(name, &(0..self.line.len())))
    }

    /// Checks the names in a function that the line has a `call` of, and in all that it can call.
    pub(super) fn link(&mut self, name: &str, call: &Span) -> Compiled {
        let scope = &self.scope;
        let mut unchecked = Vec::from_iter(scope.definition(name));
        while let Some(definition) = unchecked.pop() {
            if !self.linked.insert(definition.name.clone()) {
                continue;
            }
            for Instruction { action, span, operands } in &definition.code {
                let checked = match action {
                    Action::Variable(name) => {
                        scope.check_variable(name, definition.parameters.iter().map(String::as_str))
                    }
                    Action::Call { name, .. } => scope.callee(name, operands.len()).map(|callee| {
                        if let Callee::Defined(callee) = callee {
                            unchecked.push(callee);
                        }
                    }),
                    _ => Ok(()),
                };
                checked.at(span).map_err(|fault| scope.trace(fault, definition, call.clone()))?;
            }
        }
        Ok(())
    }
}
