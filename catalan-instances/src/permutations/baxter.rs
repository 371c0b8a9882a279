//! Baxter permutations that alternate, as do their inverses.

use super::{Axis, check_alternating, check_even_length};
use crate::family::Bijection;
use crate::{Result, check, word};

family! {
    name: "doubly-alternating-baxter-permutations",
    definition: "Permutations of 1 to 2n that go up and down by turns, starting upwards, whose \
        inverses do the same, and in which the patterns 2413 and 3142 never occur with their \
        middle two entries adjacent.",
    numbering: "The entries between the first and the greatest, reversed, are L, and those after \
        the greatest are R, in `U L D R`.",
    eight: "[3,5,4,7,6,8,1,2]",
    pub struct DoublyAlternatingBaxterPermutation {
        /// The entries.
        entries: Vec<usize>,
    }
}

/// For each value, the nearest values below and above it among those that come after it in
/// `order`, a permutation of 1 to `n`. Where there is none, 0 or `n + 1`.
fn nearest_later<'a>(n: usize, order: impl Iterator<Item = &'a usize>) -> Vec<[usize; 2]> {
    // A value taken out of a doubly linked list keeps the links it had at that moment.
    let mut links: Vec<_> = (0..n + 2).map(|value| [value.saturating_sub(1), value + 1]).collect();
    for &value in order {
        let [below, above] = links[value];
        links[below][1] = above;
        links[above][0] = below;
    }
    links
}

fn check_baxter(entries: &[usize]) -> Result {
    let later = nearest_later(entries.len(), entries.iter());
    let earlier = nearest_later(entries.len(), entries.iter().rev());
    for &[x, y] in entries.array_windows() {
        // The outer entries with the best chance are those nearest in value to y and to x.
        let (w, z, pattern) = if x > y {
            (earlier[y][1], later[x][0], 2413)
        } else {
            (earlier[y][0], later[x][1], 3142)
        };
        ensure!(
            if x > y { w > z } else { w < z },
            "the entries {w}, {x}, {y}, {z} form the pattern {pattern}, with {x} next to {y}"
        );
    }
    Ok(())
}

impl Bijection for DoublyAlternatingBaxterPermutation {
    fn check(&self) -> Result {
        check_even_length(&self.entries)?;
        check::permutation(&self.entries)?;
        check_alternating(&self.entries)?;
        let mut inverse = vec![0; self.entries.len()];
        for (&entry, place) in self.entries.iter().zip(1..) {
            inverse[entry - 1] = place;
        }
        check::within("the inverse", check_alternating(&inverse))?;
        drop(inverse);
        check_baxter(&self.entries)
    }

    fn encode(&self) -> Vec<bool> {
        word::unfold((Axis::WHOLE, 1, self.entries.len() / 2), |(places, least, size)| {
            if size == 0 {
                return None;
            }
            let first = self.entries[places.at(1) - 1];
            let right = (first - least) / 2;
            let left = size - 1 - right;
            let end = 2 * left + 2;
            Some([(places.before(end), first + 1, left), (places.after(end), least, right)])
        })
    }

    fn decode(word: &[bool]) -> Self {
        let mut entries = vec![0; word.len()];
        word::descend(word, (Axis::WHOLE, 1), |(places, least), left, right| {
            let (first, end) = (least + 2 * right, 2 * left + 2);
            entries[places.at(1) - 1] = first;
            entries[places.at(end) - 1] = first + end - 1;
            [(places.before(end), first + 1), (places.after(end), least)]
        });
        Self { entries }
    }
}
