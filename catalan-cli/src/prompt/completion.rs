//! What Tab offers.

use catalan_calc::{Calculator, Function, Notation};
use rustyline::completion::Completer;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::validate::Validator;
use rustyline::{Context, Helper};

use super::conversation::{COMMANDS, Conversation};

pub(super) struct Names {
    variables: Vec<String>,
    functions: Vec<String>,
}

impl Names {
    pub(super) fn of(conversation: &Conversation) -> Self {
        let calculator = &conversation.calculator;
        Self {
            variables: calculator.variable_names().map(str::to_owned).collect(),
            functions: calculator.definitions().map(|(name, _)| name.to_owned()).collect(),
        }
    }

    /// Where the last word of `typed` starts, and the names that it could become.
    fn candidates(&self, typed: &str) -> (usize, Vec<String>) {
        let before = typed.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_');
        let word = typed[before.len()..].to_lowercase();
        let is_named = |start: &&str| before.trim().ends_with(start);
        let bracket =
            if ["help", "iterate(", "orbit_sum("].iter().any(is_named) { "" } else { "(" };
        let family_bracket = if before.trim().ends_with("to") { "" } else { bracket };
        let commands = COMMANDS.iter().filter(|_| matches!(before.trim(), "" | ":"));
        let families = Notation::all().filter(|known| matches!(known, Notation::Object(_)));
        let mut names: Vec<_> = (Function::all().iter())
            .map(|function| -> &str { function.name() })
            .chain(self.functions.iter().map(String::as_str))
            .map(|name| format!("{name}{bracket}"))
            .chain(
                families.filter_map(Notation::alias).map(|name| format!("{name}{family_bracket}")),
            )
            .chain(self.variables.iter().cloned())
            .chain(Calculator::constant_names().map(str::to_owned))
            .chain(commands.map(|&command| command.to_owned()))
            .filter(|name| name.starts_with(&word))
            .collect();
        names.sort_unstable();
        names.dedup();
        (before.len(), names)
    }
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(self.candidates(&line[..cursor]))
    }
}

impl Hinter for Names {
    type Hint = String;
}

impl Highlighter for Names {}
impl Validator for Names {}
impl Helper for Names {}

#[cfg(test)]
mod tests {
    use super::Names;

    #[test]
    fn offers_functions_and_variables_anywhere_and_commands_at_the_start() {
        let names =
            Names { variables: vec!["value".to_owned()], functions: vec!["step".to_owned()] };
        let offered = |typed| names.candidates(typed);
        assert_eq!(offered("2×VAR"), (3, vec!["var(".to_owned()]));
        assert_eq!(offered("to coin").1, ["coin_stacks"]);
        assert_eq!(offered("valu").1, ["valuation(", "value"]);
        assert_eq!(offered("var").1, ["var(", "vars"]);
        assert_eq!(offered("valleyl").1, ["valleyless_schroder_arches("]);
        assert_eq!(offered("help gc").1, ["gcd"]);
        assert_eq!(offered("1 + ste").1, ["step("]);
        assert_eq!(offered("iterate(ste").1, ["step"]);
    }
}
