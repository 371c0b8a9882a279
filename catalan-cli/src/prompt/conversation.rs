//! What the prompt says to each line.

use catalan_calc::{Calculator, Diagnostic, Facts, Function, Notation};

use crate::commands::{functions, info};
use crate::screen;

pub(super) const COMMANDS: [&str; 9] =
    ["exit", "full", "functions", "help", "info", "quit", "to", "vars", "why"];

const HELP: &str = "\
Type an expression, such as 3^^1000 % 10^20, or an assignment, such as x = 2^2^100.
Define a function as in f(n) = if(n < 2, 1, n * f(n - 1)).
`ans` or `_` is the last result. Tab completes a name, and Ctrl-C cancels a calculation.

Operators, from the loosest to the tightest:
  == != < <= > >=    |    &    << >>    + -    * / %    ->    -x    ^ ** ^^ ^^^ {n}    x!
Numbers:
  1_000_000    1.5e100    0xff    0b101    googol    googolplex    graham    mega    tree(\"(()())\")
Commands:
  full [EXPR]  print all of a long result
  functions    list the functions
  help NAME    describe one of them
  info EXPR    the size, the digits and the shape of a number
  to FORM      write numbers as auto, short, dec, hex, bin, sci, parens or a family
  vars         list the variables and your functions
  why A > B    a comparison, with the reasons for its verdict
  quit         leave";

pub(super) enum Reply {
    Nothing,
    Text(String),
    /// A fault in the part of the line from byte `start`.
    Fault {
        diagnostic: Diagnostic,
        start: usize,
    },
    Quit,
}

#[derive(Clone, Default)]
pub(super) struct Conversation {
    pub(super) calculator: Calculator,
    notation: Notation,
    /// Whether results are read by a person, and not stored.
    is_on_screen: bool,
}

impl Conversation {
    pub(super) fn new(is_on_screen: bool) -> Self {
        Self { is_on_screen, ..Self::default() }
    }

    pub(super) fn reply(&mut self, line: &str) -> Reply {
        let (command, rest) = self.split_command(line).unwrap_or((String::new(), line));
        let word = rest.trim().to_lowercase();
        let answer = match (&*command, &*word) {
            ("quit" | "exit", _) => return Reply::Quit,
            ("help", "") => Ok(Some(HELP.to_owned())),
            ("functions", _) | ("help", "functions") => Ok(Some(functions::list())),
            ("help", name) => self.describe(name).map(Some),
            ("info", _) => (self.calculator.number(rest))
                .map(|number| Some(info::table(&Facts::about(&number, info::DIGITS)))),
            ("to", name) => name.parse().map(|notation| self.notation = notation).map(|()| None),
            ("why", _) => self.calculator.why(rest).map(|why| Some(why.to_string())),
            ("vars", _) => Ok(self.variables()),
            ("full", "") => self.calculator.answer("ans", self.notation),
            ("full", _) => self.calculator.answer(rest, self.notation),
            _ if self.is_on_screen => {
                screen::brief_answer(&mut self.calculator, line, self.notation)
            }
            _ => self.calculator.answer(line, self.notation),
        };
        match answer {
            Ok(text) => text.map_or(Reply::Nothing, Reply::Text),
            Err(diagnostic) => Reply::Fault { diagnostic, start: line.len() - rest.len() },
        }
    }

    /// The command that a line starts with, and the rest. A variable hides a command of its name,
    /// unless a colon comes first.
    fn split_command<'a>(&self, line: &'a str) -> Option<(String, &'a str)> {
        let line = line.trim_start();
        let (word, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let word = word.to_lowercase();
        let is_variable = rest.trim_start().starts_with('=')
            || self.calculator.variable_names().any(|name| name == word);
        let command = if word == "?" { "help" } else { word.trim_start_matches(':') };
        (COMMANDS.contains(&command) && !is_variable).then(|| (command.to_owned(), rest))
    }

    fn variables(&self) -> Option<String> {
        let names: Vec<_> = self.calculator.variable_names().collect();
        let names = (!names.is_empty()).then(|| names.join(" "));
        let definitions = self.calculator.definitions().map(|(_, text)| text);
        let lines: Vec<_> = names.as_deref().into_iter().chain(definitions).collect();
        (!lines.is_empty()).then(|| lines.join("\n"))
    }

    fn describe(&self, name: &str) -> Result<String, Diagnostic> {
        if let Some((_, text)) = self.calculator.definitions().find(|&(known, _)| known == name) {
            return Ok(text.to_owned());
        }
        let function = Function::named(name)?;
        Ok(format!(
            "{}: {}\nfor example, {}",
            function.signature(),
            function.summary(),
            function.example()
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::{Conversation, Reply};

    fn replies(lines: &[&str]) -> Vec<String> {
        let mut conversation = Conversation::default();
        let text = |line: &&str| match conversation.reply(line) {
            Reply::Nothing => None,
            Reply::Text(text) => Some(text),
            Reply::Fault { diagnostic, .. } => Some(format!("error: {diagnostic}")),
            Reply::Quit => Some("(quit)".to_owned()),
        };
        lines.iter().filter_map(text).collect()
    }

    #[test]
    fn commands_change_and_show_the_state() {
        let lines = ["x = 255", "TO Hex", "x", "to hx", "_ + 1", "vars", "Quit"];
        assert_eq!(
            replies(&lines),
            ["0xff", "error: unknown form `hx`", "0x100", "ans x", "(quit)"]
        );
    }

    #[test]
    fn a_variable_hides_a_command_unless_a_colon_comes_first() {
        assert_eq!(replies(&["exit = 4", "exit + 1", "exit", ":exit"]), ["5", "4", "(quit)"]);
    }

    #[test]
    fn why_explains_a_comparison_of_variables() {
        let lines = ["x = 3^^5", "why x + 1 > x"];
        assert!(replies(&lines)[0].starts_with("true\n3^^5 + 1 > 3^^5, by 1"));
    }

    #[test]
    fn definitions_last_and_are_shown() {
        let lines = ["Fib(n) = n + a  # mine", "a = 1", "fib(9)", "vars", "help fib"];
        assert_eq!(replies(&lines), ["10", "a ans\nFib(n) = n + a", "Fib(n) = n + a"]);
    }

    #[test]
    fn help_and_info_answer_about_their_argument() {
        let replies = replies(&["help GCD", "info 3^^5"]);
        assert!(replies[0].ends_with("gcd(12, 18) == 6"));
        assert!(replies[1].contains("355387\n"));
    }
}
