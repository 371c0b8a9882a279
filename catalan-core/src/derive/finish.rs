//! Runs the function that `finish = path` names.

use std::any::type_name;
use std::cell::RefCell;

use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::family::shape::Shape;

thread_local! {
    /// The types whose `finish` is running. By name, as a `TypeId` needs `'static`.
    static RUNNING: RefCell<Vec<&'static str>> = const { RefCell::new(Vec::new()) };
}

/// Gives `value` nodes of its own, and then to the user's function.
///
/// Values of the same type that the function itself makes, as `mem::take` does, are left
/// unfinished: it would otherwise call itself without end.
///
/// # Errors
/// If its nodes are shared, and too many to copy.
pub fn finish<T: Catalan>(value: &mut T, function: fn(&mut T)) -> Result<(), Error> {
    let Some(_running) = Running::begin(type_name::<T>()) else { return Ok(()) };
    let shape = T::shape();
    shape.isolate(value).inspect_err(|_| shape.dismantle(value))?;
    shape.finish_inner(value)?;
    function(value);
    Ok(())
}

struct Running;

impl Running {
    fn begin(name: &'static str) -> Option<Self> {
        let is_new = RUNNING.try_with(|names| {
            let mut names = names.borrow_mut();
            (!names.contains(&name)).then(|| names.push(name)).is_some()
        });
        // While a thread ends, the list may be gone already.
        is_new.unwrap_or(true).then(|| Self)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = RUNNING.try_with(|names| names.borrow_mut().pop());
    }
}
