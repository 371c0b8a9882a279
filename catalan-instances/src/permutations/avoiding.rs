//! Permutations that avoid one pattern of length 3.

use super::patterns::Pattern;
use super::{check_alternating, check_odd_length};
use crate::Result;
use crate::family::Bijection;
use crate::word::{self, D, U};

/// The word of the tree that splits the entries at the one that `outranks` all others, and so on
/// within each side.
fn encode_splits(entries: &[usize], outranks: fn(&usize, &usize) -> bool) -> Vec<bool> {
    // An entry's subtree starts just after the nearest earlier entry that outranks it.
    let mut unbeaten: Vec<usize> = Vec::new();
    let starts = entries.iter().enumerate().map(|(index, entry)| {
        while unbeaten.pop_if(|earlier| outranks(entry, &entries[*earlier])).is_some() {}
        let start = unbeaten.last().map_or(0, |earlier| earlier + 1);
        unbeaten.push(index);
        start
    });
    word::from_ascents(&word::tally(entries.len(), starts))
}

/// The inverse of [`encode_splits`]. Given the sizes of the two sides, `stack` says how many
/// values lie below the left side, the splitting entry and the right side.
fn decode_splits(word: &[bool], stack: fn(usize, usize) -> [usize; 3]) -> Vec<usize> {
    let mut entries = vec![0; word.len() / 2];
    word::descend(word, (0, 1), |(start, least), left, right| {
        let [left_least, entry, right_least] = stack(left, right).map(|below| least + below);
        entries[start + left] = entry;
        [(start, left_least), (start + left + 1, right_least)]
    });
    entries
}

fn encode_maxima<'a>(entries: impl ExactSizeIterator<Item = &'a usize>) -> Vec<bool> {
    let mut greatest = 0;
    word::from_ups_before_downs(entries.map(|&entry| {
        greatest = greatest.max(entry);
        greatest
    }))
}

family! {
    name: "permutations-avoiding-123",
    definition: "Permutations of 1 to n in which no three entries, adjacent or not, \
        increase.",
    numbering: "The greatest of the last i entries counts the U steps before the i-th D.",
    eight: "[4,1,3,2]",
    pub struct PermutationAvoiding123 {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for PermutationAvoiding123 {
    fn check(&self) -> Result {
        Pattern::P123.check_avoided_by(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        encode_maxima(self.entries.iter().rev())
    }

    fn decode(word: &[bool]) -> Self {
        let mut entries = PermutationAvoiding321::decode(word).entries;
        entries.reverse();
        Self { entries }
    }
}

family! {
    name: "permutations-avoiding-132",
    definition: "Permutations of 1 to n in which no three entries, adjacent or not, \
        come in the order low, high, middle.",
    numbering: "The entries L before n and R after it give `U L D R`.",
    eight: "[3,2,4,1]",
    pub struct PermutationAvoiding132 {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for PermutationAvoiding132 {
    fn check(&self) -> Result {
        Pattern::P132.check_avoided_by(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        encode_splits(&self.entries, usize::gt)
    }

    fn decode(word: &[bool]) -> Self {
        Self { entries: decode_splits(word, |left, right| [right, left + right, 0]) }
    }
}

family! {
    name: "permutations-avoiding-213",
    definition: "Permutations of 1 to n in which no three entries, adjacent or not, \
        come in the order middle, low, high.",
    numbering: "The entries L before 1 and R after it give `U L D R`.",
    eight: "[3,4,1,2]",
    pub struct PermutationAvoiding213 {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for PermutationAvoiding213 {
    fn check(&self) -> Result {
        Pattern::P213.check_avoided_by(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        encode_splits(&self.entries, usize::lt)
    }

    fn decode(word: &[bool]) -> Self {
        Self { entries: decode_splits(word, |_, right| [right + 1, 0, 1]) }
    }
}

family! {
    name: "permutations-avoiding-231",
    definition: "Permutations of 1 to n in which no three entries, adjacent or not, \
        come in the order middle, high, low.",
    numbering: "The entries L before n and R after it give `U L D R`.",
    eight: "[2,1,4,3]",
    pub struct PermutationAvoiding231 {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for PermutationAvoiding231 {
    fn check(&self) -> Result {
        Pattern::P231.check_avoided_by(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        encode_splits(&self.entries, usize::gt)
    }

    fn decode(word: &[bool]) -> Self {
        Self { entries: decode_splits(word, |left, right| [0, left + right, left]) }
    }
}

family! {
    name: "permutations-avoiding-312",
    definition: "Permutations of 1 to n in which no three entries, adjacent or not, \
        come in the order high, low, middle.",
    numbering: "The entries L before 1 and R after it give `U L D R`.",
    eight: "[2,3,1,4]",
    pub struct PermutationAvoiding312 {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for PermutationAvoiding312 {
    fn check(&self) -> Result {
        Pattern::P312.check_avoided_by(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        encode_splits(&self.entries, usize::lt)
    }

    fn decode(word: &[bool]) -> Self {
        Self { entries: decode_splits(word, |left, _| [1, 0, left + 1]) }
    }
}

family! {
    name: "permutations-avoiding-321",
    definition: "Permutations of 1 to n in which no three entries, adjacent or not, \
        decrease.",
    numbering: "The greatest of the first i entries counts the U steps before the i-th D.",
    eight: "[2,3,1,4]",
    pub struct PermutationAvoiding321 {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for PermutationAvoiding321 {
    fn check(&self) -> Result {
        Pattern::P321.check_avoided_by(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        encode_maxima(self.entries.iter())
    }

    fn decode(word: &[bool]) -> Self {
        // The entries that are not new maxima take the remaining values in increasing order.
        let mut is_maximum = vec![false; word.len() / 2 + 1];
        let (mut greatest, mut filler) = (0, 0);
        let entries = word::ups_before_downs(word).map(|maximum| {
            if maximum > greatest {
                greatest = maximum;
                is_maximum[maximum] = true;
                return maximum;
            }
            filler += 1;
            while is_maximum[filler] {
                filler += 1;
            }
            filler
        });
        Self { entries: entries.collect() }
    }
}

family! {
    name: "alternating-permutations-avoiding-132",
    definition: "Permutations of 1 to 2n + 1 that go up and down by turns, starting upwards, and \
        have no three entries in the order low, high, middle.",
    numbering: "A single entry is the empty word. Otherwise the entries L before the greatest and \
        R after it give `U L D R`.",
    eight: "[7,8,5,6,4,9,2,3,1]",
    pub struct AlternatingPermutationAvoiding132 {
        /// The entries.
        entries: Vec<usize>,
    }
}

impl Bijection for AlternatingPermutationAvoiding132 {
    fn check(&self) -> Result {
        check_odd_length(&self.entries)?;
        Pattern::P132.check_avoided_by(&self.entries)?;
        check_alternating(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        let peaks: Vec<_> = self.entries.iter().copied().skip(1).step_by(2).collect();
        encode_splits(&peaks, usize::gt)
    }

    fn decode(word: &[bool]) -> Self {
        // Every leaf of the word's binary tree becomes an entry too.
        let grow = |&up: &bool| -> &[bool] { if up { &[U] } else { &[U, D, D] } };
        let grown: Vec<_> = word.iter().flat_map(grow).chain(&[U, D]).copied().collect();
        Self { entries: PermutationAvoiding132::decode(&grown).entries }
    }
}
