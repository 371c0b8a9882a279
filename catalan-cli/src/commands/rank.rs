//! `catalan rank` and `catalan unrank`.

use catalan_calc::{Calculator, Diagnostic, Notation};
use catalan_core::{Arithmetic, ErrorKind};
use catalan_instances::DyckPath;
use clap::Args;

use super::objects::Given;
use crate::failure::Failure;
use crate::input::answer_lines;
use crate::values::{notation, size};

/// Print the place of objects in the order of `enumerate`, counting from 0
#[derive(Args)]
#[command(after_help = "\
Examples:
  catalan rank parens '((()())())'
  catalan random triangulations 50 | catalan rank triangulations")]
pub(crate) struct Rank {
    /// A family, `parens` or a number form; `catalan families` lists the families
    #[arg(value_name = "FAMILY", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = notation())]
    notation: Notation,

    #[command(flatten)]
    objects: Given,
}

impl Rank {
    pub(crate) fn run(self) -> Result<(), Failure> {
        self.objects.answer_paths(self.notation, |path| Ok(path.rank()?.to_str_radix(10)?))
    }
}

/// Print the objects at places in the order of `enumerate`, without making the others
#[derive(Args)]
#[command(after_help = "\
Examples:
  catalan unrank parens 4 6
  catalan unrank dyck-paths 100 10^50 'catalan(100) - 1'")]
pub(crate) struct Unrank {
    /// A family, `parens` or a number form; `catalan families` lists the families
    #[arg(value_name = "FAMILY", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = notation())]
    notation: Notation,

    /// The size: there are Catalan(N) objects of size N
    #[arg(value_name = "N", value_parser = size)]
    size: usize,

    /// The places, as expressions, counting from 0; with none, each line of standard input is one
    #[arg(value_name = "RANK")]
    ranks: Vec<String>,
}

impl Unrank {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let mut calculator = Calculator::default();
        answer_lines(&self.ranks, |line| {
            let Some(value) = calculator.evaluate(line)? else { return Ok(None) };
            let rank = value.number()?.try_to_nat().map_err(|error| match error.kind() {
                ErrorKind::Negative => Diagnostic::new("a rank cannot be negative"),
                ErrorKind::TooLarge => Diagnostic::new("no object within the limits has this rank"),
                _ => error.into(),
            })?;
            self.notation.write_path(&DyckPath::unrank(self.size, &rank)?).map(Some)
        })
    }
}
