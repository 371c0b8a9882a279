//! Results for a person who is looking at them.

use catalan_calc::{Calculator, Diagnostic, Notation, Value};
use catalan_core::{Giant, Limits};

/// A result of more characters than a screen has is abridged.
const LONGEST: usize = 2000;

/// How many characters of each end are then shown, which fills a line.
const END: usize = 36;

/// A number of more bits than this is not written out only to be abridged.
const MOST_BITS_WRITTEN: u64 = 1 << 20;

/// The answer to a line, followed by its rough size if it is an expression.
pub(crate) fn answer(
    calculator: &mut Calculator,
    line: &str,
    notation: Notation,
) -> Result<Option<String>, Diagnostic> {
    if notation != Notation::Auto {
        return calculator.answer(line, notation);
    }
    let sized = |value: Value| {
        let text = value.write(notation)?;
        Ok(rough_size(&value, &text).into_iter().fold(text, |text, size| text + &size))
    };
    calculator.evaluate(line)?.map(sized).transpose()
}

/// Like [`answer`], but a long result shows only its two ends and its length.
pub(crate) fn brief_answer(
    calculator: &mut Calculator,
    line: &str,
    notation: Notation,
) -> Result<Option<String>, Diagnostic> {
    let Some(value) = calculator.evaluate(line)? else { return Ok(None) };
    if let (Value::Number(number), Notation::Auto | Notation::Dec) = (&value, notation)
        && let Some(ends) = decimal_ends(number, notation)
    {
        return Ok(Some(ends));
    }
    let text = value.write(notation)?;
    let size = rough_size(&value, &text).filter(|_| notation == Notation::Auto).unwrap_or_default();
    if text.len() <= LONGEST {
        return Ok(Some(text + &size));
    }
    let (head, tail) = (&text[..END], &text[text.len() - END..]);
    let length = match decimal_digits(&text) {
        Some(digits) => format!("{digits} digits"),
        None => format!("{} characters", text.len()),
    };
    Ok(Some(abridged(head, &(tail.to_owned() + &size), &length)))
}

fn abridged(head: &str, tail: &str, length: &str) -> String {
    format!("{head}...{tail}\n{length}; `full` prints them all")
}

fn decimal_digits(text: &str) -> Option<usize> {
    let digits = text.trim_start_matches('-');
    digits.bytes().all(|byte| byte.is_ascii_digit()).then_some(digits.len())
}

/// A comment, so that the whole line can be pasted back.
fn rough_size(value: &Value, text: &str) -> Option<String> {
    let Value::Number(number) = value else { return None };
    let size = decimal_digits(text).is_none().then(|| Notation::Sci.write(number))?.ok()?;
    Some(format!("  # about {size}"))
}

/// The ends of a number that would be printed in decimal and at great length.
fn decimal_ends(number: &Giant, notation: Notation) -> Option<String> {
    let (magnitude, limits) = (number.checked_abs().ok()?, Limits::current());
    let bits = magnitude.bitsize().ok()?.to_u64()?;
    let low = limits.with_max_bits(MOST_BITS_WRITTEN);
    let is_sparse = || low.scope(|| magnitude.try_to_nat()?.try_to_expression()).is_ok();
    if !(MOST_BITS_WRITTEN..=limits.max_bits()).contains(&bits)
        || notation == Notation::Auto && is_sparse()
    {
        return None;
    }
    let sign = if number.checked_sign().ok()?.is_lt() { "-" } else { "" };
    let (head, tail) = (magnitude.leading_digits(END).ok()?, magnitude.last_digits(END).ok()?);
    let length = format!("{} digits", magnitude.digits().ok()?);
    Some(abridged(&format!("{sign}{head}"), &format!("{:0>END$}", tail.to_string()), &length))
}
