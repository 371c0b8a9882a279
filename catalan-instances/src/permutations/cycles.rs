//! Permutations with a condition on their cycles.

use std::iter::successors;

use suffix::SuffixTable;

use super::check_odd_length;
use crate::family::Bijection;
use crate::word::{self, D, U};
use crate::{NoncrossingPartition, Result, check};

/// The cycle of a permutation that starts at `start`.
fn cycle(images: &[usize], start: usize) -> impl Iterator<Item = usize> {
    successors(Some(start), move |&point| Some(images[point - 1]).filter(|&next| next != start))
}

fn count_cycles(images: &[usize]) -> usize {
    let mut seen = vec![false; images.len() + 1];
    let mut count = 0;
    for start in 1..=images.len() {
        if !seen[start] {
            count += 1;
            cycle(images, start).for_each(|point| seen[point] = true);
        }
    }
    count
}

family! {
    name: "one-descent-cycles",
    definition: "Cyclic permutations of 1 to 2n + 1 whose images increase except from place n to \
        place n + 1. The text lists the images.",
    numbering: "Go round the cycle, writing U for a number up to n and D for any other. Rotate \
        until this is a Dyck word followed by a D, and take that word.",
    eight: "[2,7,8,9,1,3,4,5,6]",
    pub struct OneDescentCycle {
        /// The images of 1 to 2n + 1.
        images: Vec<usize>,
    }
}

impl OneDescentCycle {
    /// The cycle through 1, with U for each number up to n. Both halves must increase.
    ///
    /// Following the images would miss the cache at every step. The set of images of the first
    /// half is 32 times smaller, and counting its members below a number gives the preimage.
    fn necklace(&self) -> Vec<bool> {
        let n = self.images.len() / 2;
        let mut blocks = vec![(0_u64, 0); self.images.len().div_ceil(64)];
        for index in self.images[..n].iter().map(|image| image - 1) {
            blocks[index / 64].0 |= 1 << (index % 64);
        }
        let mut total = 0;
        for (bits, before) in &mut blocks {
            *before = total;
            total += bits.count_ones() as usize;
        }
        let mut beads = Vec::with_capacity(self.images.len());
        let mut index = 0;
        while index > 0 || beads.is_empty() {
            let ((bits, before), bit) = (blocks[index / 64], 1 << (index % 64));
            let rank = before + (bits & (bit - 1)).count_ones() as usize;
            let up = bits & bit != 0;
            beads.push(up);
            index = if up { rank } else { n + index - rank };
        }
        beads.reverse();
        beads
    }
}

impl Bijection for OneDescentCycle {
    fn check(&self) -> Result {
        check_odd_length(&self.images)?;
        check::permutation(&self.images)?;
        let (low, high) = self.images.split_at(self.images.len() / 2);
        check::increasing("the images before the middle", low)?;
        check::increasing("the images from the middle on", high)?;
        let (length, all) = (self.necklace().len(), self.images.len());
        ensure!(length == all, "the cycle through 1 visits only {length} of the {all} numbers");
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        word::from_cycle(self.necklace())
    }

    fn decode(word: &[bool]) -> Self {
        // The cycle visits the ranks of the necklace's rotations, sorted with U first. Once the
        // necklace is at its least rotation, they sort as its suffixes do.
        let mut necklace = [word, &[D]].concat();
        word::rotate_to_least(&mut necklace, U);
        let letters: String = necklace.iter().map(|&up| if up { 'a' } else { 'b' }).collect();
        let suffixes = SuffixTable::new(letters);
        // Moving its last bead to the front turns the k-th rotation that ends in a given bead into
        // the k-th that starts with it.
        let mut images = vec![0; necklace.len()];
        let mut next = [word.len() / 2, 0];
        for (&start, rank) in suffixes.table().iter().zip(1..) {
            let last = (start as usize).checked_sub(1).map_or(D, |index| necklace[index]);
            let slot = &mut next[usize::from(last)];
            images[*slot] = rank;
            *slot += 1;
        }
        Self { images }
    }
}

family! {
    name: "kreweras-pairs",
    definition: "Two permutations of 1 to n that, applied in turn, move each number on by one \
        and n back to 1, and that have n + 1 cycles in all (none for n = 0). \
        The text is `[first,second]`, each as its images.",
    numbering: "As the noncrossing partition whose blocks are the cycles of the first.",
    eight: "[[3,2,1,4],[4,3,2,1]]",
    pub struct KrewerasPair {
        /// The images of 1 to n under the permutation that is applied first.
        first: Vec<usize>,
        /// The images of 1 to n under the permutation that is applied second.
        second: Vec<usize>,
    }
}

impl Bijection for KrewerasPair {
    fn check(&self) -> Result {
        let (n, other) = (self.first.len(), self.second.len());
        ensure!(n == other, "the permutations differ in length: {n} and {other}");
        check::within("the first permutation", check::permutation(&self.first))?;
        check::within("the second permutation", check::permutation(&self.second))?;
        for (&halfway, i) in self.first.iter().zip(1..) {
            let (image, next) = (self.second[halfway - 1], i % n + 1);
            ensure!(image == next, "the product sends {i} to {image}, not to {next}");
        }
        let cycles = count_cycles(&self.first) + count_cycles(&self.second);
        ensure!(n == 0 || cycles == n + 1, "there are {cycles} cycles in all, not {}", n + 1);
        Ok(())
    }

    fn encode(&self) -> Vec<bool> {
        // Each cycle runs upwards, so only its greatest member is not sent higher.
        word::from_runs(self.first.iter().zip(1..).map(|(&image, point)| {
            [1, if image <= point { cycle(&self.first, point).count() } else { 0 }]
        }))
    }

    fn decode(word: &[bool]) -> Self {
        let n = word.len() / 2;
        let (mut first, mut second) = (vec![0; n], vec![0; n]);
        NoncrossingPartition::for_each_block(word, |block| {
            for (&point, &image) in block.iter().zip(block.iter().cycle().skip(1)) {
                first[point - 1] = image;
                second[image - 1] = point % n + 1;
            }
        });
        Self { first, second }
    }
}
