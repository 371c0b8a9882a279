//! `Giant`: the methods of `int`, each handed to the library.

mod operators;
mod text;

use catalan_core::{Error, Giant};
use pyo3::basic::CompareOp;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyDict, PyInt, PyString, PyTuple, PyType};

use self::operators::{Answer, beside_floats, quick_on_words};
use crate::integer::{Integer, operand, to_int};
use crate::work;

/// An exact integer, which may be far too large to write down. It stands in for `int`.
///
/// `value` is an integer, any other number that `int()` takes, or an expression in the
/// calculator's language, where `^` is a power, `^^` a tower and `/` rounds down.
///
/// >>> x = 10 ** Giant(10) ** 100
/// >>> x + 1 - x, (x - 1) // 9 % 7
/// (Giant(1), Giant(5))
/// >>> Giant("3^^100") > Giant("2^^101")
/// True
#[pyclass(name = "Giant", module = "catalan", frozen)]
pub(crate) struct PyGiant(pub Giant);

#[pymethods]
impl PyGiant {
    #[new]
    #[pyo3(signature = (*arguments), text_signature = "(value=0, /)")]
    fn new(arguments: &Bound<'_, PyTuple>) -> PyResult<Self> {
        let py = arguments.py();
        let value = match arguments.len() {
            0 => return Ok(Self(Giant::ZERO)),
            1 => arguments.get_item(0)?,
            _ => return Err(PyTypeError::new_err("Giant() takes at most one argument")),
        };
        if let Some(giant) = operand(&value)? {
            return Ok(Self(giant.into_owned()));
        }
        match value.cast::<PyString>() {
            Ok(text) => text::read(py, text.to_str()?).map(Self),
            Err(_) => Self::from_int(&py.get_type::<PyInt>().call1((value,))?),
        }
    }

    fn __add__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("add", Giant::checked_add)
    }

    fn __radd__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("add", Giant::checked_add)
    }

    fn __sub__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("sub", Giant::checked_sub)
    }

    fn __rsub__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("sub", Giant::checked_sub)
    }

    fn __mul__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("mul", Giant::checked_mul)
    }

    fn __rmul__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("mul", Giant::checked_mul)
    }

    fn __floordiv__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("floordiv", Giant::checked_div_floor)
    }

    fn __rfloordiv__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("floordiv", Giant::checked_div_floor)
    }

    fn __mod__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("mod", Giant::checked_mod_floor)
    }

    fn __rmod__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("mod", Giant::checked_mod_floor)
    }

    fn __and__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("and_", Giant::checked_bitand)
    }

    fn __rand__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("and_", Giant::checked_bitand)
    }

    fn __or__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("or_", Giant::checked_bitor)
    }

    fn __ror__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("or_", Giant::checked_bitor)
    }

    fn __xor__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply("xor", Giant::checked_bitxor)
    }

    fn __rxor__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply("xor", Giant::checked_bitxor)
    }

    fn __lshift__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply_long(Giant::checked_shl)
    }

    fn __rlshift__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply_long(Giant::checked_shl)
    }

    fn __rshift__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).apply_long(Giant::checked_shr)
    }

    fn __rrshift__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).apply_long(Giant::checked_shr)
    }

    fn __divmod__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).divmod()
    }

    fn __rdivmod__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).divmod()
    }

    fn __truediv__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.before(other).true_divide()
    }

    fn __rtruediv__<'py>(&self, other: &Bound<'py, PyAny>) -> Answer<'py> {
        self.after(other).true_divide()
    }

    fn __pow__<'py>(
        &self,
        other: &Bound<'py, PyAny>,
        modulus: Option<&Bound<'py, PyAny>>,
    ) -> Answer<'py> {
        self.before(other).power(modulus)
    }

    fn __rpow__<'py>(
        &self,
        other: &Bound<'py, PyAny>,
        modulus: Option<&Bound<'py, PyAny>>,
    ) -> Answer<'py> {
        self.after(other).power(modulus)
    }

    fn __richcmp__<'py>(&self, other: &Bound<'py, PyAny>, relation: CompareOp) -> Answer<'py> {
        self.before(other).compare(relation)
    }

    fn __neg__(&self, py: Python<'_>) -> PyResult<Self> {
        quick_on_words(py, &Giant::ZERO, &self.0, Giant::checked_sub).map(Self)
    }

    fn __invert__(&self, py: Python<'_>) -> PyResult<Self> {
        quick_on_words(py, &Giant::from(-1), &self.0, Giant::checked_sub).map(Self)
    }

    fn __pos__(slf: Py<Self>) -> Py<Self> {
        slf
    }

    fn __abs__(&self, py: Python<'_>) -> PyResult<Self> {
        self.unary(py, Giant::checked_abs)
    }

    fn __bool__(&self, py: Python<'_>) -> PyResult<bool> {
        quick_on_words(py, &self.0, &Giant::ZERO, Giant::checked_eq).map(|is_zero| !is_zero)
    }

    /// Python's hash of an integer is its remainder, with its own sign, by a fixed prime.
    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        static MODULUS: PyOnceLock<u64> = PyOnceLock::new();
        let modulus = MODULUS.get_or_try_init(py, || {
            py.import("sys")?.getattr("hash_info")?.getattr("modulus")?.extract()
        })?;
        quick_on_words(py, &self.0, &(*modulus).into(), |value, modulus| {
            isize::try_from(value.checked_rem(modulus)?)
        })
    }

    fn __index__<'py>(&self, py: Python<'py>) -> Answer<'py> {
        to_int(py, &self.0)
    }

    fn __int__<'py>(&self, py: Python<'py>) -> Answer<'py> {
        to_int(py, &self.0)
    }

    fn __float__(&self, py: Python<'_>) -> PyResult<f64> {
        beside_floats(py, &self.0)?.extract()
    }

    /// The number itself, or rounded as an `int` is if `ndigits` is negative.
    #[pyo3(signature = (ndigits=None, /))]
    fn __round__(&self, py: Python<'_>, ndigits: Option<i64>) -> PyResult<Self> {
        match ndigits {
            Some(..0) => {
                Self::from_int(&to_int(py, &self.0)?.call_method1("__round__", (ndigits,))?)
            }
            _ => Ok(Self(self.0.clone())),
        }
    }

    /// The number itself.
    fn __trunc__(slf: Py<Self>) -> Py<Self> {
        slf
    }

    /// The number itself.
    fn __floor__(slf: Py<Self>) -> Py<Self> {
        slf
    }

    /// The number itself.
    fn __ceil__(slf: Py<Self>) -> Py<Self> {
        slf
    }

    fn __str__(&self, py: Python<'_>) -> PyResult<String> {
        text::write(py, &self.0)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        text::repr(py, &self.0)
    }

    /// As for `int`. With no type and no grouping, the text is that of `str`.
    #[pyo3(signature = (spec, /))]
    fn __format__<'py>(&self, py: Python<'py>, spec: &str) -> Answer<'py> {
        text::format(py, &self.0, spec)
    }

    /// For `pickle`: an `int` if the bits are all in memory, and else the expression.
    fn __reduce__<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Bound<'py, PyType>, (Bound<'py, PyAny>,))> {
        Ok((py.get_type::<Self>(), (text::stored(py, &self.0)?,)))
    }

    /// The number itself, which is immutable.
    fn __copy__(slf: Py<Self>) -> Py<Self> {
        slf
    }

    /// The number itself, which is immutable.
    #[pyo3(signature = (_memo, /))]
    fn __deepcopy__(slf: Py<Self>, _memo: &Bound<'_, PyAny>) -> Py<Self> {
        slf
    }

    /// The rough size, as text for people.
    ///
    /// >>> Giant("3^^4").approximate()
    /// '1.2580e3638334640024'
    fn approximate(&self, py: Python<'_>) -> PyResult<String> {
        work::run(py, || Ok::<_, Error>(self.0.approximate()))
    }

    /// The number of binary digits of the magnitude. It is a Giant, as it may be one.
    ///
    /// >>> Giant("2^^6").bit_length() == 2**65536 + 1
    /// True
    fn bit_length(&self, py: Python<'_>) -> PyResult<Self> {
        self.unary(py, Giant::bitsize)
    }

    /// The number of ones among the binary digits of the magnitude.
    ///
    /// >>> Giant("2^10^20 - 1").bit_count()
    /// Giant(100000000000000000000)
    fn bit_count(&self, py: Python<'_>) -> PyResult<Self> {
        work::run(py, || self.0.checked_abs()?.try_to_nat().map(|x| Self(x.popcount().into())))
    }

    /// As `int.to_bytes`.
    #[pyo3(signature = (length=1, byteorder="big", *, signed=false))]
    fn to_bytes<'py>(
        &self,
        py: Python<'py>,
        length: isize,
        byteorder: &str,
        signed: bool,
    ) -> Answer<'py> {
        to_int(py, &self.0)?.call_method("to_bytes", (length, byteorder), Some(&sign(py, signed)?))
    }

    /// As `int.from_bytes`.
    #[staticmethod]
    #[pyo3(signature = (bytes, byteorder="big", *, signed=false))]
    fn from_bytes(bytes: &Bound<'_, PyAny>, byteorder: &str, signed: bool) -> PyResult<Self> {
        let (int, keywords) = (bytes.py().get_type::<PyInt>(), sign(bytes.py(), signed)?);
        Self::from_int(&int.call_method("from_bytes", (bytes, byteorder), Some(&keywords))?)
    }

    /// The number itself and 1.
    fn as_integer_ratio(slf: Py<Self>) -> (Py<Self>, u8) {
        (slf, 1)
    }

    /// True, as for `int`.
    #[expect(clippy::unused_self, reason = "it is a method in Python")]
    fn is_integer(&self) -> bool {
        true
    }

    /// The number itself.
    fn conjugate(slf: Py<Self>) -> Py<Self> {
        slf
    }

    /// The number itself.
    #[getter]
    fn real(slf: Py<Self>) -> Py<Self> {
        slf
    }

    /// Zero.
    #[getter]
    #[expect(clippy::unused_self, reason = "it is an attribute in Python")]
    fn imag(&self) -> u8 {
        0
    }

    /// The number itself.
    #[getter]
    fn numerator(slf: Py<Self>) -> Py<Self> {
        slf
    }

    /// One.
    #[getter]
    #[expect(clippy::unused_self, reason = "it is an attribute in Python")]
    fn denominator(&self) -> u8 {
        1
    }
}

impl PyGiant {
    fn from_int(int: &Bound<'_, PyAny>) -> PyResult<Self> {
        int.extract().map(|Integer(giant)| Self(giant))
    }

    fn unary(
        &self,
        py: Python<'_>,
        operation: fn(&Giant) -> Result<Giant, Error>,
    ) -> PyResult<Self> {
        quick_on_words(py, &self.0, &Giant::ZERO, |value, _| operation(value)).map(Self)
    }
}

/// The keyword argument of `int`'s conversions to and from bytes.
fn sign(py: Python<'_>, signed: bool) -> PyResult<Bound<'_, PyDict>> {
    pyo3::types::IntoPyDict::into_py_dict([("signed", signed)], py)
}
