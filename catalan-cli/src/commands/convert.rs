//! `catalan convert`.

use catalan_calc::{Calculator, Notation};
use clap::Args;

use crate::failure::Failure;
use crate::input::answer_lines;
use crate::values::notation;

const EXAMPLES: &str = "\
A FORM is a family from `catalan families`, or one of auto, dec, hex, bin, sci and parens.
With --from auto the text is an expression.

Examples:
  catalan convert --from permutations-avoiding-132 --to triangulations '[3,1,2]'
  catalan convert --from dyck-paths --to dec UUDUDD UDUDUD
  catalan enumerate parens 3 | catalan convert --from parens --to coin-stacks";

/// Rewrite objects of one family, or numbers, as those of another
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Convert {
    /// How the input is written
    #[arg(long, value_name = "FORM", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = notation())]
    from: Notation,

    /// How to write the output
    #[arg(long, value_name = "FORM", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = notation())]
    to: Notation,

    /// The objects; with none, each line of standard input is one
    #[arg(value_name = "TEXT")]
    texts: Vec<String>,
}

impl Convert {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let lines: Vec<_> = self.texts.iter().map(|text| as_one_line(text)).collect();
        let mut calculator = Calculator::default();
        answer_lines(&lines, |line| calculator.convert(line, self.from, self.to))
    }
}

/// An argument is one object, even if it has several lines or, as a word of no steps, is empty.
pub(super) fn as_one_line(argument: &str) -> String {
    if argument.is_empty() {
        return r#""""#.to_owned();
    }
    let contents = argument.split(['\r', '\n']).filter_map(|line| line.split('#').next());
    contents.map(str::trim).collect::<Vec<_>>().join(" ")
}
