//! What names stand for.

use std::collections::BTreeMap;
use std::ops::Bound::{Excluded, Included, Unbounded};

use catalan_core::{Error, Giant};

use super::functions::{self, Function};
use crate::diagnostic::{Diagnostic, abridge};
use crate::value::Value;

/// The variable that holds the last result. `_` is another name for it.
pub(super) const LAST_RESULT: &str = "ans";

/// A misspelt name is compared with this many variables on each side of it in the alphabet, so that
/// its cost does not grow with their number.
const NEIGHBOURS: usize = 64;

type Constant = (&'static str, fn() -> Result<Giant, Error>);

const CONSTANTS: [Constant; 3] = [
    ("googol", googol),
    ("googolplex", || Giant::from(10).checked_pow(&googol()?)),
    ("graham", || Ok(Giant::graham())),
];

fn googol() -> Result<Giant, Error> {
    Giant::from(10).checked_pow(&100.into())
}

pub(super) fn constant_names() -> impl Iterator<Item = &'static str> {
    CONSTANTS.iter().map(|&(name, _)| name)
}

pub(super) type Variables = BTreeMap<String, Value>;

/// The names that one pass over a line sees. Those bound on the line hide the variables, which hide
/// the constants.
pub(super) struct Scope<'a> {
    variables: &'a Variables,
    /// A value is `None` in a pass that does not work it out.
    bound: BTreeMap<String, Option<Value>>,
}

impl<'a> Scope<'a> {
    pub(super) fn new(variables: &'a Variables) -> Self {
        Self { variables, bound: BTreeMap::new() }
    }

    pub(super) fn bind(&mut self, name: String, value: Option<Value>) -> Result<(), Diagnostic> {
        check_assignable(&name)?;
        self.bound.insert(name, value);
        Ok(())
    }

    pub(super) fn get(&self, name: &str) -> Result<Option<Value>, Diagnostic> {
        let name = if name == "_" { LAST_RESULT } else { name };
        if let Some(value) = self.bound.get(name) {
            return Ok(value.clone());
        }
        if let Some(value) = self.variables.get(name) {
            return Ok(Some(value.clone()));
        }
        match CONSTANTS.iter().find(|&&(known, _)| known == name) {
            Some((_, constant)) => Ok(Some(Value::Number(constant()?))),
            None => Err(self.unknown(name)),
        }
    }

    fn unknown(&self, name: &str) -> Diagnostic {
        if let Some(function) = functions::find(name) {
            return Diagnostic::new(format!("`{name}` is a function"))
                .help(format!("call it as `{}`", function.signature()));
        }
        if name == LAST_RESULT {
            return Diagnostic::new("there is no last result yet");
        }
        let functions = Function::all().iter().map(Function::name);
        let built_in = functions.chain(constant_names()).map(|name| -> &str { name });
        let known = near(&self.bound, name).chain(near(self.variables, name)).chain(built_in);
        Diagnostic::new(format!("unknown name `{}`", abridge(name))).suggest(name, known)
    }
}

pub(super) fn check_assignable(name: &str) -> Result<(), Diagnostic> {
    match name {
        LAST_RESULT | "_" => Err(Diagnostic::new("this name is kept for the last result")),
        _ => Ok(()),
    }
}

fn near<'a, T>(names: &'a BTreeMap<String, T>, name: &str) -> impl Iterator<Item = &'a str> {
    let before = names.range::<str, _>((Unbounded, Excluded(name))).rev().take(NEIGHBOURS);
    let after = names.range::<str, _>((Included(name), Unbounded)).take(NEIGHBOURS);
    before.chain(after).map(|(known, _)| known.as_str())
}
