//! A run of digits as a number.

use std::fmt;

use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::{Error, ErrorKind};
use crate::nat::repr::value::Nat;

/// Up to this length even a sparse number is formatted as digits.
pub(super) const LONGEST_SPARSE_DIGITS: u64 = 1 << 20;

/// The error for text that has something else at `position`.
pub(crate) fn expected(what: impl fmt::Display, text: &str, position: usize) -> Error {
    let message = match text[position..].chars().next() {
        Some(found) => format!("expected {what}, found {found:?}"),
        None => format!("expected {what}, found the end of the text"),
    };
    Error::new(ErrorKind::Parse, message).at(position)
}

/// Reads `text[start..end]`: decimal digits, or a prefix and digits in its radix.
pub(crate) fn read_literal(text: &str, start: usize, end: usize) -> Result<Nat, Error> {
    let (radix, prefix) = match text[start..end].get(..2) {
        Some("0x" | "0X") => (16, 2),
        Some("0o" | "0O") => (8, 2),
        Some("0b" | "0B") => (2, 2),
        _ => (10, 0),
    };
    read_digits(text, start + prefix, end, radix)
}

/// Reads `text[start..end]`, which must be digits and underscores.
pub(crate) fn read_digits(text: &str, start: usize, end: usize, radix: u32) -> Result<Nat, Error> {
    let bytes = &text.as_bytes()[start..end];
    if bytes.first().is_some_and(u8::is_ascii_alphanumeric)
        && let Ok(word) = u64::from_str_radix(&text[start..end], radix)
    {
        return Ok(Nat::word(word));
    }
    let mut digits: Vec<u8> = bytes.iter().map(|&byte| DIGIT_VALUES[usize::from(byte)]).collect();
    if u32::from(digits.iter().copied().max().unwrap_or(u8::MAX)) >= radix {
        let is_stray = |index: usize| {
            u32::from(digits[index]) >= radix && (index == 0 || bytes[index] != b'_')
        };
        if let Some(index) =
            (0..bytes.len()).find(|&index| is_stray(index)).or(bytes.is_empty().then_some(0))
        {
            return Err(expected(format_args!("a digit in base {radix}"), text, start + index));
        }
        digits.retain(|&digit| u32::from(digit) < radix);
    }
    let digits = &digits[digits.iter().position(|&digit| digit != 0).unwrap_or(digits.len() - 1)..];
    #[expect(
        clippy::cast_possible_truncation,
        clippy::cast_precision_loss,
        clippy::cast_sign_loss,
        reason = "an estimate from below"
    )]
    let bits = ((digits.len() - 1) as f64 * f64::from(radix).log2()) as u64;
    match Limits::current().check_bits("the literal", bits).err() {
        None => Int::from_digits(digits, radix).map(Nat::from_int),
        // A number this short is written as digits even if it is only within the limits as terms.
        Some(_) if bits <= LONGEST_SPARSE_DIGITS => {
            Nat::from_int(Int::from_digits(digits, radix)?).admitted("the literal")
        }
        Some(refusal) => Err(refusal),
    }
}

/// The value of each byte as a digit, or 255.
const DIGIT_VALUES: [u8; 256] = {
    let (mut values, mut value) = ([u8::MAX; 256], 0);
    while value < 36 {
        let symbol = if value < 10 { b'0' + value } else { b'a' + value - 10 };
        values[symbol as usize] = value;
        values[symbol.to_ascii_uppercase() as usize] = value;
        value += 1;
    }
    values
};
