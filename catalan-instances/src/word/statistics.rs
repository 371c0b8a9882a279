//! Sequences of counts that determine a Dyck word.

use std::iter::repeat_n;

use super::{D, U, indices, with_heights};

/// The word of size `n` that passes through each point `[ups, downs]`, always rising first.
fn through(n: usize, points: impl IntoIterator<Item = [usize; 2]>) -> Vec<bool> {
    let mut word = Vec::with_capacity(2 * n);
    let mut reached = [0, 0];
    for point in points.into_iter().chain([[n, n]]) {
        word.extend(repeat_n(U, point[0] - reached[0]));
        word.extend(repeat_n(D, point[1] - reached[1]));
        reached = point;
    }
    word
}

/// For each U, the number of D steps before it.
pub(crate) fn downs_before_ups(word: &[bool]) -> impl Iterator<Item = usize> {
    indices(word, U).enumerate().map(|(ups, index)| index - ups)
}

pub(crate) fn from_downs_before_ups(counts: impl ExactSizeIterator<Item = usize>) -> Vec<bool> {
    through(counts.len(), counts.enumerate().map(Into::into))
}

/// For each D, the number of U steps before it.
pub(crate) fn ups_before_downs(word: &[bool]) -> impl Iterator<Item = usize> {
    indices(word, D).enumerate().map(|(downs, index)| index - downs)
}

pub(crate) fn from_ups_before_downs(counts: impl ExactSizeIterator<Item = usize>) -> Vec<bool> {
    through(counts.len(), counts.enumerate().map(|(downs, ups)| [ups, downs + 1]))
}

/// The area sequence: for each U, the height at which it starts.
pub(crate) fn area(word: &[bool]) -> impl Iterator<Item = usize> {
    with_heights(word).filter_map(|(up, height)| up.then_some(height))
}

pub(crate) fn from_area(area: &[usize]) -> Vec<bool> {
    from_downs_before_ups(area.iter().enumerate().map(|(ups, height)| ups - height))
}

/// The pairs `[i, j]`, counted from 1, such that the j-th U comes right after the i-th D.
pub(crate) fn valleys(word: &[bool]) -> impl Iterator<Item = [usize; 2]> {
    let mut previous = 0;
    downs_before_ups(word).zip(1..).filter_map(move |(downs, j)| {
        (downs > std::mem::replace(&mut previous, downs)).then_some([downs, j])
    })
}

/// The valleys must come from left to right.
pub(crate) fn from_valleys(n: usize, valleys: impl IntoIterator<Item = [usize; 2]>) -> Vec<bool> {
    through(n, valleys.into_iter().map(|[i, j]| [j - 1, i]))
}

/// The pairs `[i, j]`, counted from 1, such that the i-th D comes right after the j-th U.
pub(crate) fn peaks(word: &[bool]) -> impl Iterator<Item = [usize; 2]> {
    let mut previous = 0;
    ups_before_downs(word).zip(1..).filter_map(move |(ups, i)| {
        (ups > std::mem::replace(&mut previous, ups)).then_some([i, ups])
    })
}

/// The lengths of each maximal run of U steps and of the run of D steps after it.
pub(crate) fn runs(word: &[bool]) -> impl Iterator<Item = [usize; 2]> {
    let mut lengths = word.chunk_by(PartialEq::eq).map(<[bool]>::len);
    std::iter::from_fn(move || Some([lengths.next()?, lengths.next()?]))
}

pub(crate) fn from_runs(runs: impl IntoIterator<Item = [usize; 2]>) -> Vec<bool> {
    let mut word = Vec::new();
    for [ups, downs] in runs {
        word.extend(repeat_n(U, ups));
        word.extend(repeat_n(D, downs));
    }
    word
}

/// The Łukasiewicz word: for each D, the number of U steps right before it; then a final 0.
pub(crate) fn ascents(word: &[bool]) -> impl Iterator<Item = usize> {
    word.split(|&up| !up).map(<[bool]>::len)
}

pub(crate) fn from_ascents(ascents: &[usize]) -> Vec<bool> {
    let mut word = from_runs(ascents.iter().map(|&ups| [ups, 1]));
    word.pop();
    word
}

/// How often each of `0..=n` occurs among the values.
pub(crate) fn tally(n: usize, values: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut counts = vec![0; n + 1];
    for value in values {
        counts[value] += 1;
    }
    counts
}
