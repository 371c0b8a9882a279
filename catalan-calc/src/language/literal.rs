//! Numbers as they are written.

use catalan_core::{Error, Formula, Nat};

use super::characters::{is_word, plain, prefix_length, superscript};
use crate::diagnostic::{Diagnostic, Span};

/// Digits known to be valid. They are converted only when evaluated, which keeps parsing linear.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Literal<'a> {
    digits: &'a str,
    radix: u32,
}

impl<'a> Literal<'a> {
    /// Reads the number that starts at byte `start` of `line`, and returns it with its end.
    pub(super) fn scan(line: &'a str, start: usize) -> Result<(Self, usize), Diagnostic> {
        let mut prefix =
            line[start..].chars().map(|c| (plain(c).to_ascii_lowercase(), c.len_utf8()));
        let (radix, base, first) = match (prefix.next(), prefix.next()) {
            (Some(('0', a)), Some(('x', b))) => (16, "hexadecimal", start + a + b),
            (Some(('0', a)), Some(('o', b))) => (8, "octal", start + a + b),
            (Some(('0', a)), Some(('b', b))) => (2, "binary", start + a + b),
            _ => (10, "decimal", start),
        };
        let mut end = digits_end(line, first, radix);
        if radix == 10 {
            end = exponent_end(line, start..end)?;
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
        Ok((Self { digits: &line[first..end], radix }, end))
    }

    pub(super) fn raised(digits: &'a str) -> Self {
        Self { digits, radix: 10 }
    }

    pub(super) fn value(self) -> Result<Formula, Error> {
        let digits: String = (self.digits.chars())
            .map(|c| if c.is_ascii() { c } else { superscript(c).unwrap_or(plain(c)) })
            .filter(char::is_ascii_alphanumeric)
            .collect();
        let read = |digits| Nat::from_str_radix(digits, self.radix).map(Formula::from);
        match digits.split_once(['e', 'E']) {
            Some((mantissa, exponent)) if self.radix == 10 => {
                read(mantissa)?.checked_mul(&Formula::from(10).checked_pow(&read(exponent)?)?)
            }
            _ => read(&digits),
        }
    }
}

fn digits_end(line: &str, start: usize, radix: u32) -> usize {
    start + prefix_length(&line[start..], |c| plain(c).is_digit(radix) || plain(c) == '_')
}

/// The end of the `e100` or `E+100` after a mantissa, or of the mantissa if there is none.
fn exponent_end(line: &str, mantissa: Span) -> Result<usize, Diagnostic> {
    let mut rest = line[mantissa.end..].char_indices().map(|(i, c)| (mantissa.end + i, plain(c)));
    if !matches!(rest.next(), Some((_, 'e' | 'E'))) {
        return Ok(mantissa.end);
    }
    match (rest.next(), rest.next()) {
        (Some((first, '0'..='9')), _) | (Some((_, '+')), Some((first, '0'..='9'))) => {
            Ok(digits_end(line, first, 10))
        }
        (Some((_, '-')), Some((first, '0'..='9'))) => {
            Err(Diagnostic::new("a negative exponent makes a fraction, and numbers here are whole")
                .at(mantissa.start..digits_end(line, first, 10)))
        }
        _ => Ok(mantissa.end),
    }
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
