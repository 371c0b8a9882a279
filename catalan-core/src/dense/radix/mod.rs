//! Digits in and out.
//!
//! Either way the digits are halved over and over, down to short leaves. All the splits of one level
//! take a product with one power of the radix, which is transformed once. Its factors of two are
//! left to shifts.

mod fraction;
mod read;
mod write;

use super::Int;
use super::product::REPORTED;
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
        let value = u64::from(radix);
        let group = u64::MAX.ilog(value);
        Self { value, group: group as usize, base: value.pow(group) }
    }

    fn power(&self, exponent: usize) -> Result<Power, Error> {
        let (twos, exponent) = (self.value.trailing_zeros(), exponent as u64);
        Ok(Power {
            odd: Int::from(self.value >> twos).pow(exponent)?,
            twos: u64::from(twos) * exponent,
        })
    }

    /// The radix to the power `leaf`, twice that, and so on.
    fn powers(&self, leaf: usize, levels: u32) -> Result<Vec<Power>, Error> {
        let mut powers: Vec<Power> = Vec::new();
        for _ in 0..levels {
            powers.push(match powers.last() {
                Some(Power { odd, twos }) => Power { odd: odd.times(odd)?, twos: 2 * twos },
                None => self.power(leaf)?,
            });
        }
        Ok(powers)
    }
}

/// `odd * 2^twos`.
struct Power {
    odd: Int,
    twos: u64,
}

/// Reports one piece in every so many, when a number of `limbs` is in `count` pieces.
fn report(operation: &'static str, index: usize, count: usize, limbs: usize) -> Result<(), Error> {
    if limbs > REPORTED && index.is_multiple_of(count.div_ceil(limbs / REPORTED)) {
        watch::tick(operation)?;
    }
    Ok(())
}
