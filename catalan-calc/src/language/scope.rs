//! What names stand for.

use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Included, Unbounded};
use std::sync::Arc;

use super::code::{Action, Definition};
use super::constants;
use super::footprint::{bytes_of_definition, bytes_of_name};
use super::functions::{self, Function};
use crate::diagnostic::{Diagnostic, Span, abridge};
use crate::value::Value;

/// The variable that holds the last result. `_` is another name for it.
pub(super) const LAST_RESULT: &str = "ans";

/// A misspelt name is compared with this many names on each side of it in the alphabet, so that
/// its cost does not grow with their number.
const NEIGHBOURS: usize = 64;

pub(super) type Definitions = BTreeMap<String, Arc<Definition>>;

/// What is kept from line to line. A variable and a function may have the same name.
#[derive(Clone, Debug, Default)]
pub(super) struct Kept {
    pub(super) variables: BTreeMap<String, Value>,
    pub(super) functions: Definitions,
    /// The memory that they take, beside their numbers.
    pub(super) bytes: usize,
}

impl Kept {
    pub(super) fn assign(&mut self, name: &str, value: Value) {
        if let Some(variable) = self.variables.get_mut(name) {
            *variable = value;
        } else {
            self.bytes += bytes_of_name(name);
            self.variables.insert(name.to_owned(), value);
        }
    }

    pub(super) fn define(&mut self, definition: Arc<Definition>) {
        self.bytes += bytes_of_definition(&definition);
        if let Some(replaced) = self.functions.insert(definition.name.clone(), definition) {
            self.bytes -= bytes_of_definition(&replaced);
        }
    }
}

/// The names that one pass over a line sees. Those of the line hide those that were kept, which
/// hide those that are built in. A value is `None` in a pass that does not work it out.
pub(super) struct Scope<'a> {
    kept: &'a Kept,
    pub(super) assigned: BTreeMap<String, Option<Value>>,
    pub(super) defined: Definitions,
    lets: Vec<Option<Value>>,
}

pub(super) enum Callee<'a> {
    Defined(&'a Definition),
    BuiltIn(&'static Function),
}

impl<'a> Scope<'a> {
    pub(super) fn new(kept: &'a Kept) -> Self {
        Self { kept, assigned: BTreeMap::new(), defined: BTreeMap::new(), lets: Vec::new() }
    }

    pub(super) fn slot(&self, slot: usize) -> Option<&Value> {
        self.lets.get(slot)?.as_ref()
    }

    pub(super) fn fill(&mut self, slot: usize, value: Option<Value>) {
        self.lets.resize(self.lets.len().max(slot + 1), None);
        self.lets[slot] = value;
    }

    /// Adds a function. It outlives the names of `let`, so it takes their values with it.
    pub(super) fn define(&mut self, mut definition: Arc<Definition>) {
        for index in 0..definition.code.len() {
            if let Action::Let(slot) = definition.code[index].action
                && let Some(value) = self.slot(slot)
            {
                Arc::make_mut(&mut definition).code[index].action = Action::Push(value.clone());
            }
        }
        self.defined.insert(definition.name.clone(), definition);
    }

    pub(super) fn variable(&self, name: &str) -> Result<Option<Value>, Diagnostic> {
        if let Some(value) = self.assigned.get(name) {
            return Ok(value.clone());
        }
        if let Some(value) = self.kept.variables.get(name) {
            return Ok(Some(value.clone()));
        }
        let constant = constants::find(name).ok_or_else(|| self.unknown(name, []))?;
        Ok(Some(constant()?.into()))
    }

    /// Refuses a name that has no value. It may be a slip for one of the `local` names.
    pub(super) fn check_variable<'b>(
        &'b self,
        name: &str,
        local: impl IntoIterator<Item = &'b str>,
    ) -> Result<(), Diagnostic> {
        let is_known = self.assigned.contains_key(name)
            || self.kept.variables.contains_key(name)
            || constants::find(name).is_some();
        if is_known { Ok(()) } else { Err(self.unknown(name, local)) }
    }

    pub(super) fn definition(&self, name: &str) -> Option<&Definition> {
        self.defined.get(name).or_else(|| self.kept.functions.get(name)).map(Arc::as_ref)
    }

    /// What a call of this name with `count` arguments calls.
    pub(super) fn callee(&self, name: &str, count: usize) -> Result<Callee<'_>, Diagnostic> {
        let Some(definition) = self.definition(name) else {
            let defined = near(&self.defined, name).chain(near(&self.kept.functions, name));
            let function = Function::named(name).map_err(|fault| fault.suggest(name, defined))?;
            return function.taking(count).map(Callee::BuiltIn);
        };
        if definition.parameters.len() == count {
            return Ok(Callee::Defined(definition));
        }
        Err(functions::wrong_count(name, &definition.parameters.len().to_string(), count)
            .help(format!("call it as `{}`", abridge(&definition.signature()))))
    }

    /// Places a fault from the text of a `definition`, which the line reached by a `call`.
    pub(super) fn trace(
        &self,
        fault: Diagnostic,
        definition: &Definition,
        call: Span,
    ) -> Diagnostic {
        if self.defined.contains_key(&definition.name) {
            fault.shifted(definition.offset)
        } else {
            fault.reached_by(call, Arc::clone(&definition.text))
        }
    }

    fn unknown<'b>(&'b self, name: &str, local: impl IntoIterator<Item = &'b str>) -> Diagnostic {
        let signature = (self.definition(name).map(Definition::signature))
            .or_else(|| functions::find(name).map(|function| function.signature().to_owned()));
        if let Some(signature) = signature {
            return Diagnostic::new(format!("`{}` is a function", abridge(name)))
                .help(format!("call it as `{}`", abridge(&signature)));
        }
        if name == LAST_RESULT {
            return Diagnostic::new("there is no last result yet");
        }
        let diagnostic = Diagnostic::new(format!("unknown name `{}`", abridge(name)));
        if let Some(help) = constants::pointer(name) {
            return diagnostic.help(help);
        }
        let functions = Function::all().iter().map(Function::name);
        let built_in = functions.chain(constants::names()).map(|name| -> &str { name });
        let variables = near(&self.assigned, name).chain(near(&self.kept.variables, name));
        diagnostic.suggest(name, variables.chain(local).chain(built_in))
    }
}

pub(super) fn check_assignable(name: &str) -> Result<(), Diagnostic> {
    match name {
        LAST_RESULT | "_" => Err(Diagnostic::new("this name is kept for the last result")),
        _ => Ok(()),
    }
}

pub(super) fn near<'a, T>(
    names: &'a BTreeMap<String, T>,
    name: &str,
) -> impl Iterator<Item = &'a str> {
    let before = names.range::<str, _>((Unbounded, Excluded(name))).rev().take(NEIGHBOURS);
    let after = names.range::<str, _>((Included(name), Unbounded)).take(NEIGHBOURS);
    before.chain(after).map(|(known, _)| known.as_str())
}
