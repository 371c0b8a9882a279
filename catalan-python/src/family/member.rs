//! A family's text as Python's lists and strings, and back.
//!
//! The text is JSON, but the module `json` recurses, and trees may be millions of levels deep.

use std::fmt::Write;

use pyo3::exceptions::{PyOverflowError, PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyIterator, PyList, PyString, PyType};

use crate::classes::PyFamily;
use crate::integer::operand;
use crate::scope;

/// No family has more numbers, words and brackets than this for each unit of an object's size.
const ITEMS_PER_NODE: u64 = 6;

/// How many items are converted between two looks for signals.
const SIGNAL_INTERVAL: u64 = 1 << 14;

/// The object whose text the family wrote.
pub(super) fn from_text<'py>(
    family: &Bound<'py, PyFamily>,
    text: &str,
) -> PyResult<Bound<'py, PyAny>> {
    static LIST: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    static STRING: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let py = family.py();
    let member = if let Some(entries) = text.strip_prefix('[') {
        let list = LIST.import(py, "catalan._members", "ListMember")?.call0()?;
        fill(list.cast()?, entries)?;
        list
    } else {
        STRING.import(py, "catalan._members", "StrMember")?.call1((text.trim_matches('"'),))?
    };
    member.setattr(intern!(py, "family"), family)?;
    Ok(member)
}

/// Reads the entries of a list, from the text after its opening bracket.
fn fill(list: &Bound<'_, PyList>, entries: &str) -> PyResult<()> {
    let mut open = vec![list.clone()];
    for (piece, count) in entries.split_inclusive(['[', ']', ',']).zip(1_u64..) {
        let Some(innermost) = open.last() else { break };
        let (entry, mark) = piece.split_at(piece.len() - 1);
        match entry.parse::<u64>() {
            Ok(number) => innermost.append(number)?,
            Err(_) if entry.is_empty() => {}
            Err(_) => innermost.append(entry.trim_matches('"'))?,
        }
        if mark == "[" {
            let inner = PyList::empty(list.py());
            innermost.append(&inner)?;
            open.push(inner);
        } else if mark == "]" {
            open.pop();
        }
        if count.is_multiple_of(SIGNAL_INTERVAL) {
            list.py().check_signals()?;
        }
    }
    Ok(())
}

/// The text of an object, for the family to check. A string is text already.
pub(super) fn to_text(member: &Bound<'_, PyAny>) -> PyResult<String> {
    if let Ok(text) = member.cast::<PyString>() {
        let text = text.to_str()?;
        return Ok(if text.is_empty() { "\"\"" } else { text }.to_owned());
    }
    let max_nodes = scope::current(member.py())?.max_nodes();
    let max_items = ITEMS_PER_NODE * (max_nodes + 2);
    let too_large = || {
        let message = format!("the object is too large: over the limit of {max_nodes} nodes");
        Err(PyOverflowError::new_err(message))
    };
    if member.len().is_ok_and(|length| length as u64 > max_items) {
        return too_large();
    }
    let mut writer = Writer::default();
    writer.write(member.clone())?;
    for count in 1..max_items {
        let Some((_, entries)) = writer.open.last_mut() else { return Ok(writer.text) };
        if let Some(entry) = entries.next() {
            writer.write(entry?)?;
        } else {
            writer.open.pop();
            writer.text.push(']');
        }
        if count.is_multiple_of(SIGNAL_INTERVAL) {
            member.py().check_signals()?;
        }
        if writer.open.len() as u64 > max_nodes + 3 {
            break;
        }
    }
    too_large()
}

#[derive(Default)]
struct Writer<'py> {
    text: String,
    /// The containers on the way to the present entry, each with the rest of its entries.
    open: Vec<(Bound<'py, PyAny>, Bound<'py, PyIterator>)>,
}

impl<'py> Writer<'py> {
    /// Writes a number or a word, or opens a container.
    fn write(&mut self, entry: Bound<'py, PyAny>) -> PyResult<()> {
        if !self.text.is_empty() && !self.text.ends_with('[') {
            self.text.push(',');
        }
        if entry.is_instance_of::<PyList>() {
            return self.enter(entry);
        }
        if let Ok(word) = entry.cast::<PyString>() {
            // A quote inside a word must not end it.
            write!(self.text, "{:?}", word.to_str()?).expect("a string takes any text");
        } else if let Some(number) = operand(&entry)? {
            let out_of_range = || PyValueError::new_err("an entry is negative, or far too large");
            write!(self.text, "{}", number.to_u64().ok_or_else(out_of_range)?)
                .expect("a string takes any text");
        } else {
            self.enter(entry)?;
        }
        Ok(())
    }

    fn enter(&mut self, container: Bound<'py, PyAny>) -> PyResult<()> {
        // Brent's test: a cycle comes back to the container at some depth that is a power of two.
        let anchor = self.open.len().checked_ilog2().map(|log| &self.open[(1 << log) - 1].0);
        if anchor.is_some_and(|anchor| anchor.is(&container)) {
            return Err(PyValueError::new_err("a list contains itself"));
        }
        let entries = container.try_iter().map_err(|error| {
            if !error.is_instance_of::<PyTypeError>(container.py()) {
                return error;
            }
            let found = container.get_type();
            PyTypeError::new_err(format!("objects hold lists, integers and strings, not {found}"))
        })?;
        self.open.push((container, entries));
        self.text.push('[');
        Ok(())
    }
}
