//! The `catalan` binary: arguments, commands and the terminal, over `catalan-calc`.

mod arguments;
mod commands;
mod condition;
mod destination;
mod failure;
mod input;
mod memory;
mod progress;
mod prompt;
mod report;
mod screen;
mod values;

use std::process::ExitCode;

use crate::arguments::Arguments;

fn main() -> ExitCode {
    match Arguments::of_process().run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
