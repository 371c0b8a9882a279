//! The subcommands, each a struct of its arguments with a `run`.

mod convert;
mod distribution;
mod draw;
mod eval;
mod families;
pub(crate) mod functions;
mod generate;
mod identify;
pub(crate) mod info;
mod objects;
mod rank;
mod statistic;
mod syracuse;
mod why;

use catalan_calc::{Calculator, Diagnostic, Notation};
use clap::Args;

pub(crate) use self::convert::Convert;
pub(crate) use self::distribution::Distribution;
pub(crate) use self::draw::Draw;
pub(crate) use self::eval::Eval;
pub(crate) use self::families::Families;
pub(crate) use self::generate::{Enumerate, Random};
pub(crate) use self::identify::Identify;
pub(crate) use self::info::Info;
pub(crate) use self::rank::{Rank, Unrank};
pub(crate) use self::statistic::{Map, Statistic};
pub(crate) use self::syracuse::Syracuse;
pub(crate) use self::why::Why;
use crate::failure::Failure;
use crate::progress;
use crate::report::report;
use crate::values::notation;

#[derive(Args, Default)]
struct Output {
    /// How to write numbers: auto, short, dec, hex, bin, sci, parens, or a family from `catalan families`
    #[arg(
        long,
        value_name = "FORM",
        default_value_t,
        ignore_case = true,
        hide_possible_values = true
    )]
    #[arg(value_parser = notation())]
    to: Notation,
}

/// Evaluates a command's one expression by a method of [`Calculator`], and reports any fault in it.
fn operand<T>(
    expression: &str,
    evaluate: impl FnOnce(&mut Calculator, &str) -> Result<T, Diagnostic>,
) -> Result<T, Failure> {
    progress::show(|| evaluate(&mut Calculator::default(), expression)).map_err(|diagnostic| {
        report(&diagnostic, expression, None);
        Failure::Reported
    })
}
