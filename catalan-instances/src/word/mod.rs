//! Readings of a Dyck word that several families share, each with its inverse.
//!
//! A word is a slice of steps, [`U`] or [`D`]. Everything here takes linear time.

mod split;
mod statistics;

pub(crate) use split::{descend, left_sizes, sort_preorder, try_unfold, unfold};
pub(crate) use statistics::*;

pub(crate) const U: bool = true;
pub(crate) const D: bool = false;

/// Each step with the height at which it starts. The word must not go below height 0.
pub(crate) fn with_heights(word: &[bool]) -> impl Iterator<Item = (bool, usize)> {
    word.iter().scan(0, |height, &up| {
        let start = *height;
        *height = if up { start + 1 } else { start - 1 };
        Some((up, start))
    })
}

/// The indices of the steps equal to `step`.
pub(crate) fn indices(word: &[bool], step: bool) -> impl Iterator<Item = usize> {
    word.iter().enumerate().filter(move |&(_, &each)| each == step).map(|(index, _)| index)
}

/// The word of this length that has its U steps at the given indices.
pub(crate) fn with_ups_at(length: usize, ups: impl IntoIterator<Item = usize>) -> Vec<bool> {
    let mut word = vec![D; length];
    for index in ups {
        word[index] = U;
    }
    word
}

/// The indices of each U and of the D that closes it as a bracket, in the order of the U steps.
pub(crate) fn brackets(word: &[bool]) -> Vec<[usize; 2]> {
    let mut pairs: Vec<[usize; 2]> = Vec::with_capacity(word.len() / 2);
    let mut open = Vec::new();
    for (index, &up) in word.iter().enumerate() {
        if up {
            open.push(pairs.len());
            pairs.push([index, index]);
        } else if let Some(pair) = open.pop() {
            pairs[pair][1] = index;
        }
    }
    pairs
}

/// The indices of each U and of the D of the same rank.
pub(crate) fn queued_pairs(word: &[bool]) -> Vec<[usize; 2]> {
    indices(word, U).zip(indices(word, D)).map(Into::into).collect()
}

/// The word between a U and a D.
pub(crate) fn lifted(word: &[bool]) -> Vec<bool> {
    [&[U], word, &[D]].concat()
}

/// The word as seen in a mirror: reversed, with U and D swapped.
pub(crate) fn mirrored(word: &[bool]) -> impl Iterator<Item = bool> {
    word.iter().rev().map(|&up| !up)
}

/// The greatest height that the word reaches.
pub(crate) fn height(word: &[bool]) -> usize {
    with_heights(word).map(|(_, height)| height).max().unwrap_or(0)
}

/// The index of the D that first comes back to height 0.
pub(crate) fn first_return(word: &[bool]) -> Option<usize> {
    with_heights(word).position(|step| step == (D, 1))
}

/// The sizes at which the bounce path is at height 0, from that of the word down to 0.
pub(crate) fn bounces(word: &[bool]) -> impl Iterator<Item = usize> {
    // The bounce from size j lands at the number of D steps before the j-th U.
    let mut rises =
        (0..word.len()).rev().filter(|&index| word[index]).zip((0..word.len() / 2).rev());
    std::iter::successors(Some(word.len() / 2), move |&size| {
        rises.find(|&(_, ups)| ups + 1 == size).map(|(index, ups)| index - ups)
    })
}

/// The cycle lemma: of n steps U and n + 1 steps D, exactly one rotation is a Dyck word followed
/// by D. Returns that Dyck word.
pub(crate) fn from_cycle(mut cycle: Vec<bool>) -> Vec<bool> {
    let (mut height, mut lowest, mut cut) = (0_isize, 0, 0);
    for (index, &up) in cycle.iter().enumerate() {
        height += if up { 1 } else { -1 };
        if height < lowest {
            (lowest, cut) = (height, index + 1);
        }
    }
    cycle.rotate_left(cut);
    cycle.pop();
    cycle
}

/// Rotates a cycle to its least form, where `first` sorts before the other step.
pub(crate) fn rotate_to_least(cycle: &mut [bool], first: bool) {
    let length = cycle.len();
    let at = |index: usize| cycle[if index < length { index } else { index - length }];
    // Two starts race. A mismatch after `matched` steps rules out that many starts past the loser.
    let (mut leader, mut rival, mut matched) = (0, 1, 0);
    while rival < length && matched < length {
        if at(leader + matched) == at(rival + matched) {
            matched += 1;
            continue;
        }
        if at(leader + matched) == first {
            rival += matched + 1;
        } else {
            leader = rival.max(leader + matched + 1);
            rival = leader + 1;
        }
        matched = 0;
    }
    cycle.rotate_left(leader);
}
