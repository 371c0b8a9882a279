//! A giant as text and as a pickle, and back.

use catalan_calc::{Calculator, Diagnostic};
use catalan_core::{Error, Giant, Limits, Nat};
use num_bigint::BigInt;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::integer::{from_bigint, to_int};
use crate::work;

/// Up to this length, about 315,000 digits, `str` gives the digits that an `int` would.
const SHORT_BITS: u64 = 1 << 20;

/// How much of the text a message quotes from the place of a fault.
const QUOTED_CHARACTERS: usize = 24;

/// Whether a giant's digits can be had in an instant.
pub(super) fn is_short(giant: &Giant) -> bool {
    let limits = Limits::default().with_max_bits(SHORT_BITS);
    let magnitude = limits.scope(|| giant.checked_abs()?.try_to_nat());
    magnitude.is_ok_and(|magnitude| magnitude.bitsize() <= Nat::from(SHORT_BITS))
}

pub(super) fn read(py: Python<'_>, text: &str) -> PyResult<Giant> {
    work::run(py, || Calculator::default().number(text).map_err(|fault| located(fault, text)))
}

fn located(fault: Diagnostic, text: &str) -> Diagnostic {
    let parts = fault.span().and_then(|span| text.split_at_checked(span.start));
    match parts {
        Some((before, rest)) if !before.is_empty() && !rest.is_empty() => {
            let quoted: String = rest.chars().take(QUOTED_CHARACTERS).collect();
            fault.help(format!("see index {} of the text: `{quoted}`", before.chars().count()))
        }
        _ => fault,
    }
}

pub(super) fn write(py: Python<'_>, giant: &Giant) -> PyResult<String> {
    if let Some(word) = giant.to_i64() {
        return Ok(word.to_string());
    }
    work::run(py, || if is_short(giant) { digits(giant) } else { giant.try_to_expression() })
}

fn digits(giant: &Giant) -> Result<String, Error> {
    let digits = giant.checked_abs()?.try_to_nat()?.to_str_radix(10)?;
    Ok(if giant.checked_sign()?.is_lt() { format!("-{digits}") } else { digits })
}

pub(super) fn repr(py: Python<'_>, giant: &Giant) -> PyResult<String> {
    work::run(py, || match i128::try_from(giant) {
        Ok(small) => Ok(format!("Giant({small})")),
        Err(_) => giant.try_to_expression().map(|text| format!("Giant('{text}')")),
    })
}

/// Decimal digits come from the library, as those of `int` take quadratic time and are capped.
pub(super) fn format<'py>(
    py: Python<'py>,
    giant: &Giant,
    spec: &str,
) -> PyResult<Bound<'py, PyAny>> {
    if spec.is_empty() {
        return write(py, giant)?.into_bound_py_any(py);
    }
    let layout = py.import("catalan._layout")?;
    let wants_digits = layout.call_method1("wants_digits", (spec,))?.extract::<Option<bool>>()?;
    let text = match wants_digits {
        Some(true) if giant.to_i64().is_none() => work::run(py, || digits(giant))?,
        Some(false) if giant.to_i64().is_none() => write(py, giant)?,
        _ => return to_int(py, giant)?.call_method1("__format__", (spec,)),
    };
    layout.call_method1("lay_out", (text, spec))
}

/// What `Giant` rebuilds a pickled value from: an `int` if its bits are all in memory, else text.
pub(super) fn stored<'py>(py: Python<'py>, giant: &Giant) -> PyResult<Bound<'py, PyAny>> {
    let without_expanding = Limits::default().with_max_bits(0);
    match work::run(py, || Ok::<_, Error>(without_expanding.scope(|| BigInt::try_from(giant))))? {
        Ok(dense) => from_bigint(py, &dense),
        Err(_) => work::run(py, || giant.try_to_expression())?.into_bound_py_any(py),
    }
}
