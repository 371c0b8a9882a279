//! `catalan eval`.

use catalan_calc::Calculator;
use clap::Args;

use super::Output;
use crate::failure::Failure;
use crate::input::answer_lines;

const EXAMPLES: &str = "\
Operators, from the loosest to the tightest:
  == != < <= > >=    |    &    << >>    + -    * / %    ^ ** ^^
`catalan functions` lists the functions.

Examples:
  catalan eval '2^2^100 + 1 - 2^2^100' 'digits(2^136279841 - 1)'
  catalan eval 'x = 3^^1000' 'x % 10^20'
  catalan eval --to parens 12345
  catalan eval --to hex < expressions.txt";

/// Print the exact value of each expression, one a line
#[derive(Args, Default)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Eval {
    #[command(flatten)]
    output: Output,

    /// The expressions; with none, each line of standard input is one
    #[arg(value_name = "EXPR")]
    expressions: Vec<String>,
}

impl Eval {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let mut calculator = Calculator::default();
        answer_lines(&self.expressions, |line| calculator.answer(line, self.output.to))
    }
}
