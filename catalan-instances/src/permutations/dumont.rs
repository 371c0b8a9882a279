//! Dumont permutations of the second kind that avoid 3142.

use catalan_core::Error;

use super::{Axis, check_even_length};
use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "dumont-permutations-avoiding-3142",
    definition: "Permutations of 1 to 2n whose entries are less than their places at the even \
        places and at no others, and in which no four entries form the pattern 3142.",
    numbering: "If the first entry is 2k, then entries 3 to 2k, reversed and subtracted from 2k, \
        are L, and the later entries are R, in `U L D R`.",
    eight: "[6,1,3,2,5,4,8,7]",
    pub struct DumontPermutationAvoiding3142 {
        /// The entries.
        entries: Vec<usize>,
    }
}

/// A stretch of the entries that is a Dumont permutation when read along its axes.
///
/// It starts with some `end` and then 1. Unless it holds a 3142 that starts with those two, its
/// first `end` entries are the values up to `end`, and it splits there.
#[derive(Clone, Copy)]
struct Part {
    places: Axis,
    values: Axis,
    length: usize,
}

impl Part {
    fn whole(length: usize) -> Self {
        Self { places: Axis::WHOLE, values: Axis::WHOLE, length }
    }

    fn entry(self, entries: &[usize], place: usize) -> usize {
        self.values.offset_of(entries[self.places.at(place) - 1])
    }

    fn split(self, end: usize) -> [Self; 2] {
        let Self { places, values, length } = self;
        [
            Self { places: places.before(end + 1), values: values.before(end), length: end - 2 },
            Self { places: places.after(end), values: values.after(end), length: length - end },
        ]
    }

    /// Whether the first `end` entries are the values up to `end`. They are distinct, so their
    /// sum tells; `sums` holds the running totals of the whole permutation.
    fn splits_at(self, end: usize, sums: &[u64]) -> bool {
        let boundary = |offset| self.places.at(offset) - usize::from(self.places.backwards);
        let sum = sums[boundary(0)].abs_diff(sums[boundary(end)]);
        2 * sum == end as u64 * (self.values.at(1) + self.values.at(end)) as u64
    }

    /// Names the pattern that keeps this part from splitting at `end`.
    fn fault(self, entries: &[usize], end: usize) -> Error {
        let entry = |place| self.entry(entries, place);
        let high = (1..=end).map(entry).max().unwrap_or(end);
        let low = (end + 1..=self.length).map(entry).min().unwrap_or(end);
        let mut found = [end, 1, high, low].map(|value| self.values.at(value));
        if self.places.backwards {
            found.reverse();
        }
        let [w, x, y, z] = found;
        Error::invalid(format_args!("the entries {w}, {x}, {y}, {z} form the pattern 3142"))
    }
}

impl Bijection for DumontPermutationAvoiding3142 {
    fn check(&self) -> Result {
        check_even_length(&self.entries)?;
        check::permutation(&self.entries)?;
        let mut sums = vec![0];
        for (&entry, i) in self.entries.iter().zip(1_usize..) {
            let even = i.is_multiple_of(2);
            let bound = if even { "below" } else { "at least" };
            ensure!((entry < i) == even, "entry {i} must be {bound} {i}, but is {entry}");
            sums.push(sums[i - 1] + entry as u64);
        }
        let split = |part: Part| {
            if part.length == 0 {
                return Ok(None);
            }
            let end = part.entry(&self.entries, 1);
            if !part.splits_at(end, &sums) {
                return Err(part.fault(&self.entries, end));
            }
            Ok(Some(part.split(end)))
        };
        word::try_unfold(Part::whole(self.entries.len()), split).map(drop)
    }

    fn encode(&self) -> Vec<bool> {
        word::unfold(Part::whole(self.entries.len()), |part| {
            (part.length > 0).then(|| part.split(part.entry(&self.entries, 1)))
        })
    }

    fn decode(word: &[bool]) -> Self {
        let mut entries = vec![0; word.len()];
        word::descend(word, Part::whole(word.len()), |part, left, _| {
            let end = 2 * left + 2;
            entries[part.places.at(1) - 1] = part.values.at(end);
            entries[part.places.at(2) - 1] = part.values.at(1);
            part.split(end)
        });
        Self { entries }
    }
}
