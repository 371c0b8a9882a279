//! What the commands that read objects share.

use catalan_calc::{Calculator, Diagnostic, Notation};
use catalan_instances::DyckPath;
use clap::Args;

use crate::failure::Failure;
use crate::input::answer_lines;
use crate::values::size;

/// The objects that a command is given.
#[derive(Args)]
pub(super) struct Given {
    /// The objects, as printed here or by Sage, FindStat or Python; with none, each line of standard
    /// input is one
    #[arg(value_name = "TEXT")]
    #[expect(clippy::doc_markdown, reason = "this is help text")]
    texts: Vec<String>,

    /// The size that each object has; a partition without its zeros needs it
    #[arg(long, value_name = "N", value_parser = size)]
    pub(super) size: Option<usize>,
}

impl Given {
    /// Prints the answer to each object's text.
    pub(super) fn answer_texts(
        &self,
        answer: impl FnMut(&str) -> Result<Option<String>, Diagnostic>,
    ) -> Result<(), Failure> {
        answer_lines(&self.texts.iter().map(|text| as_one_line(text)).collect::<Vec<_>>(), answer)
    }

    /// Prints the answer to each object's Dyck path.
    pub(super) fn answer_paths(
        &self,
        notation: Notation,
        mut answer: impl FnMut(&DyckPath) -> Result<String, Diagnostic>,
    ) -> Result<(), Failure> {
        let mut calculator = Calculator::default();
        self.answer_texts(|line| {
            calculator.path(line, notation, self.size)?.as_ref().map(&mut answer).transpose()
        })
    }
}

/// An argument is one object, even if it has several lines or, as a word of no steps, is empty.
fn as_one_line(argument: &str) -> String {
    if argument.is_empty() {
        return r#""""#.to_owned();
    }
    let contents = argument.split(['\r', '\n']).filter_map(|line| line.split('#').next());
    contents.map(str::trim).collect::<Vec<_>>().join(" ")
}

/// Keeps answers of several lines apart by a blank one.
#[derive(Default)]
pub(super) struct Paragraphs {
    has_begun: bool,
}

impl Paragraphs {
    pub(super) fn next(&mut self, lines: &[String]) -> String {
        let gap = if std::mem::replace(&mut self.has_begun, true) { "\n" } else { "" };
        gap.to_owned() + &lines.join("\n")
    }
}
