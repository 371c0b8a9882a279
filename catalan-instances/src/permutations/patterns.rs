//! Linear-time searches for the six patterns of length 3.

use crate::{Result, check};

/// A pattern, as the image of 231 or 321 under reversing the entries and flipping their order.
#[derive(Clone, Copy)]
pub(super) struct Pattern {
    name: u16,
    find: fn(&[usize]) -> Option<[usize; 3]>,
    reverse: bool,
    flip: bool,
}

impl Pattern {
    pub(super) const P123: Self = Self { name: 123, reverse: true, ..Self::P321 };
    pub(super) const P132: Self = Self { name: 132, reverse: true, ..Self::P231 };
    pub(super) const P213: Self = Self { name: 213, flip: true, ..Self::P231 };
    pub(super) const P231: Self = Self { name: 231, find: find_231, ..Self::P321 };
    pub(super) const P312: Self = Self { name: 312, reverse: true, ..Self::P213 };
    pub(super) const P321: Self = Self { name: 321, find: find_321, reverse: false, flip: false };

    /// Checks that the entries are a permutation without this pattern.
    pub(super) fn check_avoided_by(self, entries: &[usize]) -> Result {
        check::permutation(entries)?;
        let mut image = entries.to_vec();
        self.reflect(&mut image, entries.len());
        let Some(mut found) = (self.find)(&image) else { return Ok(()) };
        self.reflect(&mut found, entries.len());
        let [x, y, z] = found;
        refuse!("the entries {x}, {y}, {z} form the pattern {}", self.name);
    }

    /// Applies the symmetry, which is its own inverse, to values from 1 to `n`.
    fn reflect(self, values: &mut [usize], n: usize) {
        if self.reverse {
            values.reverse();
        }
        if self.flip {
            for value in values {
                *value = n + 1 - *value;
            }
        }
    }
}

fn find_231(entries: &[usize]) -> Option<[usize; 3]> {
    let mut unsurpassed = Vec::new();
    // Of the rising pairs so far, the one that starts highest.
    let mut rise: Option<[usize; 2]> = None;
    for &entry in entries {
        if let Some([x, y]) = rise.filter(|&[x, _]| entry < x) {
            return Some([x, y, entry]);
        }
        while let Some(smaller) = unsurpassed.pop_if(|top| *top < entry) {
            rise = Some([smaller, entry]);
        }
        unsurpassed.push(entry);
    }
    None
}

fn find_321(entries: &[usize]) -> Option<[usize; 3]> {
    let mut greatest = 0;
    // Of the falling pairs so far, the one that ends highest.
    let mut fall: Option<[usize; 2]> = None;
    for &entry in entries {
        match fall {
            Some([x, y]) if entry < y => return Some([x, y, entry]),
            _ if entry < greatest => fall = Some([greatest, entry]),
            _ => greatest = entry,
        }
    }
    None
}
