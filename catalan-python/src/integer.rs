//! Python's integers to giants and back. What does not fit a word crosses as bytes.

use std::borrow::Cow;

use catalan_core::Giant;
use num_bigint::{BigInt, BigUint, Sign};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt};

use crate::classes::PyGiant;
use crate::lazy::intern;
use crate::work;

/// The value of a `Giant`, of an `int`, or of anything else that has `__index__`.
#[inline]
pub(crate) fn operand<'a>(object: &'a Bound<'_, PyAny>) -> PyResult<Option<Cow<'a, Giant>>> {
    if let Ok(giant) = object.cast_exact::<PyGiant>() {
        return Ok(Some(Cow::Borrowed(&giant.get().0)));
    }
    if let Ok(int) = object.cast_exact::<PyInt>() {
        return Ok(Some(Cow::Owned(from_int(int)?)));
    }
    Ok(from_index(object)?.map(Cow::Owned))
}

/// The value of a `Giant` or an `int` that fits a signed word.
#[inline]
pub(crate) fn word(object: &Bound<'_, PyAny>) -> Option<i64> {
    match object.cast_exact::<PyGiant>() {
        Ok(giant) => giant.get().0.to_i64(),
        Err(_) => object.cast_exact::<PyInt>().ok()?.extract().ok(),
    }
}

fn from_index(object: &Bound<'_, PyAny>) -> PyResult<Option<Giant>> {
    let py = object.py();
    if !object.get_type().hasattr(intern!(py, "__index__"))? {
        return Ok(None);
    }
    match py.import("operator")?.call_method1("index", (object,)) {
        Ok(int) => from_int(int.cast()?).map(Some),
        // An array has the method, but is an integer only if it has one entry.
        Err(error) if error.is_instance_of::<PyTypeError>(py) => Ok(None),
        Err(error) => Err(error),
    }
}

#[inline]
fn from_int(int: &Bound<'_, PyInt>) -> PyResult<Giant> {
    int.extract::<i64>().map(Giant::from).or_else(|_| from_long_int(int))
}

fn from_long_int(int: &Bound<'_, PyInt>) -> PyResult<Giant> {
    let py = int.py();
    let (sign, magnitude) = (if int.lt(0)? { Sign::Minus } else { Sign::Plus }, int.abs()?);
    let bits: usize = magnitude.call_method0(intern!(py, "bit_length"))?.extract()?;
    let length = bits.next_multiple_of(32) / 8;
    let bytes = magnitude.call_method1(intern!(py, "to_bytes"), (length, intern!(py, "little")))?;
    let (digits, _) = bytes.cast::<PyBytes>()?.as_bytes().as_chunks();
    let magnitude = BigUint::new(digits.iter().copied().map(u32::from_le_bytes).collect());
    Ok(BigInt::from_biguint(sign, magnitude).into())
}

/// The equal `int`, if it is within the limits.
pub(crate) fn to_int<'py>(py: Python<'py>, giant: &Giant) -> PyResult<Bound<'py, PyAny>> {
    match giant.to_i64() {
        Some(word) => Ok(word.into_pyobject(py)?.into_any()),
        None => from_bigint(py, &work::run(py, || BigInt::try_from(giant))?),
    }
}

pub(crate) fn from_bigint<'py>(py: Python<'py>, value: &BigInt) -> PyResult<Bound<'py, PyAny>> {
    let limbs = value.iter_u64_digits();
    let bytes = PyBytes::new_with(py, 8 * limbs.len(), |bytes| {
        for (place, limb) in bytes.as_chunks_mut().0.iter_mut().zip(limbs) {
            *place = limb.to_le_bytes();
        }
        Ok(())
    })?;
    let magnitude = (py.get_type::<PyInt>())
        .call_method1(intern!(py, "from_bytes"), (bytes, intern!(py, "little")))?;
    if value.sign() == Sign::Minus { magnitude.neg() } else { Ok(magnitude) }
}

/// An argument that must be an integer.
pub(crate) struct Integer(pub Giant);

impl FromPyObject<'_, '_> for Integer {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let Some(giant) = operand(&object)? else {
            let found = object.get_type().name()?;
            return Err(PyTypeError::new_err(format!("expected an integer, not {found}")));
        };
        Ok(Self(giant.into_owned()))
    }
}

/// A size or a limit. Any count past a word is as good as the last word, which no limit admits.
#[derive(Clone, Copy)]
pub(crate) struct Count(pub u64);

impl Count {
    pub(crate) fn get(self) -> u64 {
        self.0
    }

    pub(crate) fn to_usize(self) -> usize {
        usize::try_from(self.0).unwrap_or(usize::MAX)
    }
}

impl FromPyObject<'_, '_> for Count {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        let Integer(count) = object.extract()?;
        match count.to_u64() {
            Some(count) => Ok(Self(count)),
            None if work::run(object.py(), || count.checked_sign())?.is_gt() => Ok(Self(u64::MAX)),
            None => Err(PyValueError::new_err("a size or a limit cannot be negative")),
        }
    }
}
