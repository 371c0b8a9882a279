//! Results for a person who is looking at them.

use catalan_calc::{Calculator, Diagnostic, Notation};

/// A result of more characters than a screen has is abridged.
const LONGEST: usize = 2000;

/// How many characters of each end are then shown, which fills a line.
const END: usize = 36;

/// The answer to a line, or its two ends and its length.
pub(crate) fn brief_answer(
    calculator: &mut Calculator,
    line: &str,
    notation: Notation,
) -> Result<Option<String>, Diagnostic> {
    Ok(calculator.answer(line, notation)?.map(|text| {
        if text.len() <= LONGEST {
            return text;
        }
        let is_decimal = text.bytes().all(|byte| byte.is_ascii_digit());
        let unit = if is_decimal { "digits" } else { "characters" };
        let (head, tail) = (&text[..END], &text[text.len() - END..]);
        format!("{head}...{tail}\n{} {unit}; `full` prints them all", text.len())
    }))
}
