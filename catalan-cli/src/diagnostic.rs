//! Error messages that point into a line of input.

use std::fmt;
use std::io::Write;
use std::ops::Range;

use anstyle::{AnsiColor, Style};
use catalan_core::{Error, ErrorKind};
use unicode_width::UnicodeWidthStr;

/// A range of bytes in a line.
pub(crate) type Span = Range<usize>;

/// How many characters of a long line are shown before the place, of it, and after it.
const CONTEXT: usize = 32;

const ERROR: Style = AnsiColor::Red.on_default().bold();
const HELP: Style = AnsiColor::Cyan.on_default().bold();

#[derive(Debug)]
pub(crate) struct Diagnostic {
    message: String,
    span: Option<Span>,
    help: Vec<String>,
}

impl Diagnostic {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), span: None, help: Vec::new() }
    }

    /// An error from reading the text at `span` of `line`, pointing at its position if it has one.
    pub(crate) fn in_text(error: Error, line: &str, span: Span) -> Self {
        let place = error.position().map_or(span.clone(), |position| {
            let start = line.floor_char_boundary((span.start + position).min(span.end));
            start..start
        });
        Self::from(error).at(place)
    }

    pub(crate) fn at(self, span: Span) -> Self {
        Self { span: Some(span), ..self }
    }

    pub(crate) fn help(mut self, help: impl Into<String>) -> Self {
        self.help.push(help.into());
        self
    }

    /// Suggests the known name nearest to a misspelt one in place of other help, if any is near.
    pub(crate) fn suggest<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let nearest = known
            .into_iter()
            .filter(|known| known.len().abs_diff(name.len()) <= CONTEXT && name.len() <= CONTEXT)
            .map(|known| (strsim::osa_distance(name, known), known))
            .filter(|&(distance, known)| {
                distance <= (name.len() + 1) / 3 || (name.len() > 2 && known.contains(name))
            })
            .min();
        match nearest {
            Some((_, known)) => Self { help: vec![format!("did you mean `{known}`?")], ..self },
            None => self,
        }
    }

    /// Prints to standard error, in colour if that is a terminal.
    pub(crate) fn report(&self, line: &str, number: Option<usize>) {
        // If standard error is closed there is nowhere left to say so.
        let _ = anstream::stderr().write_all(self.render(line, number).as_bytes());
    }

    /// The message with colour codes, above `line`, which has this `number` if it is from a file.
    pub(crate) fn render(&self, line: &str, number: Option<usize>) -> String {
        let origin = number.map(|number| format!("line {number}: ")).unwrap_or_default();
        let mut lines =
            vec![format!("{ERROR}error:{ERROR:#} {origin}{}", printable(&self.message))];
        if let Some(span) = &self.span {
            let before = last_chars(&line[..span.start]);
            let place = printable(&abridge(&line[span.clone()]));
            let after = printable(&first_chars(&line[span.end..]));
            let (indent, carets) = (" ".repeat(before.width()), "^".repeat(place.width().max(1)));
            lines.push(format!("  {before}{place}{after}").trim_end().to_owned());
            lines.push(format!("  {indent}{ERROR}{carets}{ERROR:#}"));
        }
        lines.extend(self.help.iter().map(|help| format!("{HELP}help:{HELP:#} {help}")));
        lines.join("\n") + "\n"
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl From<Error> for Diagnostic {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        // Some refusals of these kinds, such as a modulus that cannot be factored, have no limit.
        let has_limit = matches!(error.kind(), ErrorKind::TooLarge | ErrorKind::Intractable)
            && message.contains("limit");
        let help = has_limit.then(|| "--max-bits and --max-terms raise the limits".to_owned());
        Self { message, span: None, help: help.into_iter().collect() }
    }
}

/// Points a refusal from the library at the part of the line that asked for it.
pub(crate) trait Locate<T> {
    fn at(self, span: &Span) -> Result<T, Diagnostic>;
}

impl<T> Locate<T> for Result<T, Error> {
    fn at(self, span: &Span) -> Result<T, Diagnostic> {
        self.map_err(|error| Diagnostic::from(error).at(span.clone()))
    }
}

/// The text, or its two ends if it is long.
pub(crate) fn abridge(text: &str) -> String {
    match text.chars().nth(2 * CONTEXT + 3) {
        Some(_) => first_chars(text) + last_chars(text).trim_start_matches("..."),
        None => text.to_owned(),
    }
}

fn first_chars(text: &str) -> String {
    match text.char_indices().nth(CONTEXT) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

fn last_chars(text: &str) -> String {
    printable(&match text.char_indices().nth_back(CONTEXT - 1) {
        Some((start @ 1.., _)) => format!("...{}", &text[start..]),
        _ => text.to_owned(),
    })
}

/// Keeps tabs from shifting the caret, and escape codes in the input from reaching the terminal.
fn printable(text: &str) -> String {
    text.replace('\t', " ").replace(char::is_control, "\u{FFFD}")
}
