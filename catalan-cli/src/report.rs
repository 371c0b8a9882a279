//! Diagnostics as they are shown on standard error.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style};
use catalan_calc::{Advice, Diagnostic};
use unicode_width::UnicodeWidthStr;

/// How many characters of a long line are shown before the place, of it, and after it.
const CONTEXT: usize = 32;

const ERROR: Style = AnsiColor::Red.on_default().bold();
const HELP: Style = AnsiColor::Cyan.on_default().bold();

/// Prints a fault above its `line`, which has this `number` if it is from a file.
pub(crate) fn report(diagnostic: &Diagnostic, line: &str, number: Option<usize>) {
    let origin = number.map(|number| format!("line {number}: ")).unwrap_or_default();
    let message = printable(diagnostic.message());
    let mut lines = vec![format!("{ERROR}error:{ERROR:#} {origin}{message}")];
    if let Some(span) = diagnostic.span() {
        let before = printable(&last_chars(&line[..span.start]));
        let place = match (first_chars(&line[span.clone()]), &line[span.clone()]) {
            (head, long) if long.chars().nth(2 * CONTEXT + 3).is_some() => {
                printable(&(head + last_chars(long).trim_start_matches("...")))
            }
            (_, short) => printable(short),
        };
        let after = printable(&first_chars(&line[span.end..]));
        let (indent, carets) = (" ".repeat(before.width()), "^".repeat(place.width().max(1)));
        lines.push(format!("  {before}{place}{after}").trim_end().to_owned());
        lines.push(format!("  {indent}{ERROR}{carets}{ERROR:#}"));
    }
    let advice = diagnostic.advice().iter().filter_map(wording);
    lines.extend(advice.map(|help| format!("{HELP}help:{HELP:#} {help}")));
    // If standard error is closed there is nowhere left to say so.
    let _ = anstream::stderr().write_all((lines.join("\n") + "\n").as_bytes());
}

fn wording(advice: &Advice) -> Option<String> {
    let raise = |flag, limit: u64| {
        format!("{flag} 2^{} may give an answer", limit.next_power_of_two().ilog2())
    };
    match advice {
        Advice::Text(text) => Some(text.clone()),
        Advice::RaiseMaxBits(bits) => Some(raise("--max-bits", *bits)),
        Advice::RaiseMaxTerms(terms) => Some(raise("--max-terms", *terms)),
        Advice::ListFunctions => Some("`catalan functions` lists the functions".to_owned()),
        _ => None,
    }
}

fn first_chars(text: &str) -> String {
    match text.char_indices().nth(CONTEXT) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

fn last_chars(text: &str) -> String {
    match text.char_indices().nth_back(CONTEXT - 1) {
        Some((start @ 1.., _)) => format!("...{}", &text[start..]),
        _ => text.to_owned(),
    }
}

/// Keeps tabs from shifting the caret, and escape codes in the input from reaching the terminal.
fn printable(text: &str) -> String {
    text.replace('\t', " ").replace(char::is_control, "\u{FFFD}")
}

/// Prints a fault of a `line`, above the text of the function that it lies in if that is elsewhere.
pub(crate) fn report_fault(diagnostic: &Diagnostic, line: &str, number: Option<usize>) {
    match diagnostic.in_definition() {
        Some((inner, text)) => report(&inner, text, number),
        None => report(diagnostic, line, number),
    }
}

/// Prints the notes on a line, which has this `number` if it is from a file.
pub(crate) fn report_notes(notes: &[String], number: Option<usize>) {
    for note in notes {
        let origin = number.map(|number| format!("line {number}: ")).unwrap_or_default();
        // If standard error is closed there is nowhere left to say so.
        let _ = writeln!(io::stderr(), "note: {origin}{note}");
    }
}
