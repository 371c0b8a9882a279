//! The functions that expressions can call.

mod arguments;
mod bodies;
mod dyck;
mod other_names;
mod row;
mod table;

pub(super) use self::arguments::wrong_count;
pub(crate) use self::bodies::ilog2star;
pub(super) use self::row::Control;
pub use self::row::Function;
use self::table::FUNCTIONS;
use crate::diagnostic::{Advice, Diagnostic, abridge};
use crate::family_names;

impl Function {
    /// Every function, with those of one topic together.
    #[must_use]
    pub fn all() -> &'static [Self] {
        FUNCTIONS
    }

    /// The function of this name, which is in lower case. Names from other calculators, such as
    /// `powmod`, are found too.
    ///
    /// # Errors
    ///
    /// If there is none, with the nearest name as advice.
    pub fn named(name: &str) -> Result<&'static Self, Diagnostic> {
        find(name).ok_or_else(|| unknown(name))
    }
}

pub(super) fn find(name: &str) -> Option<&'static Function> {
    rows(other_names::synonym(name).unwrap_or(name)).next()
}

/// The rows of a name. Where there are several, each takes another number of arguments.
fn rows(name: &str) -> impl Iterator<Item = &'static Function> {
    let is_called = move |function: &&Function| {
        function.signature().strip_prefix(name).is_some_and(|rest| rest.starts_with('('))
    };
    FUNCTIONS.iter().chain(other_names::FUNCTIONS).filter(is_called)
}

fn unknown(name: &str) -> Diagnostic {
    let diagnostic = Diagnostic::new(format!("unknown function `{}`", abridge(name)));
    match other_names::pointer(name) {
        Some(help) => diagnostic.help(help),
        // The last suggestion stands, so a function goes before a family.
        None => (diagnostic.advise(Advice::ListFunctions))
            .suggest(name, family_names::function_names())
            .suggest(name, FUNCTIONS.iter().map(Function::name)),
    }
}

#[cfg(test)]
mod tests {
    use super::{FUNCTIONS, find, other_names};
    use crate::{Calculator, Notation};

    #[test]
    fn every_example_holds() {
        for function in FUNCTIONS.iter().chain(other_names::FUNCTIONS) {
            assert!(function.example().starts_with(function.name()));
            let answer = Calculator::default().answer(function.example(), Notation::Auto);
            assert_eq!(answer, Ok(Some("true".to_owned())), "{}", function.example());
        }
    }

    #[test]
    fn every_synonym_has_its_function() {
        for (synonym, name) in other_names::SYNONYMS {
            assert_eq!(find(synonym).unwrap().name(), *name);
        }
    }
}
