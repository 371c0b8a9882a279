//! The first-return split `U L D R`, applied all the way down without recursion.

use std::convert::Infallible;

use super::{D, U};

/// Visits every split of a word, each before those of its L and then those of its R.
///
/// `visit` gets a state and the sizes of L and R, and returns the states for L and R.
pub(crate) fn descend<S>(
    word: &[bool],
    whole: S,
    mut visit: impl FnMut(S, usize, usize) -> [S; 2],
) {
    let mut pending = vec![(whole, word.len() / 2)];
    for left in left_sizes(word) {
        let (state, size) = pending.pop().expect("each U starts a non-empty part");
        let right = size - 1 - left;
        let [left_state, right_state] = visit(state, left, right);
        let parts = [(right_state, right), (left_state, left)];
        pending.extend(parts.into_iter().filter(|part| part.1 > 0));
    }
}

/// The size of L in every split, in the order of the U steps.
pub(crate) fn left_sizes(word: &[bool]) -> Vec<usize> {
    let mut sizes = Vec::with_capacity(word.len() / 2);
    // Until its pair closes, an entry holds the index of the pair around it.
    let mut innermost = 0;
    for &up in word {
        if up {
            sizes.push(innermost);
            innermost = sizes.len() - 1;
        } else {
            let inside = sizes.len() - innermost - 1;
            innermost = std::mem::replace(&mut sizes[innermost], inside);
        }
    }
    sizes
}

/// Builds a word from the top, given a function that splits a part into its L and R, or returns
/// `None` if the part is empty.
pub(crate) fn unfold<P: Clone>(whole: P, mut split: impl FnMut(P) -> Option<[P; 2]>) -> Vec<bool> {
    let Ok(word) = try_unfold(whole, |part| Ok::<_, Infallible>(split(part)));
    word
}

/// Like [`unfold`], for a split that may find a fault.
pub(crate) fn try_unfold<P: Clone, E>(
    whole: P,
    mut split: impl FnMut(P) -> Result<Option<[P; 2]>, E>,
) -> Result<Vec<bool>, E> {
    let mut word = Vec::new();
    // An empty R is only a D that is owed, so a tall word needs no tall stack.
    let (mut rights, mut owed) = (Vec::new(), 0);
    let mut part = whole;
    loop {
        if let Some([left, right]) = split(part)? {
            word.push(U);
            if matches!(split(right.clone()), Ok(None)) {
                owed += 1;
            } else {
                rights.push((right, std::mem::take(&mut owed)));
            }
            part = left;
        } else {
            word.resize(word.len() + owed, D);
            let Some(outer) = rights.pop() else { return Ok(word) };
            word.push(D);
            (part, owed) = outer;
        }
    }
}

/// Sorts intervals that [`descend`] produced: of those with one `start`, the longest came first.
pub(crate) fn sort_preorder<T>(intervals: &mut [T], start: impl Fn(&T) -> usize) {
    intervals.chunk_by_mut(|a, b| start(a) == start(b)).for_each(<[T]>::reverse);
}
