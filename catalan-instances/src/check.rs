//! Conditions that several families share. Messages count entries and steps from 1.

use std::cmp::Reverse;

use catalan_core::{Error, Limits};

use crate::Result;

/// Refuses an object whose few large entries stand for more nodes than the limits allow.
pub(crate) fn within_limits(size: usize) -> Result {
    Limits::current().check_nodes("the object", size as u64)
}

/// Checks that the `n` values are the numbers from 1 to `n`, in any order.
pub(crate) fn each_once<'a>(n: usize, values: impl IntoIterator<Item = &'a usize>) -> Result {
    let mut seen = vec![false; n];
    for &value in values {
        ensure!((1..=n).contains(&value), "{value} is outside the range 1 to {n}");
        ensure!(!seen[value - 1], "{value} appears twice");
        seen[value - 1] = true;
    }
    Ok(())
}

pub(crate) fn permutation(entries: &[usize]) -> Result {
    each_once(entries.len(), entries)
}

/// The first pair of neighbours that are not `in_order`, after the latter's number.
pub(crate) fn first_disorder<T: Copy>(
    items: &[T],
    in_order: impl Fn(T, T) -> bool,
) -> Option<(usize, T, T)> {
    let index = items.array_windows().position(|&[a, b]| !in_order(a, b))?;
    Some((index + 2, items[index], items[index + 1]))
}

pub(crate) fn increasing(what: &str, values: &[usize]) -> Result {
    if let Some((_, a, b)) = first_disorder(values, |a, b| a < b) {
        refuse!("{what} must increase, but {b} follows {a}");
    }
    Ok(())
}

/// Checks that the row lengths form a Young diagram.
pub(crate) fn young_diagram(rows: &[usize]) -> Result {
    if let Some((row, ..)) = first_disorder(rows, |above, below| above >= below) {
        refuse!("row {row} is longer than the row above it");
    }
    Ok(())
}

/// Checks that a path, given as its changes of height, ends at height 0 and never goes below.
pub(crate) fn excursion(rises: impl IntoIterator<Item = isize>) -> Result {
    let mut height = 0;
    for (rise, step) in rises.into_iter().zip(1_usize..) {
        height += rise;
        ensure!(height >= 0, "step {step} goes below height 0");
    }
    ensure!(height == 0, "the path ends at height {height}, not 0");
    Ok(())
}

pub(crate) fn dyck(word: &[bool]) -> Result {
    excursion(word.iter().map(|&up| if up { 1 } else { -1 }))
}

/// Checks that no arcs `[a, b]` and `[c, d]` have `a < c < b < d`.
pub(crate) fn noncrossing(what: &str, mut arcs: Vec<[usize; 2]>) -> Result {
    arcs.sort_unstable_by_key(|&[start, end]| (start, Reverse(end)));
    // The arcs that enclose this one are a stack, in the room of those already seen.
    let mut enclosing = 0;
    for index in 0..arcs.len() {
        let [c, d] = arcs[index];
        while enclosing > 0 && arcs[enclosing - 1][1] <= c {
            enclosing -= 1;
        }
        if let Some(&[a, b]) = arcs[..enclosing].last() {
            ensure!(d <= b, "the {what} [{a},{b}] and [{c},{d}] cross");
        }
        arcs[enclosing] = [c, d];
        enclosing += 1;
    }
    Ok(())
}

/// Checks that none of the sorted arcs `[a, b]` and `[c, d]` have `a < c < d < b`.
pub(crate) fn nonnesting(what: &str, arcs: &[[usize; 2]]) -> Result {
    if let Some((_, [a, b], [c, d])) = first_disorder(arcs, |first, next| first[1] <= next[1]) {
        refuse!("the {what} [{a},{b}] and [{c},{d}] nest");
    }
    Ok(())
}

/// Says in which part of an object a fault lies.
pub(crate) fn within(part: &str, outcome: Result) -> Result {
    outcome.map_err(|fault| Error::invalid(format_args!("in {part}, {fault}")))
}

/// Puts a set of sets of numbers in its normal order.
pub(crate) fn sort_sets<S: AsMut<[usize]> + Ord>(sets: &mut [S]) {
    for set in &mut *sets {
        set.as_mut().sort_unstable();
    }
    sets.sort_unstable();
}
