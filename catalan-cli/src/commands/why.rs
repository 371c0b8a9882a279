//! `catalan why`.

use std::io::{self, Write};

use catalan_calc::Calculator;
use clap::Args;

use super::operand;
use crate::failure::Failure;
use crate::report::report;

const EXAMPLES: &str = "\
Each line is a claim and, in square brackets, the rule that gives it. Its premises are indented
below it. If the comparison is refused, the lines show where the search stuck.

Examples:
  catalan why '3^^1988 > 2^^1989'
  catalan why 'x = 3^^5; (x + 1)^x < 3 * x^x'";

/// Print the verdict on a comparison, and the reasons for it
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Why {
    /// A line that ends in ==, !=, <, <=, > or >= between two expressions
    comparison: String,
}

impl Why {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let why = operand(&self.comparison, Calculator::why)?;
        writeln!(io::stdout(), "{why}")?;
        why.verdict.map(drop).map_err(|diagnostic| {
            report(&diagnostic, &self.comparison, None);
            Failure::Reported
        })
    }
}
