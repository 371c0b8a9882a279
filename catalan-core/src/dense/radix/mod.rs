//! Digits in and out.
//!
//! The digits are halved over and over, down to leaves of a few limbs. All the splits of one level
//! are by one power of the radix, which is prepared once. Its factors of two are left to shifts.

mod read;
mod write;

use super::product::REPORTED;
use super::{Int, word};
use crate::context::watch;
use crate::error::Error;

struct Radix {
    value: u64,
    /// The most digits that always fit a word, and the radix to that power.
    group: usize,
    base: u64,
}

impl Radix {
    fn new(radix: u32) -> Self {
        let radix = u64::from(radix);
        let group = u64::MAX.ilog(radix);
        Self { value: radix, group: group as usize, base: radix.pow(group) }
    }

    /// The digits in a leaf of at most `limbs`, and how many times that is doubled to reach `digits`.
    fn leaves(&self, digits: usize, limbs: usize) -> (usize, u32) {
        let levels = digits.div_ceil(limbs * self.group).next_power_of_two().ilog2();
        (digits.div_ceil(1 << levels), levels)
    }

    /// The radix to the power `leaf`, twice that, and so on.
    fn powers(&self, leaf: usize, levels: u32) -> Result<Vec<Power>, Error> {
        let twos = self.value.trailing_zeros();
        let mut powers: Vec<Power> = Vec::new();
        for level in 0..levels {
            let odd = match powers.last() {
                Some(Power { odd, .. }) => odd.times(odd)?,
                None => Int::from(self.value >> twos).pow(leaf as u64)?,
            };
            powers.push(Power { odd, twos: (u64::from(twos) * leaf as u64) << level });
        }
        Ok(powers)
    }
}

/// `odd * 2^twos`.
struct Power {
    odd: Int,
    twos: u64,
}

impl Power {
    fn bits(&self) -> u64 {
        self.odd.bits() + self.twos
    }

    fn limbs(&self) -> usize {
        word::index(self.bits().div_ceil(64))
    }
}

/// Reports one piece in every so many, when a number of `limbs` is in `count` pieces.
fn report(operation: &'static str, index: usize, count: usize, limbs: usize) -> Result<(), Error> {
    if limbs > REPORTED && index.is_multiple_of(count.div_ceil(limbs / REPORTED)) {
        watch::tick(operation)?;
    }
    Ok(())
}
