//! The inside of the `catalan` binary. It is a library only so that it can be tested and fuzzed,
//! and may change in any release.
#![doc(hidden)]

mod arguments;
mod commands;
mod diagnostic;
mod failure;
mod family;
mod form;
mod input;
mod language;
mod picture;
mod progress;
mod prompt;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::Arguments;
use crate::form::Form;
use crate::language::Calculator;

/// Does what the process's arguments ask.
#[must_use]
pub fn run() -> ExitCode {
    match Arguments::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}

/// Parses a line and computes nothing, in time linear in its length.
///
/// # Errors
///
/// The message that the binary would print.
pub fn check_syntax(line: &str) -> Result<(), String> {
    language::parse(line).map(drop).map_err(|diagnostic| diagnostic.render(line, None))
}

/// What `catalan eval` prints for a line, within the current limits.
///
/// # Errors
///
/// The message that the binary would print.
pub fn evaluate(line: &str) -> Result<Option<String>, String> {
    Calculator::default()
        .answer(line, Form::Auto)
        .map_err(|diagnostic| diagnostic.render(line, None))
}
