//! `catalan convert`.

use catalan_core::{Arithmetic, Error, Nat};
use catalan_instances::DyckPath;
use clap::Args;

use crate::diagnostic::{Diagnostic, Locate, Span};
use crate::failure::Failure;
use crate::form::Form;
use crate::input::answer_lines;
use crate::language::Calculator;

const EXAMPLES: &str = "\
A FORM is a family from `catalan families`, or one of auto, dec, hex, bin and parens.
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
    from: Form,

    /// How to write the output
    #[arg(long, value_name = "FORM", ignore_case = true, hide_possible_values = true)]
    to: Form,

    /// The objects; with none, each line of standard input is one
    #[arg(value_name = "TEXT", allow_negative_numbers = true)]
    texts: Vec<String>,
}

impl Convert {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let lines: Vec<_> = self.texts.iter().map(|text| as_one_line(text)).collect();
        let mut calculator = Calculator::default();
        answer_lines(&lines, |line| self.convert(line, &mut calculator))
    }

    fn convert(
        &self,
        line: &str,
        calculator: &mut Calculator,
    ) -> Result<Option<String>, Diagnostic> {
        let span = content(line);
        if span.is_empty() {
            return Ok(None);
        }
        let text = &line[span.clone()];
        let unreadable = |error| Diagnostic::in_text(error, line, span.clone());
        // Between trees there is no need to work out the number.
        let from_path =
            |path: Result<_, _>| self.to.write_path(&path.map_err(unreadable)?).at(&span);
        let from_digits = |prefix: &str, radix| {
            let has_prefix =
                text.get(..prefix.len()).is_some_and(|s| s.eq_ignore_ascii_case(prefix));
            let digits = span.start + if has_prefix { prefix.len() } else { 0 }..span.end;
            let number = Nat::from_str_radix(&line[digits.clone()], radix)
                .map_err(|error: Error| Diagnostic::in_text(error, line, digits))?;
            self.to.write(&number).at(&span)
        };
        let converted = match self.from {
            Form::Auto => return calculator.answer(line, self.to),
            Form::Dec => from_digits("", 10),
            Form::Hex => from_digits("0x", 16),
            Form::Bin => from_digits("0b", 2),
            Form::Parens => from_path(DyckPath::from_parens(text)),
            Form::Family(family) => from_path(family.parse(text).and_then(DyckPath::new)),
        };
        converted.map(Some)
    }
}

/// What a line holds before any comment, without the space around it.
fn content(line: &str) -> Span {
    let text = line.split_once('#').map_or(line, |(text, _)| text).trim_end();
    text.len() - text.trim_start().len()..text.len()
}

/// An argument is one object, even if it has several lines or, as a word of no steps, is empty.
fn as_one_line(argument: &str) -> String {
    if argument.is_empty() {
        return r#""""#.to_owned();
    }
    let lines: Vec<_> = argument.split(['\r', '\n']).map(|line| &line[content(line)]).collect();
    lines.join(" ")
}
