//! The `catalan` binary: arguments, commands and the terminal, over `catalan-calc`.

mod arguments;
mod commands;
mod failure;
mod input;
mod progress;
mod prompt;
mod report;
mod values;

use std::process::ExitCode;

use clap::Parser;

use crate::arguments::Arguments;

fn main() -> ExitCode {
    match Arguments::parse().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
