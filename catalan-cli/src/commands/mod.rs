//! The subcommands, each a struct of its arguments with a `run`.

mod draw;
mod eval;
pub(crate) mod info;
mod syracuse;

use std::fs;
use std::path::Path;

use clap::Args;

pub(crate) use self::draw::Draw;
pub(crate) use self::eval::Eval;
pub(crate) use self::info::Info;
pub(crate) use self::syracuse::Syracuse;
use crate::diagnostic::Diagnostic;
use crate::failure::Failure;
use crate::form::Form;
use crate::language::Calculator;
use crate::progress;

#[derive(Args, Default)]
struct Output {
    /// How to write numbers: auto, dec, hex, bin, parens, or a family from `catalan families`
    #[arg(
        long,
        value_name = "FORM",
        default_value_t,
        ignore_case = true,
        hide_possible_values = true
    )]
    to: Form,
}

/// Evaluates a command's one expression by a method of [`Calculator`], and reports any fault in it.
fn operand<T>(
    expression: &str,
    evaluate: impl FnOnce(&mut Calculator, &str) -> Result<T, Diagnostic>,
) -> Result<T, Failure> {
    progress::show(|| evaluate(&mut Calculator::default(), expression)).map_err(|diagnostic| {
        diagnostic.report(expression, None);
        Failure::Reported
    })
}

fn save(path: &Path, contents: &str) -> Result<(), Failure> {
    fs::write(path, contents).map_err(|error| {
        Diagnostic::new(format!("cannot write {}: {error}", path.display())).into()
    })
}
