//! `catalan convert`.

use catalan_calc::{Calculator, Notation};
use clap::Args;

use super::objects::Given;
use crate::failure::Failure;
use crate::values::notation;

const EXAMPLES: &str = "\
A FORM is a family from `catalan families`, or one of auto, short, dec, hex, bin, sci and parens.
With --from auto the text is an expression.

Examples:
  catalan convert --from permutations-avoiding-132 --to triangulations '[3,1,2]'
  catalan convert --from dyck-paths --to dec UUDUDD UDUDUD
  catalan convert --from staircase-partitions --to dyck-paths '[2, 1]' --size 4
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

    #[command(flatten)]
    objects: Given,
}

impl Convert {
    pub(crate) fn run(self) -> Result<(), Failure> {
        if self.objects.size.is_some() {
            return self.objects.answer_paths(self.from, |path| self.to.write_path(path));
        }
        let mut calculator = Calculator::default();
        self.objects.answer_texts(|line| calculator.convert(line, self.from, self.to))
    }
}
