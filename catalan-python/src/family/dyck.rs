//! The methods of `Family` for statistics, maps and the Tamari order.

use std::cmp::Ordering;
use std::str::FromStr;

use catalan_core::{Error, Limits};
use catalan_instances::DyckPath;
use catalan_instances::dyck::{self, Map, Statistic, Tamari};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyString, PyTuple};

use crate::classes::PyFamily;
use crate::error::exception;
use crate::integer::Count;
use crate::work;

pub(super) type Object<'py> = Bound<'py, PyAny>;
pub(super) type Objects<'py> = PyResult<Vec<Object<'py>>>;

pub(super) fn statistics(py: Python<'_>) -> PyResult<Bound<'_, PyDict>> {
    Statistic::all().iter().map(|each| (each.name(), each.definition())).into_py_dict(py)
}

pub(super) fn maps(py: Python<'_>) -> PyResult<Bound<'_, PyDict>> {
    Map::all().iter().map(|each| (each.name(), each.definition())).into_py_dict(py)
}

pub(super) fn statistic(family: &PyFamily, name: &str, member: &Object<'_>) -> PyResult<u64> {
    let statistic: Statistic = named(name)?;
    family.with_path(member, |path| statistic.of(&path))
}

pub(super) fn distribution<'py>(names: &Object<'py>, size: Count) -> PyResult<Bound<'py, PyDict>> {
    let py = names.py();
    let is_single = names.is_instance_of::<PyString>();
    let names: Vec<String> = if is_single { vec![names.extract()?] } else { names.extract()? };
    let statistics = names.iter().map(|name| named(name)).collect::<PyResult<Vec<_>>>()?;
    let counts = PyDict::new(py);
    for (values, count) in work::run(py, || dyck::distribution(&statistics, size.to_usize()))? {
        if is_single {
            counts.set_item(values[0], count)?;
        } else {
            counts.set_item(PyTuple::new(py, values)?, count)?;
        }
    }
    Ok(counts)
}

pub(super) fn map<'py>(
    family: &Bound<'py, PyFamily>,
    name: &str,
    member: &Object<'py>,
) -> PyResult<Object<'py>> {
    let map: Map = named(name)?;
    let image = family.get().with_path(member, |path| map.apply(&path))?;
    PyFamily::make(family, || Ok(image))
}

pub(super) fn orbit<'py>(
    family: &Bound<'py, PyFamily>,
    name: &str,
    member: &Object<'py>,
) -> Objects<'py> {
    let map: Map = named(name)?;
    related(family, member, |path| map.orbit(&path))
}

pub(super) fn tamari_le(
    family: &PyFamily,
    low: &Object<'_>,
    high: &Object<'_>,
    on: &str,
) -> PyResult<bool> {
    let (order, low) = (order(on)?, family.with_path(low, Ok::<_, Error>)?);
    Ok(family.with_path(high, |high| order.compare(&low, &high))?.is_some_and(Ordering::is_le))
}

pub(super) fn upper_covers<'py>(
    family: &Bound<'py, PyFamily>,
    member: &Object<'py>,
    on: &str,
) -> Objects<'py> {
    let order = order(on)?;
    related(family, member, |path| within_limits(order.upper_covers(&path)?))
}

pub(super) fn lower_covers<'py>(
    family: &Bound<'py, PyFamily>,
    member: &Object<'py>,
    on: &str,
) -> Objects<'py> {
    let order = order(on)?;
    related(family, member, |path| within_limits(order.lower_covers(&path)?))
}

fn named<T: FromStr<Err = Error>>(name: &str) -> PyResult<T> {
    name.parse().map_err(|error: Error| exception(&error.into()))
}

fn order(on: &str) -> PyResult<Tamari> {
    match on {
        "trees" => Ok(Tamari::Trees),
        "paths" => Ok(Tamari::Paths),
        _ => Err(PyValueError::new_err(r#"the Tamari order is on "trees" or on "paths""#)),
    }
}

/// The family's objects for the paths that `find` gives for a member's.
fn related<'py>(
    family: &Bound<'py, PyFamily>,
    member: &Object<'py>,
    find: impl FnOnce(DyckPath) -> Result<Vec<DyckPath>, Error> + Send,
) -> Objects<'py> {
    let make = |path| {
        family.py().check_signals()?;
        PyFamily::make(family, || Ok(path))
    };
    family.get().with_path(member, find)?.into_iter().map(make).collect()
}

/// A list of covers may have as many nodes as the square of the size.
fn within_limits(
    covers: impl Iterator<Item = Result<DyckPath, Error>>,
) -> Result<Vec<DyckPath>, Error> {
    let mut nodes = 0;
    let mut count = |cover: DyckPath| {
        nodes += cover.steps().len() as u64 / 2;
        Limits::current().check_nodes("the list of covers so far", nodes).map(|()| cover)
    };
    covers.map(|cover| count(cover?)).collect()
}
