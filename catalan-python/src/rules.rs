//! Iterates and explanations, for `_orbits.py` and `_why.py`.

use catalan_calc::{Calculator, Diagnostic, Rule};
use catalan_core::{Error, ErrorKind, Giant, Recurrence};
use pyo3::prelude::*;

use crate::classes::PyGiant;
use crate::integer::Integer;
use crate::work;

/// The depth, the claim and the rule.
type Reason = (usize, String, &'static str);

#[derive(FromPyObject)]
pub(crate) enum Map {
    Text(String),
    Coefficients(Vec<Integer>),
}

/// The last value of an orbit, or the sum of those before it.
#[pyfunction]
#[pyo3(signature = (rule, count, start, is_sum, /))]
pub(crate) fn follow(
    py: Python<'_>,
    rule: Map,
    count: Integer,
    start: Integer,
    is_sum: bool,
) -> PyResult<PyGiant> {
    let (Integer(count), Integer(start)) = (count, start);
    let orbit = || -> Result<Giant, Diagnostic> {
        match (rule, is_sum) {
            (Map::Text(text), false) => text.parse::<Rule>()?.iterate(&count, &start),
            (Map::Text(text), true) => text.parse::<Rule>()?.orbit_sum(&count, &start),
            (Map::Coefficients(numbers), false) => {
                Ok(recurrence(numbers)?.iterate(&count, &start)?)
            }
            (Map::Coefficients(numbers), true) => {
                Ok(recurrence(numbers)?.orbit_sum(&count, &start)?)
            }
        }
    };
    work::run(py, orbit).map(PyGiant)
}

fn recurrence(numbers: Vec<Integer>) -> Result<Recurrence, Error> {
    let numbers: Vec<Giant> = numbers.into_iter().map(|Integer(number)| number).collect();
    match <[Giant; 3]>::try_from(numbers).map_err(<[Giant; 6]>::try_from) {
        Ok([c, r, d]) => Recurrence::affine(c, r, d),
        Err(Ok([c, a, p, q, r, d])) => Recurrence::exponential(c, a, p, q, r, d),
        Err(Err(_)) => Err(Error::new(
            ErrorKind::Domain,
            "the coefficients are (c, r, d) for (c * x + r) / d, or (c, a, p, q, r, d) for (c * a^(p * x + q) + r) / d",
        )),
    }
}

/// The verdict on a comparison unless it is refused, its reasons, and their text.
#[pyfunction]
#[pyo3(signature = (comparison, variables, /))]
pub(crate) fn explain(
    py: Python<'_>,
    comparison: &str,
    variables: Vec<(String, Integer)>,
) -> PyResult<(Option<bool>, Vec<Reason>, String)> {
    let why = work::run(py, || {
        let mut calculator = Calculator::default();
        for (name, Integer(value)) in variables {
            calculator.assign(&name, value.into())?;
        }
        calculator.why(comparison)
    })?;
    let text = why.to_string();
    let reasons = why.reasons.into_iter().map(|reason| (reason.depth, reason.claim, reason.rule));
    Ok((why.verdict.ok(), reasons.collect(), text))
}
