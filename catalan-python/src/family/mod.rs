//! `Family`.

mod dyck;
mod member;
mod stream;

use catalan_calc::{Diagnostic, picture};
use catalan_core::{Arithmetic, Error, ErrorKind, Giant, Nat};
use catalan_instances::{DyckPath, Family};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyType};

use self::dyck::{Object, Objects};
use self::stream::Stream;
use crate::classes::{PyFamily, PyGiant};
use crate::error::exception;
use crate::integer::{Count, Integer, to_int};
use crate::work;

#[pymethods]
impl PyFamily {
    #[new]
    fn new(name: &str) -> PyResult<Self> {
        let spelt = name.to_lowercase().replace('_', "-");
        Family::named(&spelt).map(Self).ok_or_else(|| {
            let names = Family::all().iter().map(|family| -> &str { family.name() });
            let unknown = Diagnostic::new(format!("unknown family `{name}`"));
            exception(&unknown.help("`Family.all()` lists the families").suggest(&spelt, names))
        })
    }

    /// Every family, with those of one kind together.
    ///
    /// >>> len(Family.all())
    /// 63
    #[staticmethod]
    fn all() -> Vec<Self> {
        Family::all().iter().map(Self).collect()
    }

    /// The name, which never changes.
    #[getter]
    fn name(&self) -> &'static str {
        self.0.name()
    }

    /// What the objects of size n are and how they are written, as Markdown.
    #[getter]
    fn definition(&self) -> &'static str {
        self.0.definition()
    }

    /// Which Dyck word, and so which number, each object is, as Markdown.
    #[getter]
    fn numbering(&self) -> &'static str {
        self.0.numbering()
    }

    /// How many objects have this size. It is the same in every family.
    ///
    /// >>> Family("coin-stacks").count(5)
    /// 42
    #[staticmethod]
    fn count(py: Python<'_>, size: Count) -> PyResult<Bound<'_, PyAny>> {
        to_int(py, &work::run(py, || Nat::from(size.get()).catalan())?.into())
    }

    /// An iterator over the objects of a size, in dictionary order of their Dyck words with U first.
    ///
    /// >>> next(Family("permutations-avoiding-321").enumerate(5))
    /// [5, 1, 2, 3, 4]
    fn enumerate(slf: Bound<'_, Self>, size: Count) -> PyResult<Stream> {
        let paths = work::run(slf.py(), || DyckPath::enumerate(size.to_usize()))?;
        Ok(Stream::all(slf.unbind(), paths))
    }

    /// An object of a size, drawn uniformly. It is the first of `samples(size, seed)`.
    ///
    /// >>> Family("noncrossing-partitions").sample(8, seed=1)
    /// [[1, 2, 4, 6], [3], [5], [7], [8]]
    #[pyo3(signature = (size, seed=None))]
    fn sample(
        slf: Bound<'_, Self>,
        size: Count,
        seed: Option<Integer>,
    ) -> PyResult<Option<Bound<'_, PyAny>>> {
        let py = slf.py();
        Self::samples(slf, size, seed)?.__next__(py)
    }

    /// An endless iterator of objects of a size, each drawn uniformly and independently.
    ///
    /// A seed, from 0 to 2**64 - 1, gives the same Dyck words in every family, and the same as the
    /// command `catalan random`. Without one each call differs.
    #[pyo3(signature = (size, seed=None))]
    fn samples(slf: Bound<'_, Self>, size: Count, seed: Option<Integer>) -> PyResult<Stream> {
        let out_of_range = || PyValueError::new_err("a seed must be from 0 to 2**64 - 1");
        let seed = seed.map(|Integer(seed)| seed.to_u64().ok_or_else(out_of_range)).transpose()?;
        Ok(Stream::random(slf.unbind(), size.to_usize(), seed))
    }

    /// The place of an object in `enumerate` of its size, counting from 0.
    ///
    /// >>> Family("dyck-paths").rank("UDUDUD")
    /// 4
    fn rank<'py>(&self, member: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        to_int(member.py(), &self.with_path(member, |path| path.rank())?.into())
    }

    /// The object at a place in `enumerate(size)`, made without the others.
    ///
    /// >>> Family("dyck-paths").unrank(3, 4)
    /// 'UDUDUD'
    fn unrank<'py>(
        slf: &Bound<'py, Self>,
        size: Count,
        rank: Integer,
    ) -> PyResult<Bound<'py, PyAny>> {
        Self::make(slf, move || DyckPath::unrank(size.to_usize(), &natural(&rank.0, "rank")?))
    }

    /// The size of an object.
    ///
    /// >>> Family("frieze-quiddities").size([1, 1, 1])
    /// 1
    fn size(&self, member: &Bound<'_, PyAny>) -> PyResult<usize> {
        self.with_path(member, |path| Ok::<_, Error>(path.steps().len() / 2))
    }

    /// The object in its one standard form. Raises ValueError, with the reason, if it is not a
    /// member. `member in family` only asks. A partition without its zeros needs its `size`.
    ///
    /// >>> Family("noncrossing-partitions").validate([{2}, {3, 1}])
    /// [[1, 3], [2]]
    #[pyo3(signature = (member, size=None))]
    fn validate<'py>(
        slf: &Bound<'py, Self>,
        member: &Bound<'py, PyAny>,
        size: Option<Count>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (Self(family), text) = (slf.get(), member::to_text(member)?);
        Self::make(slf, || DyckPath::new(family.read(&text, size.map(Count::to_usize))?))
    }

    /// The object that has the same number in another family, given as a Family or by its name.
    ///
    /// >>> Family("permutations-avoiding-132").convert([3, 1, 2], to="triangulations")
    /// [[0, 1, 4], [1, 2, 3], [1, 3, 4]]
    fn convert<'py>(
        &self,
        member: &Bound<'py, PyAny>,
        to: &Bound<'py, PyAny>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let to = match to.cast::<PyString>() {
            Ok(name) => Bound::new(to.py(), Self::new(name.to_str()?)?)?,
            Err(_) => to.cast::<Self>()?.clone(),
        };
        let text = member::to_text(member)?;
        Self::make(&to, || DyckPath::new(self.0.read(&text, None)?))
    }

    /// The natural number that an object stands for.
    ///
    /// >>> Family("area-sequences").to_number(range(100)) == Giant("2^^100 - 1")
    /// True
    fn to_number(&self, member: &Bound<'_, PyAny>) -> PyResult<PyGiant> {
        self.with_path(member, |path| path.try_to_nat()).map(|number| PyGiant(number.into()))
    }

    /// The object that stands for a natural number.
    ///
    /// >>> Family("area-sequences").from_number(24)
    /// [0, 1, 1, 0, 1]
    fn from_number<'py>(slf: &Bound<'py, Self>, number: Integer) -> PyResult<Bound<'py, PyAny>> {
        Self::make(slf, move || natural(&number.0, "number")?.try_view())
    }

    /// The picture of an object, as the text of an SVG file. Raises OverflowError past `max_size`,
    /// as a picture may grow with the square of the size.
    #[pyo3(signature = (member, max_size=Count(500)), text_signature = "($self, member, max_size=500)")]
    fn draw(&self, member: &Bound<'_, PyAny>, max_size: Count) -> PyResult<String> {
        self.with_path(member, |path| {
            let (size, max_size) = (path.steps().len() / 2, max_size.to_usize());
            if size > max_size {
                let message = format!("the object has size {size}, and max_size is {max_size}");
                return Err(Error::new(ErrorKind::TooLarge, message).into());
            }
            picture::sheet(&path.try_to_nat()?, &[self.0])
        })
    }

    /// The name and the definition of each statistic.
    #[staticmethod]
    fn statistics(py: Python<'_>) -> PyResult<Bound<'_, PyDict>> {
        dyck::statistics(py)
    }

    /// The name and the definition of each map.
    #[staticmethod]
    fn maps(py: Python<'_>) -> PyResult<Bound<'_, PyDict>> {
        dyck::maps(py)
    }

    /// A statistic of the object's Dyck word. The peaks of a permutation are not those of its entries.
    ///
    /// >>> Family("dyck-paths").statistic("area", [1, 1, 0, 1, 0, 0])
    /// 2
    fn statistic(&self, name: &str, member: &Bound<'_, PyAny>) -> PyResult<u64> {
        dyck::statistic(self, name, member)
    }

    /// How many objects of a size, up to 20, have each value of a statistic, or each tuple of
    /// values of a sequence of statistics. It is the same in every family.
    ///
    /// >>> Family.distribution("peaks", 4)
    /// {1: 1, 2: 6, 3: 6, 4: 1}
    #[staticmethod]
    fn distribution<'py>(names: &Bound<'py, PyAny>, size: Count) -> PyResult<Bound<'py, PyDict>> {
        dyck::distribution(names, size)
    }

    /// The image of an object under a map of its Dyck word.
    ///
    /// >>> Family("noncrossing-partitions").map("kreweras", "{{1, 2}, {3}}")
    /// [[1], [2, 3]]
    fn map<'py>(slf: &Bound<'py, Self>, name: &str, member: &Object<'py>) -> PyResult<Object<'py>> {
        dyck::map(slf, name, member)
    }

    /// The object and its images in turn under a map, up to the first that would repeat.
    ///
    /// >>> Family("area-sequences").orbit("promotion", [0, 0, 0])
    /// [[0, 0, 0], [0, 1, 1]]
    fn orbit<'py>(slf: &Bound<'py, Self>, name: &str, member: &Object<'py>) -> Objects<'py> {
        dyck::orbit(slf, name, member)
    }

    /// Whether `low` is at most `high` in the Tamari order `on` "trees", where going up is a right
    /// rotation, or on "paths", where it swaps a D with the arch after it.
    ///
    /// >>> Family("full-binary-trees").tamari_le("[[., .], .]", "[., [., .]]", on="trees")
    /// True
    fn tamari_le(&self, low: &Object<'_>, high: &Object<'_>, on: &str) -> PyResult<bool> {
        dyck::tamari_le(self, low, high, on)
    }

    /// The objects just above this one in the order of `tamari_le`.
    ///
    /// >>> Family("bracket-vectors").upper_covers([1, 2, 3], on="paths")
    /// [[2, 2, 3], [1, 3, 3]]
    fn upper_covers<'py>(slf: &Bound<'py, Self>, member: &Object<'py>, on: &str) -> Objects<'py> {
        dyck::upper_covers(slf, member, on)
    }

    /// The objects just below this one in the order of `tamari_le`.
    fn lower_covers<'py>(slf: &Bound<'py, Self>, member: &Object<'py>, on: &str) -> Objects<'py> {
        dyck::lower_covers(slf, member, on)
    }

    fn __contains__(&self, member: &Bound<'_, PyAny>) -> PyResult<bool> {
        let py = member.py();
        match self.size(member) {
            Ok(_) => Ok(true),
            Err(error) if error.is_instance_of::<PyValueError>(py) => Ok(false),
            Err(error) if error.is_instance_of::<PyTypeError>(py) => Ok(false),
            Err(error) => Err(error),
        }
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        PyString::new(py, self.0.name()).hash()
    }

    fn __repr__(&self) -> String {
        format!("Family('{}')", self.0.name())
    }

    /// For `pickle` and `copy`: the name.
    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, PyType>, (&'static str,)) {
        (py.get_type::<Self>(), (self.0.name(),))
    }
}

impl PyFamily {
    /// Checks an object and works on its Dyck path.
    fn with_path<T: Send, E: Into<Diagnostic>>(
        &self,
        member: &Bound<'_, PyAny>,
        work: impl FnOnce(DyckPath) -> Result<T, E> + Send,
    ) -> PyResult<T> {
        let text = member::to_text(member)?;
        work::run(member.py(), || -> Result<T, Diagnostic> {
            work(DyckPath::new(self.0.read(&text, None)?)?).map_err(Into::into)
        })
    }

    /// The family's object for the Dyck path that `work` gives.
    fn make<'py>(
        family: &Bound<'py, Self>,
        work: impl FnOnce() -> Result<DyckPath, Error> + Send,
    ) -> PyResult<Bound<'py, PyAny>> {
        let Self(registered) = family.get();
        member::from_text(family, &work::run(family.py(), || registered.format(work()?.steps()))?)
    }
}

/// Says that a refusal is about an argument, and not about the result.
fn natural(giant: &Giant, what: &str) -> Result<Nat, Error> {
    giant.try_to_nat().map_err(|error| {
        Error::new(error.kind(), format_args!("no object has this {what}, as {error}"))
    })
}
