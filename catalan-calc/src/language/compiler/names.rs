//! Reading and binding names.

use super::{Compiled, Compiler};
use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::language::code::{Action, Ending};
use crate::language::footprint::bytes_of_name;
use crate::language::scope::{LAST_RESULT, check_assignable, near};

impl Compiler<'_> {
    /// The action that reads a name. In a function, a variable need not exist until it is called.
    pub(super) fn load(&self, name: String) -> Result<Action, Diagnostic> {
        if let Some(&place) = self.locals.get(&name) {
            return Ok(Action::Local(place));
        }
        if let Some(&slot) = self.lets.get(&name) {
            return Ok(Action::Let(slot));
        }
        let name = if name == "_" { LAST_RESULT.to_owned() } else { name };
        if self.header.is_none() {
            let local = [&self.locals, &self.lets].into_iter().flat_map(|names| near(names, &name));
            self.scope.check_variable(&name, local)?;
        }
        Ok(Action::Variable(name))
    }

    pub(super) fn bind(&mut self, name: String, is_local: bool, span: &Span) -> Compiled {
        check_assignable(&name).at(span)?;
        self.pop()?;
        self.footprint.add(bytes_of_name(&name));
        if is_local {
            let slot = *self.lets.entry(name).or_insert(self.slots);
            self.slots = self.slots.max(slot + 1);
            return self.end_piece(Ending::Let(slot));
        }
        // It is held by this pass and by the one that runs the line.
        self.footprint.add(bytes_of_name(&name));
        self.lets.remove(&name);
        self.scope.assigned.insert(name.clone(), None);
        self.end_piece(Ending::Assign(name))
    }
}
