//! The values that Python holds. Their methods are in `giant` and `family`, which need all the rest.

use catalan_core::Giant;
use catalan_instances::Family;
use pyo3::prelude::*;

/// An exact integer, which may be far too large to write down. It stands in for `int`.
///
/// `value` is an integer, any other number that `int()` takes, or an expression in the
/// calculator's language, where `^` is a power, `^^` a tower and `/` rounds down. With a
/// `base`, it is digits, as for `int`.
///
/// >>> x = 10 ** Giant(10) ** 100
/// >>> x + 1 - x, (x - 1) // 9 % 7
/// (Giant(1), Giant(5))
/// >>> Giant("3^^100") > Giant("2^^101")
/// True
#[pyclass(name = "Giant", module = "catalan", frozen)]
pub(crate) struct PyGiant(pub Giant);

/// One of the Catalan families, which have 1, 1, 2, 5, 14, ... objects of size 0, 1, 2, 3, 4, ...
///
/// The name may be in any letter case, with `_` for `-`. Objects come out as lists or strings that
/// draw themselves in a notebook. They go in as those, as any other nested iterables of integers,
/// or as their text, which may be what Sage or another program prints.
///
/// >>> list(Family("triangulations").enumerate(2))
/// [[[0, 1, 2], [0, 2, 3]], [[0, 1, 3], [1, 2, 3]]]
#[pyclass(name = "Family", module = "catalan", frozen, eq)]
#[derive(PartialEq)]
pub(crate) struct PyFamily(pub &'static Family);
