//! Numbers as they are written.

use std::borrow::Cow;

use catalan_core::{Error, ErrorKind, Giant, Nat};

use super::characters::{is_word, match_symbol, plain, prefix_length, superscript};
use crate::diagnostic::{Diagnostic, Span};

/// Checks the number that starts at byte `start` of `line`, and returns its end. It is not
/// converted, which keeps parsing linear.
pub(super) fn end(line: &str, start: usize) -> Result<usize, Diagnostic> {
    let (radix, base, prefix) = radix_of(&line[start..]);
    let first = start + prefix;
    let mut end = digits_end(line, first, radix);
    if radix == 10 {
        end = exponents_end(line, end);
    }
    let word_end = end + prefix_length(&line[end..], is_word);
    if let Some(c) = line[end..word_end].chars().next() {
        let diagnostic = Diagnostic::new(format!("`{c}` is not a {base} digit"));
        let diagnostic = diagnostic.at(end..end + c.len_utf8());
        return Err(if radix == 10 {
            diagnostic.help("write `*` to multiply")
        } else {
            diagnostic
        });
    }
    if line[first..end].chars().all(|c| plain(c) == '_') {
        return Err(Diagnostic::new(format!("expected {base} digits")).at(start..end));
    }
    check_separator(line, start..end)?;
    Ok(end)
}

/// The value of a number or a superscript that the lexer has passed.
pub(super) fn value(literal: &str) -> Result<Giant, Error> {
    if let Ok(word) = literal.parse::<u64>() {
        return Ok(word.into());
    }
    let (radix, _, prefix) = radix_of(literal);
    let digits = &literal[prefix..];
    let text: Cow<str> = if digits.bytes().all(|byte| byte.is_ascii() && byte != b'_') {
        digits.into()
    } else {
        let chars = digits.chars().map(|c| superscript(c).unwrap_or(plain(c)));
        chars.filter(|&c| c != '_').collect()
    };
    if radix != 10 || !text.contains(['e', 'E']) {
        return Nat::from_str_radix(&text, radix).map(Giant::from);
    }
    // `1e1e10` is `1e(1e10)`.
    text.rsplit(['e', 'E']).try_fold(Giant::ZERO, |exponent, mantissa| scaled(mantissa, &exponent))
}

/// The radix that `text` starts in, its name, and the length of the prefix that says so.
fn radix_of(text: &str) -> (u32, &'static str, usize) {
    let mut prefix = text.chars().map(|c| (plain(c).to_ascii_lowercase(), c.len_utf8()));
    match (prefix.next(), prefix.next()) {
        (Some(('0', a)), Some(('x', b))) => (16, "hexadecimal", a + b),
        (Some(('0', a)), Some(('o', b))) => (8, "octal", a + b),
        (Some(('0', a)), Some(('b', b))) => (2, "binary", a + b),
        _ => (10, "decimal", 0),
    }
}

/// `mantissa * 10^exponent`, where the mantissa may have a sign and a point.
fn scaled(mantissa: &str, exponent: &Giant) -> Result<Giant, Error> {
    let unsigned = mantissa.trim_start_matches(['+', '-']);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let digits = [whole, fraction].concat();
    let significant = digits.trim_end_matches('0');
    if significant.is_empty() {
        return Ok(Giant::ZERO);
    }
    let shift = Giant::from(whole.len()).checked_sub(&significant.len().into())?;
    let exponent = exponent.checked_add(&shift)?;
    if exponent.checked_sign()?.is_lt() {
        let message = "this number has a fraction, and numbers here are whole";
        return Err(Error::new(ErrorKind::Domain, message));
    }
    let scale = Giant::from(10).checked_pow(&exponent)?;
    let magnitude = Giant::from(Nat::from_str_radix(significant, 10)?).checked_mul(&scale)?;
    Ok(if mantissa.starts_with('-') { -magnitude } else { magnitude })
}

fn digits_end(line: &str, start: usize, radix: u32) -> usize {
    start + prefix_length(&line[start..], |c| plain(c).is_digit(radix) || plain(c) == '_')
}

/// The end of a decimal number whose first digits end at `end`. It may go on with `e100`, `E+100`,
/// `e-2` or `.5e3`, any number of times.
fn exponents_end(line: &str, mut end: usize) -> usize {
    // The end of the digits that follow one of `marks` at `start`.
    let marked = |start: usize, marks: &[&str]| {
        let first = start + marks.iter().find_map(|mark| match_symbol(&line[start..], mark))?;
        line[first..]
            .starts_with(|c| plain(c).is_ascii_digit())
            .then(|| digits_end(line, first, 10))
    };
    while let Some(next) =
        marked(marked(end, &["."]).unwrap_or(end), &["e+", "E+", "e-", "E-", "e", "E"])
    {
        end = next;
    }
    end
}

/// Refuses a point, an apostrophe or a space between digits. A comma may also part arguments, so
/// the parser judges that.
fn check_separator(line: &str, number: Span) -> Result<(), Diagnostic> {
    let mut rest = line[number.end..].char_indices().map(|(i, c)| (number.end + i, plain(c)));
    let (Some((_, separator)), Some((next, '0'..='9'))) = (rest.next(), rest.next()) else {
        return Ok(());
    };
    let message = match separator {
        '.' => "a point makes a fraction or groups digits, and numbers here are whole",
        '\'' => "an apostrophe cannot group digits",
        ' ' => "a space between digits groups them or lacks an operator",
        _ => return Ok(()),
    };
    Err(misgrouped(message, number.start..digits_end(line, next, 10)))
}

pub(super) fn misgrouped(message: &str, span: Span) -> Diagnostic {
    Diagnostic::new(message).at(span).help("write whole numbers as 1500, 1_500 or 15e2")
}
