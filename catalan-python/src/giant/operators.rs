//! Python's rules for operators: which operands they take, and what they leave to `int`.

use catalan_core::{Error, Giant};
use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::exceptions::{PyOverflowError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyComplex, PyFloat, PyTuple};

use super::text::is_short;
use crate::classes::PyGiant;
use crate::error::exception;
use crate::integer::{operand, to_int, word};
use crate::work;

/// What an operator returns, which may be `NotImplemented`.
pub(super) type Answer<'py> = PyResult<Bound<'py, PyAny>>;

/// No float is as large as two to this power.
const FLOAT_BITS: u32 = 1024;

/// The operands of a binary operator, one of which is a giant.
#[derive(Clone, Copy)]
pub(super) struct Operands<'a, 'py> {
    giant: &'a Giant,
    other: &'a Bound<'py, PyAny>,
    is_reflected: bool,
}

impl PyGiant {
    /// This on the left of an operator.
    #[inline]
    pub(super) fn before<'a, 'py>(&'a self, other: &'a Bound<'py, PyAny>) -> Operands<'a, 'py> {
        Operands { giant: &self.0, other, is_reflected: false }
    }

    /// This on the right of an operator.
    #[inline]
    pub(super) fn after<'a, 'py>(&'a self, other: &'a Bound<'py, PyAny>) -> Operands<'a, 'py> {
        Operands { giant: &self.0, other, is_reflected: true }
    }
}

impl<'py> Operands<'_, 'py> {
    /// Applies an operation that is instant on words. `name` is the function of Python's
    /// `operator` module that serves if the other operand is not an integer.
    ///
    /// Words are taken apart from all else, as each copy of a general operand shows in their time.
    #[inline]
    pub(super) fn apply(
        self,
        name: &str,
        operation: impl Fn(&Giant, &Giant) -> Result<Giant, Error> + Send,
    ) -> Answer<'py> {
        if let Some((giant, other)) = self.giant.to_i64().zip(word(self.other)) {
            let (left, right) = self.in_order(giant, other);
            if let Ok(result) = operation(&left.into(), &right.into()) {
                return Ok(Bound::new(self.other.py(), PyGiant(result))?.into_any());
            }
        }
        self.apply_to_any(name, operation)
    }

    #[inline(never)]
    fn apply_to_any(
        self,
        name: &str,
        operation: impl FnOnce(&Giant, &Giant) -> Result<Giant, Error> + Send,
    ) -> Answer<'py> {
        let py = self.other.py();
        let Some(other) = operand(self.other)? else { return self.leave_to_int("operator", name) };
        let (left, right) = self.in_order(self.giant, &other);
        PyGiant(quick_on_words(py, left, right, operation)?).into_bound_py_any(py)
    }

    /// Applies an operation that may be long on any operands, and takes only integers.
    pub(super) fn apply_long(
        self,
        operation: impl FnOnce(&Giant, &Giant) -> Result<Giant, Error> + Send,
    ) -> Answer<'py> {
        let py = self.other.py();
        let Some(other) = operand(self.other)? else { return Ok(not_implemented(py)) };
        let (left, right) = self.in_order(self.giant, &other);
        PyGiant(work::run(py, || operation(left, right))?).into_bound_py_any(py)
    }

    pub(super) fn divmod(self) -> Answer<'py> {
        let py = self.other.py();
        let Some(other) = operand(self.other)? else {
            return self.leave_to_int("builtins", "divmod");
        };
        let (left, right) = self.in_order(self.giant, &other);
        let (quotient, remainder) = quick_on_words(py, left, right, Giant::checked_div_mod_floor)?;
        (PyGiant(quotient), PyGiant(remainder)).into_bound_py_any(py)
    }

    pub(super) fn true_divide(self) -> Answer<'py> {
        let py = self.other.py();
        self.divide_as_int().map_err(|error| {
            if !error.is_instance_of::<PyOverflowError>(py) {
                return error;
            }
            let help = "`/` gives a float; for an integer use `x // y` or `x.exact_div(y)`";
            PyErr::from_type(error.get_type(py), format!("{}\nhelp: {help}", error.value(py)))
        })
    }

    fn divide_as_int(self) -> Answer<'py> {
        let py = self.other.py();
        let Some(other) = operand(self.other)? else {
            return self.leave_to_int("operator", "truediv");
        };
        let (left, right) = self.in_order(self.giant, &other);
        to_int(py, left)?.div(to_int(py, right)?)
    }

    pub(super) fn power(self, modulus: Option<&Bound<'py, PyAny>>) -> Answer<'py> {
        let py = self.other.py();
        if let Some(modulus) = modulus {
            return match operand(modulus)? {
                None => Ok(not_implemented(py)),
                Some(modulus) if modulus.is_zero() => {
                    Err(PyValueError::new_err("the modulus of pow() cannot be 0"))
                }
                Some(modulus) => {
                    self.apply_long(|base, exponent| base.checked_modpow(exponent, &modulus))
                }
            };
        }
        let Some(other) = operand(self.other)? else { return self.leave_to_int("operator", "pow") };
        let (base, exponent) = self.in_order(self.giant, &other);
        let whole_power = work::run(py, || match exponent.checked_sign() {
            Ok(sign) if sign.is_lt() => Ok(None),
            _ => base.checked_pow(exponent).map(Some),
        });
        match whole_power? {
            Some(power) => PyGiant(power).into_bound_py_any(py),
            None => beside_floats(py, base)?.pow(beside_floats(py, exponent)?, py.None()),
        }
    }

    pub(super) fn compare(self, relation: CompareOp) -> Answer<'py> {
        let py = self.other.py();
        let Some(other) = operand(self.other)? else { return self.compare_to_other(relation) };
        let holds = quick_on_words(py, self.giant, &other, |left, right| match relation {
            // Residues can tell two numbers apart where their order is unknown.
            CompareOp::Eq => left.checked_eq(right),
            CompareOp::Ne => left.checked_eq(right).map(|is_equal| !is_equal),
            _ => left.checked_cmp(right).map(|order| relation.matches(order)),
        });
        holds?.into_bound_py_any(py)
    }

    /// Compares with what is not an integer, writing no giant out.
    #[cold]
    fn compare_to_other(self, relation: CompareOp) -> Answer<'py> {
        let (py, other) = (self.other.py(), self.other);
        if other.is_exact_instance_of::<PyFloat>() || other.is_exact_instance_of::<PyComplex>() {
            return beside_floats(py, self.giant)?.rich_compare(other, relation);
        }
        if !self.is_with_a_number()? {
            return Ok(not_implemented(py));
        }
        let arguments = (PyGiant(self.giant.clone()), other);
        let pair = py.import("catalan._numbers")?.call_method1("comparable", arguments)?;
        pair.get_item(0)?.rich_compare(pair.get_item(1)?, relation)
    }

    /// With a float, a fraction or any other number, a giant does what the equal `int` does.
    #[cold]
    fn leave_to_int(self, module: &str, function: &str) -> Answer<'py> {
        let py = self.other.py();
        let Some(int) = self.as_int()? else { return Ok(not_implemented(py)) };
        let arguments = PyTuple::new(py, <[_; 2]>::from(self.in_order(&int, self.other)))?;
        py.import(module)?.call_method1(function, arguments)
    }

    /// The giant as an `int`, if the other operand is a number.
    fn as_int(self) -> PyResult<Option<Bound<'py, PyAny>>> {
        let py = self.other.py();
        if self.other.is_instance_of::<PyFloat>() || self.other.is_instance_of::<PyComplex>() {
            return beside_floats(py, self.giant).map(Some);
        }
        self.is_with_a_number()?.then(|| to_int(py, self.giant)).transpose()
    }

    fn is_with_a_number(self) -> PyResult<bool> {
        self.other.is_instance(&self.other.py().import("numbers")?.getattr("Number")?)
    }

    #[inline]
    fn in_order<T>(self, giant: T, other: T) -> (T, T) {
        if self.is_reflected { (other, giant) } else { (giant, other) }
    }
}

/// An `int` that floats cannot tell from the giant: its equal, or one as far beyond their range.
pub(super) fn beside_floats<'py>(py: Python<'py>, giant: &Giant) -> Answer<'py> {
    if is_word(giant) {
        return to_int(py, giant);
    }
    let stand_in = work::run(py, || {
        if is_short(giant) {
            return Ok(giant.clone());
        }
        Giant::from(giant.checked_sign()? as i8).checked_shl(&FLOAT_BITS.into())
    });
    to_int(py, &stand_in?)
}

/// Giving up the GIL would cost several times what an operation on words does.
#[inline]
pub(super) fn quick_on_words<T: Send>(
    py: Python<'_>,
    left: &Giant,
    right: &Giant,
    operation: impl FnOnce(&Giant, &Giant) -> Result<T, Error> + Send,
) -> PyResult<T> {
    if is_word(left) && is_word(right) {
        return operation(left, right).map_err(|refusal| exception(&refusal.into()));
    }
    work::run(py, || operation(left, right))
}

#[inline]
fn is_word(giant: &Giant) -> bool {
    giant.to_u64().is_some() || giant.to_i64().is_some()
}

fn not_implemented(py: Python<'_>) -> Bound<'_, PyAny> {
    py.NotImplemented().into_bound(py)
}
