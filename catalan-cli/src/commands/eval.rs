//! `catalan eval`.

use std::io::{self, IsTerminal};

use catalan_calc::Calculator;
use clap::Args;

use super::Output;
use crate::failure::Failure;
use crate::input::{Answer, answer_lines};
use crate::screen;

const EXAMPLES: &str = "\
Operators, from the loosest to the tightest:
  == != < <= > >=    |    &    << >>    + -    * / %    ->    -x    ^ ** ^^ ^^^ {n}    x!
`catalan functions` lists the functions.

Examples:
  catalan eval '2^2^100 + 1 - 2^2^100' 'digits(2^136279841 - 1)'
  catalan eval '5 - 7' '100!' 'digits(9^9^9)' 'graham % 10^10'
  catalan eval --to sci '3^^4'
  catalan eval 'x = 3^^1000' 'x % 10^20'
  catalan eval 'f(n) = if(n < 2, 1, n * f(n - 1))' 'sum(k, 1, 10, f(k))'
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
        let answer = if io::stdout().is_terminal() { screen::answer } else { Calculator::answer };
        answer_lines(&self.expressions, |line| {
            let text = answer(&mut calculator, line, self.output.to)?;
            Ok(Answer { text, notes: calculator.take_notes() })
        })
    }
}
