//! `catalan info`.

use std::io::{self, Write};

use catalan_core::{Arithmetic, Error, Formula, Nat};
use clap::Args;
use serde_json::{Map, Value};

use super::operand;
use crate::failure::Failure;
use crate::language::Calculator;
use crate::{form, progress};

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
    #[arg(value_name = "EXPR", allow_negative_numbers = true)]
    expression: String,

    /// How many leading and last digits to give
    #[arg(long, value_name = "N", default_value_t = DIGITS)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    digits: u32,

    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

impl Info {
    pub(crate) fn run(self) -> Result<(), Failure> {
        let (formula, _) = operand(&self.expression, Calculator::formula)?;
        let facts = progress::show(|| Facts::about(&formula, self.digits));
        let text = if self.json { facts.to_json() } else { facts.to_table() };
        Ok(writeln!(io::stdout(), "{text}")?)
    }
}

/// The key of each fact in JSON, with its value or the reason why there is none.
pub(crate) struct Facts([(&'static str, Result<String, Error>); 12]);

impl Facts {
    pub(crate) fn about(formula: &Formula, shown: u32) -> Self {
        let value = formula.try_to_nat();
        let held = || value.as_ref().map_err(Error::clone);
        let count = |fact: &dyn Fn(&Nat) -> Result<Nat, Error>| form::auto(&fact(held()?)?);
        let depths = held().and_then(Nat::depths);
        let depths = || depths.as_ref().map_err(Error::clone);
        let leading = held().and_then(|x| x.leading_digits(shown as usize)?.to_str_radix(10));
        Self([
            ("approximate_size", held().map(Nat::approximate)),
            ("bitsize", count(&|x| Ok(x.bitsize()))),
            ("digits", count(&Nat::digits)),
            ("leading_digits", leading),
            ("last_digits", last_digits(formula, shown)),
            // The tallest tower of twos that is at most x.
            ("tower_height", count(&|x| Ok(x.checked_ilog2()?.ilog2star()))),
            ("catsize", count(&Nat::checked_catsize)),
            ("dag_size", count(&|x| x.dag_size().map(Nat::from))),
            ("max_binary_depth", depths().map(|depths| depths.max_binary.to_string())),
            ("min_binary_depth", depths().map(|depths| depths.min_binary.to_string())),
            ("max_multiway_depth", depths().map(|depths| depths.max_multiway.to_string())),
            ("min_multiway_depth", depths().map(|depths| depths.min_multiway.to_string())),
        ])
    }

    pub(crate) fn to_table(&self) -> String {
        let width = self.0.iter().map(|(key, _)| key.len()).max().unwrap_or(0);
        let mut last_reason = String::new();
        let rows = self.0.iter().map(|(key, fact)| {
            let text = match fact.as_ref().map_err(Error::to_string) {
                Ok(value) => value.clone(),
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
    fn to_json(&self) -> String {
        let (mut object, mut reasons) = (Map::new(), Map::new());
        for (key, fact) in &self.0 {
            object.insert((*key).to_owned(), fact.clone().ok().into());
            if let Err(error) = fact {
                reasons.insert((*key).to_owned(), error.to_string().into());
            }
        }
        object.insert("unavailable".to_owned(), reasons.into());
        format!("{:#}", Value::Object(object))
    }
}

/// The last digits with any zeros that lead them, or all the digits if there are no more.
fn last_digits(formula: &Formula, count: u32) -> Result<String, Error> {
    let modulus = Formula::from(10).checked_pow(&u64::from(count).into())?;
    if formula.checked_cmp(&modulus)?.is_lt() {
        return formula.try_to_nat()?.to_str_radix(10);
    }
    let digits = formula.checked_rem(&modulus.try_to_nat()?)?.to_str_radix(10)?;
    Ok("0".repeat(count as usize - digits.len()) + &digits)
}
