//! Counts the nodes of a number's tree without building it.
//!
//! The distinct subtrees are taken from the tallest down, each with the number of times that it
//! occurs, so only a frontier is ever held.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use crate::context::limits::Limits;
use crate::context::memory;
use crate::dense::word;
use crate::error::Error;
use crate::nat::Nat;
use crate::nat::ops::runs::{Child, for_each_run};
use crate::nat::repr::compare::Memo;
use crate::nat::repr::table::BYTES_PER_NUMBER;
use crate::nat::repr::value::{NODE_BYTES, Sparse};
use crate::nat::repr::weight::{Budget, Weight};

/// The cost of a tall number's tree is compared over stretches of this many levels.
const STRETCH: u64 = 1 << 8;

/// A tower lower than this is quicker to go through than to foresee.
const TALL: u64 = 1 << 14;

/// The tree sizes of the numbers below 64, which are the children of any word.
const SMALL_SIZES: [u8; 64] = {
    let (mut sizes, mut number) = ([0; 64], 1usize);
    while number < 64 {
        let run = if number % 2 == 0 { number.trailing_zeros() } else { number.trailing_ones() };
        sizes[number] = 1 + sizes[run as usize - 1] + sizes[number >> run];
        number += 1;
    }
    sizes
};

#[inline]
fn word_size(word: u64) -> u64 {
    if word < 64 {
        return SMALL_SIZES[word::index(word)].into();
    }
    let mut size = 0;
    for_each_run([word], |child| size += 1 + u64::from(SMALL_SIZES[word::index(child)]));
    size
}

fn flat_size(number: &Nat) -> u64 {
    number.to_u64().map_or_else(|| own_nodes(number, &[]), word_size)
}

/// The nodes that are not inside the children `between` terms.
fn own_nodes(number: &Nat, between: &[Nat]) -> u64 {
    let mut nodes = 0;
    number.for_each_child(between, |child| match child {
        Child::Inner(run) => nodes += 1 + word_size(run),
        Child::Between(_) => nodes += 1,
    });
    nodes
}

pub(super) fn size(number: &Nat) -> Result<Nat, Error> {
    if number.as_sparse().is_none() {
        return Ok(Nat::word(flat_size(number)));
    }
    let mut census = Census::new(number, "the catsize");
    while let Some(height) = census.step()? {
        if let Some(outlook) = census.outlook(height) {
            census.budget.foresee(outlook.weight)?;
        }
    }
    Ok(census.size)
}

/// Refuses a tall number whose graph can be seen from its top levels to be past the limits.
pub(super) fn foresee_graph(number: &Nat) -> Result<(), Error> {
    const OPERATION: &str = "the tree";
    let Some(top) = number.as_sparse().map(Sparse::height).filter(|&top| top > TALL) else {
        return Ok(());
    };
    let mut census = Census::new(number, OPERATION);
    while let Some(height) = census.step()?.filter(|&height| height + 8 * STRETCH > top) {
        if let Some(Cost { weight, subtrees, children }) = census.outlook(height) {
            census.budget.foresee(weight)?;
            Limits::current().check_nodes(OPERATION, children)?;
            let bytes = subtrees.saturating_mul(NODE_BYTES + BYTES_PER_NUMBER);
            return memory::reserve(OPERATION, bytes.saturating_add(weight.bytes() / 2));
        }
    }
    Ok(())
}

/// A sparse number that is still to be looked into. Equal ones leave the heap one after the other.
struct Subtree {
    /// The height, then the digest.
    key: (u64, u64),
    number: Nat,
    occurrences: Nat,
}

impl Subtree {
    fn new(number: &Nat, occurrences: &Nat) -> Option<Self> {
        let key = number.as_sparse().map(|sparse| (sparse.height(), sparse.digest))?;
        Some(Self { key, number: number.clone(), occurrences: occurrences.clone() })
    }
}

impl Ord for Subtree {
    fn cmp(&self, other: &Self) -> Ordering {
        self.key.cmp(&other.key)
    }
}

impl PartialOrd for Subtree {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Subtree {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}

impl Eq for Subtree {}

/// What it takes to go through some levels.
#[derive(Clone, Copy, Default, PartialEq)]
struct Cost {
    weight: Weight,
    subtrees: u64,
    children: u64,
}

struct Census {
    frontier: BinaryHeap<Subtree>,
    size: Nat,
    between: Vec<Nat>,
    memo: Memo,
    budget: Budget,
    /// The stretch that is being gone through, its cost so far, and that of the one before.
    stretch: u64,
    costs: [Cost; 2],
    /// The lowest giant position met in this stretch, or 0 if one was not a tower of twos.
    floor: u64,
}

impl Census {
    fn new(number: &Nat, operation: &'static str) -> Self {
        let mut census = Self {
            frontier: BinaryHeap::new(),
            size: Nat::ZERO,
            between: Vec::new(),
            memo: Memo::default(),
            budget: Budget::new(operation),
            stretch: u64::MAX,
            costs: Default::default(),
            floor: 0,
        };
        census.frontier.extend(Subtree::new(number, &Nat::ONE));
        census
    }

    /// Looks into the tallest subtree. Returns the height of the next, if there is one.
    fn step(&mut self) -> Result<Option<u64>, Error> {
        let Some(Subtree { key, number, mut occurrences }) = self.frontier.pop() else {
            return Ok(None);
        };
        while let Some(next) = self.frontier.peek_mut()
            && next.key == key
            && self.memo.equal(&next.number, &number)
        {
            occurrences = occurrences.checked_add(&PeekMut::pop(next).occurrences)?;
        }
        self.budget.spend(Weight { terms: 1, bits: Weight::of(&occurrences).bits })?;
        self.between.clear();
        number.children_between(&mut self.memo, &mut self.between, &mut self.budget)?;
        let mut nodes = own_nodes(&number, &self.between);
        for child in &self.between {
            match Subtree::new(child, &occurrences) {
                Some(subtree) => self.frontier.push(subtree),
                None => nodes += flat_size(child),
            }
        }
        self.size = self.size.checked_add(&occurrences.checked_mul(&Nat::word(nodes))?)?;
        if key.0 > TALL {
            self.note_cost(&number);
        }
        Ok(self.frontier.peek().map(|next| next.key.0))
    }

    fn note_cost(&mut self, number: &Nat) {
        let [cost, _] = &mut self.costs;
        let own = Weight { terms: 1, bits: 0 };
        cost.weight =
            self.between.iter().fold(cost.weight + own, |sum, part| sum + Weight::of(part));
        cost.subtrees += 1;
        number.for_each_child(&self.between, |_| cost.children += 1);
        for giant in number.terms().iter().filter_map(|term| term.position.as_sparse()) {
            self.floor = self.floor.min(if giant.is_tower { giant.height() } else { 0 });
        }
    }

    /// The least cost of what is left, at the end of a stretch that cost what the last one did.
    /// Where all positions are towers of twos, each level is like the one above until a tower ends.
    fn outlook(&mut self, height: u64) -> Option<Cost> {
        if std::mem::replace(&mut self.stretch, height / STRETCH) == height / STRETCH {
            return None;
        }
        let [cost, earlier] = self.costs;
        self.costs = [Cost::default(), cost];
        let left = (std::mem::replace(&mut self.floor, u64::MAX) / STRETCH).saturating_sub(2);
        (cost == earlier && cost.subtrees > 0 && left > 0).then(|| Cost {
            weight: cost.weight * left,
            subtrees: cost.subtrees.saturating_mul(left),
            children: cost.children.saturating_mul(left),
        })
    }
}
