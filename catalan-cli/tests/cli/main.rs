//! The calculator, through its real binary.

mod diagnostics;
#[cfg(unix)]
mod docs;
mod draw;
mod families;
mod harness;
mod info;
mod input;
mod language;
mod limits;
mod rank;
mod reading_back;
mod statistics;
mod syracuse;
#[cfg(unix)]
mod terminal;
