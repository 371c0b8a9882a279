//! `catalan info`.

use std::io::{self, Write};

use catalan_calc::{Calculator, Facts};
use clap::Args;
use serde_json::{Map, Value};

use super::operand;
use crate::failure::Failure;
use crate::progress;
use crate::values::count;

const EXAMPLES: &str = "\
Examples:
  catalan info '2^136279841 - 1'
  catalan info --json --digits 50 '2^2^100'";

/// How many leading and last digits are shown unless more are asked for.
pub(crate) const DIGITS: u32 = 20;

/// Describe a number: its size, its first and last digits, and the shape of its tree
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Info {
    /// The number
    #[arg(value_name = "EXPR")]
    expression: String,

    /// How many leading and last digits to give
    #[arg(long, value_name = "N", default_value_t = DIGITS, value_parser = digit_count)]
    digits: u32,

    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

impl Info {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let number = operand(&self.expression, Calculator::number)?;
        let facts = progress::show(|| Facts::about(&number, self.digits));
        let text = if self.json { json(&facts) } else { table(&facts) };
        Ok(writeln!(io::stdout(), "{text}")?)
    }
}

fn digit_count(text: &str) -> Result<u32, String> {
    let digits = u32::try_from(count(text)?).ok().filter(|&digits| digits > 0);
    digits.ok_or_else(|| "it must be at least 1 and less than 2^32".to_owned())
}

/// One fact a line.
pub(crate) fn table(facts: &Facts) -> String {
    let width = facts.iter().map(|(key, _)| key.len()).max().unwrap_or(0);
    let mut last_reason = String::new();
    let rows = facts.iter().map(|(key, fact)| {
        let text = match fact.map_err(ToString::to_string) {
            Ok(value) => value.to_owned(),
            Err(reason) if reason == last_reason => "unavailable, as above".to_owned(),
            Err(reason) => {
                last_reason = reason;
                format!("unavailable: {last_reason}")
            }
        };
        format!("{:width$}  {text}", key.replace('_', " "))
    });
    rows.collect::<Vec<_>>().join("\n")
}

/// Every value is a string, as most are too large for a reader's numbers.
fn json(facts: &Facts) -> String {
    let (mut object, mut reasons) = (Map::new(), Map::new());
    for (key, fact) in facts.iter() {
        object.insert(key.to_owned(), fact.ok().into());
        if let Err(error) = fact {
            reasons.insert(key.to_owned(), error.to_string().into());
        }
    }
    object.insert("unavailable".to_owned(), reasons.into());
    format!("{:#}", Value::Object(object))
}
