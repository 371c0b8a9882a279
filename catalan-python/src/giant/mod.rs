//! `Giant`: the methods of `int`, each handed to the library.

mod construct;
mod operators;
mod text;

use catalan_core::{Error, Giant};
use pyo3::basic::CompareOp;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt, PyTuple, PyType};

use self::operators::{Answer, beside_floats, quick_on_words};
use crate::classes::PyGiant;
use crate::integer::{Integer, to_int};
use crate::lazy::Lazy;
use crate::work;

#[pymethods]
impl PyGiant {
    #[new]
    #[pyo3(signature = (*arguments, base=None), text_signature = "(value=0, /, base=None)")]
    fn new(arguments: &Bound<'_, PyTuple>, base: Option<Bound<'_, PyAny>>) -> PyResult<Self> {
        construct::from_arguments(arguments, base).map(Self)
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
        static MODULUS: Lazy<u64> = Lazy::new();
        let modulus = MODULUS
            .get(|| py.import("sys")?.getattr("hash_info")?.getattr("modulus")?.extract())?;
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

    /// An exact expression for people to read, with powers found in its long numbers.
    ///
    /// >>> Giant("5^((3^22146 + 7) / 8)").short()
    /// '5^((3^22146 + 7) / 8)'
    fn short(&self, py: Python<'_>) -> PyResult<String> {
        work::run(py, || self.0.to_short_expression())
    }

    /// The logarithm to base ten, as a float.
    ///
    /// >>> Giant("10^10^100").log10()
    /// 1e+100
    fn log10(&self, py: Python<'_>) -> PyResult<f64> {
        work::run(py, || catalan_calc::log10(&self.0))
    }

    /// The h of 10^^h, as a float that is good to about six decimal places. A fraction f of a level
    /// puts 10^f on top of the tens, so 1 has the height 0, 10 has 1, and 10^10 has 2.
    ///
    /// >>> round(Giant("10^10^100").tower_height(), 5)
    /// 3.30103
    fn tower_height(&self, py: Python<'_>) -> PyResult<f64> {
        work::run(py, || catalan_calc::tower_height(&self.0))
    }

    /// The quotient by a divisor that goes into the number. Raises ValueError on a remainder.
    ///
    /// >>> (Giant("3^^5") - 1).exact_div(2)
    /// Giant('(3^^5 - 1) / 2')
    #[pyo3(signature = (divisor, /))]
    fn exact_div(&self, py: Python<'_>, divisor: Integer) -> PyResult<Self> {
        let Integer(divisor) = divisor;
        let outcome = quick_on_words(py, &self.0, &divisor, |dividend, divisor| {
            let (quotient, remainder) = dividend.checked_div_mod_floor(divisor)?;
            Ok(if remainder.checked_eq(&Giant::ZERO)? { Ok(quotient) } else { Err(remainder) })
        });
        outcome?.map(Self).map_err(|remainder| {
            let left = remainder.to_i64().map_or("a long one".to_owned(), |word| word.to_string());
            PyValueError::new_err(format!("the division leaves a remainder: {left}"))
        })
    }

    /// For a notebook: the expression as a formula, unless it is too long for a page.
    fn _repr_latex_(&self, py: Python<'_>) -> PyResult<Option<String>> {
        Ok(work::run(py, || catalan_calc::latex(&self.0))?.map(|formula| format!("${formula}$")))
    }

    /// For SymPy: the equal Integer.
    fn _sympy_<'py>(slf: &Bound<'py, Self>) -> Answer<'py> {
        slf.py().import("catalan._symbolic")?.call_method1("to_sympy", (slf,))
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

    /// The equal `int`, which is what Decimal compares with. Past 2**20 bits, the number itself.
    #[getter]
    fn numerator<'py>(slf: &Bound<'py, Self>) -> Answer<'py> {
        let (py, Self(giant)) = (slf.py(), slf.get());
        if quick_on_words(py, giant, &Giant::ZERO, |giant, _| Ok(text::is_short(giant)))? {
            return to_int(py, giant);
        }
        Ok(slf.clone().into_any())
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
