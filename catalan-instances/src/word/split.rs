//! The first-return split `U L D R`, applied all the way down without recursion.

use std::convert::Infallible;

use super::{D, U, brackets};

/// Visits every split of a word, each before those of its L and then those of its R.
///
/// `visit` gets a state and the sizes of L and R, and returns the states for L and R.
pub(crate) fn descend<S>(
    word: &[bool],
    whole: S,
    mut visit: impl FnMut(S, usize, usize) -> [S; 2],
) {
    let mut pending = vec![(whole, word.len() / 2)];
    for [open, close] in brackets(word) {
        let (state, size) = pending.pop().expect("each U starts a non-empty part");
        let left = (close - open) / 2;
        let right = size - 1 - left;
        let [left_state, right_state] = visit(state, left, right);
        let parts = [(right_state, right), (left_state, left)];
        pending.extend(parts.into_iter().filter(|part| part.1 > 0));
    }
}

/// Builds a word from the top, given a function that splits a part into its L and R, or returns
/// `None` if the part is empty.
pub(crate) fn unfold<P>(whole: P, mut split: impl FnMut(P) -> Option<[P; 2]>) -> Vec<bool> {
    let Ok(word) = try_unfold(whole, |part| Ok::<_, Infallible>(split(part)));
    word
}

/// Like [`unfold`], for a split that may find a fault.
pub(crate) fn try_unfold<P, E>(
    whole: P,
    mut split: impl FnMut(P) -> Result<Option<[P; 2]>, E>,
) -> Result<Vec<bool>, E> {
    let mut word = Vec::new();
    let mut rights = Vec::new();
    let mut part = whole;
    loop {
        if let Some([left, right]) = split(part)? {
            word.push(U);
            rights.push(right);
            part = left;
        } else if let Some(right) = rights.pop() {
            word.push(D);
            part = right;
        } else {
            return Ok(word);
        }
    }
}

/// Sorts intervals that [`descend`] produced: of those with one `start`, the longest came first.
pub(crate) fn sort_preorder<T>(intervals: &mut [T], start: impl Fn(&T) -> usize) {
    intervals.chunk_by_mut(|a, b| start(a) == start(b)).for_each(<[T]>::reverse);
}
