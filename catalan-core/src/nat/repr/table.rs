//! Visits each distinct number of a shared structure once, without recursion.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::compare::Memo;
use super::value::Nat;
use crate::context::memory::Charge;
use crate::error::Error;

/// What a number takes on the stack or in the table, on top of its own memory.
pub(crate) const BYTES_PER_NUMBER: u64 = 48;

/// A map keyed by value. Its comparisons go through the operation's [`Memo`], so that two equal
/// towers built apart are walked once and not at every look-up.
struct Table<V> {
    /// A key whose digest is taken lies at the next free one.
    indices: FxHashMap<u64, usize>,
    /// Kept in order of arrival: freeing them in order of hash would miss the cache every time.
    entries: Vec<(Nat, V)>,
}

impl<V> Table<V> {
    fn get(&self, memo: &mut Memo, key: &Nat) -> Option<&V> {
        let digest = key.digest();
        (0..)
            .map_while(|step| self.indices.get(&digest.wrapping_add(step)))
            .map(|&index| &self.entries[index])
            .find(|(stored, _)| memo.equal(stored, key))
            .map(|(_, value)| value)
    }

    fn insert(&mut self, key: Nat, value: V) {
        let mut digest = key.digest();
        loop {
            if let Entry::Vacant(slot) = self.indices.entry(digest) {
                slot.insert(self.entries.len());
                return self.entries.push((key, value));
            }
            digest = digest.wrapping_add(1);
        }
    }
}

/// A computation on a number from the same computation on its parts, which are smaller numbers.
pub(crate) trait Fold {
    type Value: Clone;

    const OPERATION: &str;

    fn word(&mut self, word: u64) -> Result<Self::Value, Error>;

    /// Appends the parts of a number that is not a word.
    fn parts(&mut self, memo: &mut Memo, number: &Nat, parts: &mut Vec<Nat>) -> Result<(), Error>;

    fn combine(&mut self, number: &Nat, parts: &[Self::Value]) -> Result<Self::Value, Error>;
}

/// A number whose parts are being worked through.
struct Open {
    number: Nat,
    /// The height of the stack of pending parts without this number's.
    pending: usize,
    /// Where its parts' values start.
    values: usize,
}

pub(crate) fn fold<F: Fold>(root: &Nat, folder: &mut F) -> Result<F::Value, Error> {
    if let Some(word) = root.to_u64() {
        return folder.word(word);
    }
    let mut memo = Memo::default();
    let mut table = Table::<F::Value> { indices: FxHashMap::default(), entries: Vec::new() };
    let (mut open, mut pending, mut values) = (Vec::<Open>::new(), Vec::new(), Vec::new());
    let (mut next, mut charge) = (root.clone(), Charge::default());
    loop {
        if let Some(word) = next.to_u64() {
            values.push(folder.word(word)?);
        } else if let Some(value) = open.first().and_then(|_| table.get(&mut memo, &next)) {
            values.push(value.clone());
        } else {
            let start = pending.len();
            folder.parts(&mut memo, &next, &mut pending)?;
            pending[start..].reverse();
            charge.grow(BYTES_PER_NUMBER);
            memo.meter.check(F::OPERATION)?;
            open.push(Open { number: next, pending: start, values: values.len() });
        }
        while let Some(done) = open.pop_if(|top| top.pending == pending.len()) {
            let value = folder.combine(&done.number, &values[done.values..])?;
            if open.is_empty() {
                return Ok(value);
            }
            values.truncate(done.values);
            // With nothing left to visit, nothing can look this up. A plain tower needs no table.
            if !pending.is_empty() {
                table.insert(done.number, value.clone());
            }
            values.push(value);
        }
        match pending.pop() {
            Some(part) => next = part,
            None => return Ok(values.swap_remove(0)),
        }
    }
}
