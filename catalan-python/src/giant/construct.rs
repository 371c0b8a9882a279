//! What `Giant(...)` takes.

use catalan_core::{Giant, Nat};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::{PyString, PyTuple};

use super::text;
use crate::integer::{Integer, operand};
use crate::work;

pub(super) fn from_arguments(
    arguments: &Bound<'_, PyTuple>,
    base: Option<Bound<'_, PyAny>>,
) -> PyResult<Giant> {
    match (arguments.len(), base) {
        (0, None) => Ok(Giant::ZERO),
        (1, None) => from_value(&arguments.get_item(0)?),
        (1, Some(base)) => from_digits(&arguments.get_item(0)?, &base),
        (2, None) => from_digits(&arguments.get_item(0)?, &arguments.get_item(1)?),
        _ => Err(PyTypeError::new_err("Giant() takes a value, and for digits also a base")),
    }
}

fn from_value(value: &Bound<'_, PyAny>) -> PyResult<Giant> {
    let py = value.py();
    if let Some(giant) = operand(value)? {
        return Ok(giant.into_owned());
    }
    if let Ok(text) = value.cast::<PyString>() {
        return text::read(py, text.to_str()?);
    }
    let whole = py.import("catalan._symbolic")?.call_method1("truncate", (value,))?;
    whole.extract().map(|Integer(giant)| giant)
}

/// `int` would do this in quadratic time, and caps the digits.
fn from_digits(value: &Bound<'_, PyAny>, base: &Bound<'_, PyAny>) -> PyResult<Giant> {
    let text = match value.extract::<PyBackedBytes>() {
        Ok(bytes) => String::from_utf8_lossy(&bytes).into_owned(),
        Err(_) if value.is_instance_of::<PyString>() => value.extract()?,
        Err(_) => return Err(PyTypeError::new_err("a base goes only with text or bytes")),
    };
    let base = base.extract::<Integer>()?.0.to_u64().and_then(|base| u32::try_from(base).ok());
    let Some(base @ (0 | 2..=36)) = base else {
        return Err(PyValueError::new_err("a base must be 0, or from 2 to 36"));
    };
    let text = text.trim();
    let Some((digits, radix)) =
        digits_and_radix(text.strip_prefix(['+', '-']).unwrap_or(text), base)
    else {
        return Err(PyValueError::new_err(format!("the text is not an integer in base {base}")));
    };
    work::run(value.py(), || {
        let magnitude = Giant::from(Nat::from_str_radix(digits, radix)?);
        if text.starts_with('-') { Giant::ZERO.checked_sub(&magnitude) } else { Ok(magnitude) }
    })
}

/// Follows Python's rules for prefixes, underscores and zeros in front.
fn digits_and_radix(text: &str, base: u32) -> Option<(&str, u32)> {
    let prefixed = |(prefix, radix): (&str, u32)| {
        let (start, rest) = text.split_at_checked(2)?;
        let applies = start.eq_ignore_ascii_case(prefix) && [0, radix].contains(&base);
        applies.then(|| (rest.strip_prefix('_').unwrap_or(rest), radix))
    };
    let (digits, radix) = match [("0b", 2), ("0o", 8), ("0x", 16)].into_iter().find_map(prefixed) {
        Some(found) => found,
        None if base != 0 => (text, base),
        None if text.starts_with('0') && text.contains(|digit| !matches!(digit, '0' | '_')) => {
            return None;
        }
        None => (text, 10),
    };
    let is_sound = |group: &str| !group.is_empty() && group.chars().all(|it| it.is_digit(radix));
    digits.split('_').all(is_sound).then_some((digits, radix))
}
