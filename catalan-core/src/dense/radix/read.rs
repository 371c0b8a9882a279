//! From digits to a number.

use super::{Radix, report};
use crate::context::watch;
use crate::dense::int::limbs::Limbs;
use crate::dense::int::{Int, slices};
use crate::dense::product::{Multiplier, REPORTED, reserve_products};
use crate::dense::{parallel, word};
use crate::error::Error;

const OPERATION: &str = "reading digits";

/// Up to this many limbs, Horner's rule is quickest.
const LEAF: usize = 48;

impl Int {
    /// Reads one or more digit values below `radix`, the highest first.
    pub fn from_digits(digits: &[u8], radix: u32) -> Result<Self, Error> {
        if radix.is_power_of_two() {
            return Ok(pack(digits, radix.ilog2()));
        }
        let radix = Radix::new(radix);
        let levels = digits.len().div_ceil(LEAF * radix.group).next_power_of_two().ilog2();
        let leaf = digits.len().div_ceil(1 << levels);
        if levels == 0 {
            return Ok(radix.read(digits));
        }
        let limbs = digits.len() / radix.group;
        reserve_products(OPERATION, limbs as u64, 1)?;
        let is_long = limbs >= parallel::WORTHWHILE;
        // The lowest comes first.
        let mut pieces = vec![Self::default(); 1 << levels];
        parallel::chunks(is_long, &mut pieces, 1, |index, piece| {
            report(OPERATION, index, 1 << levels, limbs)?;
            piece[0] = radix.read(digits.rchunks(leaf).nth(index).unwrap_or_default());
            Ok(())
        })?;
        for (level, power) in (0..).zip(radix.powers(leaf, levels)?) {
            if limbs > REPORTED {
                watch::poll(OPERATION, level, levels.into())?;
            }
            let (twos, count) = (power.twos, pieces.len() >> (level + 1));
            let longest = word::index((power.odd.bits() + twos).div_ceil(64));
            // With one use, there is nothing to gain by preparing.
            let multiplier = Multiplier::new(power.odd, if count > 1 { longest } else { 0 })?;
            parallel::chunks(is_long, &mut pieces, 2 << level, |index, pair| {
                report(OPERATION, index, count, limbs)?;
                let high = multiplier.times(std::mem::take(&mut pair[1 << level]).magnitude())?;
                pair[0] = (high << twos) + &pair[0];
                Ok(())
            })?;
        }
        Ok(pieces.swap_remove(0))
    }
}

impl Radix {
    fn read(&self, digits: &[u8]) -> Int {
        let mut limbs = Limbs::zeroed(digits.len().div_ceil(self.group));
        let slots = &mut *limbs;
        for (filled, group) in digits.rchunks(self.group).rev().enumerate() {
            slots[filled] = slices::scale(&mut slots[..filled], self.base, self.word(group));
        }
        Int::new(false, limbs)
    }

    #[inline]
    fn word(&self, digits: &[u8]) -> u64 {
        let (first, groups) = digits.as_rchunks::<8>();
        let start = first.iter().fold(0, |value, &digit| value * self.value + u64::from(digit));
        let [square, fourth, eighth] = [2, 4, 8].map(|exponent| self.value.pow(exponent));
        groups.iter().fold(start, |value, &group| {
            // Neighbours join in place: bytes to pairs, pairs to fours, and those to one.
            let join = |all: u64, mask: u64, width: u32, factor: u64| {
                (all & mask) * factor + (all >> width & mask)
            };
            let pairs = join(u64::from_le_bytes(group), 0x00ff_00ff_00ff_00ff, 8, self.value);
            let fours = join(pairs, 0x0000_ffff_0000_ffff, 16, square);
            value * eighth + join(fours, 0xffff_ffff, 32, fourth)
        })
    }
}

/// For digits of `width` bits.
fn pack(digits: &[u8], width: u32) -> Int {
    let mut limbs = Limbs::zeroed(word::index(digits.len() as u64 * u64::from(width) / 64 + 1));
    let (slots, mut next, mut pending, mut held) = (&mut *limbs, 0, 0, 0);
    for &digit in digits.iter().rev() {
        pending |= u64::from(digit) << held;
        held += width;
        if held >= 64 {
            held -= 64;
            slots[next] = pending;
            (next, pending) = (next + 1, u64::from(digit) >> (width - held));
        }
    }
    slots[next] = pending;
    Int::new(false, limbs)
}
