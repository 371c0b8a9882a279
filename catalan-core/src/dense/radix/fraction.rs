//! The digits of a long number, as those of a fraction (Bernstein's scaled remainder tree).
//!
//! One division makes the number a fraction. From then on the first half of a fraction's digits are
//! those of its leading limbs, and the second half those of its product with a power of the radix,
//! less the whole part. Truncation moves a fraction by a tiny part of its last digit. That can leave
//! a leaf one off, where zeros or nines follow it, and a last pass puts that right.

use super::write::ALPHABET;
use super::{Power, Radix, report};
use crate::context::watch;
use crate::dense::int::limbs::try_zeroed;
use crate::dense::int::{Int, slices};
use crate::dense::product::{Multiplier, REPORTED, reserve_products};
use crate::dense::{parallel, word};
use crate::error::Error;

const OPERATION: &str = "writing digits";

/// A fraction has this many bits past its last digit. It is truncated under 2^10 times.
const GUARD: u64 = 24;

/// Leaves are as long as lets the product that parts two of them fill a transform of this length.
const SHORTEST_TRANSFORM: u64 = 128;

/// Limbs after the point, the lowest first.
type Fraction = Vec<u64>;

#[expect(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss)]
impl Radix {
    /// The limbs of a fraction that holds this many digits.
    fn limbs_for(&self, digits: usize) -> usize {
        let bits = (digits as f64 * (self.value as f64).log2() * (1.0 + 1e-12)) as u64;
        word::index((bits + 1 + GUARD).div_ceil(64))
    }

    /// The digits of a leaf. The power's twos shift as many bits out of the product.
    fn leaf(&self) -> usize {
        let bits_each = 2.0 * (self.value as f64).log2() - f64::from(self.value.trailing_zeros());
        ((64 * (SHORTEST_TRANSFORM - 2)) as f64 / bits_each) as usize
    }
}

impl Radix {
    /// The digits, after a few zeros.
    pub(super) fn write_by_fractions(&self, number: &Int) -> Result<Vec<u8>, Error> {
        let (digits, leaf) = (self.most_digits(number.bits()), self.leaf());
        let limbs = number.magnitude().len();
        let is_long = limbs >= parallel::WORTHWHILE / 2;
        reserve_products(OPERATION, limbs as u64, 3)?;
        // A fraction waits at the place of its first leaf.
        let mut fractions = vec![Fraction::new(); digits.div_ceil(leaf)];
        let levels = fractions.len().next_power_of_two().ilog2();
        fractions[0] = self.fraction(number, digits)?;
        for (level, power) in self.powers(leaf, levels)?.into_iter().enumerate().rev() {
            if limbs > REPORTED {
                // The division took about as long as all the levels do.
                watch::poll(
                    OPERATION,
                    2 * u64::from(levels) - 1 - level as u64,
                    2 * u64::from(levels),
                )?;
            }
            let (half, count) = (leaf << level, fractions.len().div_ceil(2 << level));
            let longest = self.limbs_for(2 * half) - word::index(power.twos / 64);
            // With one use, there is nothing to gain by preparing.
            let multiplier = Multiplier::wrapping(power.odd, if count > 1 { longest } else { 0 })?;
            // The longest take turns, as each already keeps every core busy and needs much memory.
            let is_shared = is_long && longest < 8 * parallel::WORTHWHILE;
            parallel::chunks(is_shared, &mut fractions, 2 << level, |index, node| {
                report(OPERATION, index, count, limbs)?;
                if node.len() > 1 << level {
                    let later = self.limbs_for(half.min(digits - (2 * index + 1) * half));
                    node[1 << level] = advanced(&node[0], &multiplier, power.twos, later)?;
                    node[0] = node[0][node[0].len() - self.limbs_for(half)..].to_vec();
                }
                Ok(())
            })?;
        }
        let (mut text, count) = (try_zeroed(digits)?, fractions.len());
        let mut leaves: Vec<_> = text.chunks_mut(leaf).zip(fractions).collect();
        parallel::chunks(is_long, &mut leaves, 1, |index, leaf| {
            let (digits, fraction) = &mut leaf[0];
            self.write_leaf(fraction, digits);
            report(OPERATION, index, count, limbs)
        })?;
        leaves.into_iter().rfold(b'0', |next, (digits, left_over)| {
            self.settle(digits, left_over[left_over.len() - 1], next);
            digits[0]
        });
        Ok(text)
    }

    /// `number / radix^digits`.
    fn fraction(&self, number: &Int, digits: usize) -> Result<Fraction, Error> {
        let (Power { odd, twos }, length) = (self.power(digits)?, self.limbs_for(digits));
        let quotient = (number << (64 * length as u64 - twos)).quotient(&odd)?;
        Ok(quotient.limbs().chain(std::iter::repeat(0)).take(length).collect())
    }

    /// Takes the digits off the front, and drops the limbs that no later digit needs.
    fn write_leaf(&self, fraction: &mut [u64], digits: &mut [u8]) {
        for (done, group) in digits.chunks_mut(self.group).enumerate() {
            let factor = if group.len() == self.group {
                self.base
            } else {
                group.iter().fold(1, |power, _| power * self.value)
            };
            let needed = &mut fraction[done * self.base.ilog2() as usize / 64..];
            self.write_word(slices::scale(needed, factor, 0), group);
        }
    }

    /// What a leaf left over should begin with the `next` digit. If it is nearly one more than that,
    /// the leaf is one too small, and if nearly one less, one too large.
    fn settle(&self, digits: &mut [u8], left_over: u64, next: u8) {
        let value = |digit| ALPHABET.partition_point(|&symbol| symbol < digit) as u64;
        let [_, first] = slices::split(u128::from(left_over) * u128::from(self.value));
        let step = match (first, value(next)) {
            (first, 0) if first + 1 == self.value => 1,
            (0, next) if next + 1 == self.value => self.value - 1,
            _ => return,
        };
        for digit in digits.iter_mut().rev() {
            let (old, new) = (value(*digit), (value(*digit) + step) % self.value);
            *digit = ALPHABET[word::index(new)];
            if old.abs_diff(new) == 1 {
                break;
            }
        }
    }
}

/// The first `length` limbs of what is after the point in `fraction * multiplier * 2^twos`.
fn advanced(
    fraction: &[u64],
    multiplier: &Multiplier,
    twos: u64,
    length: usize,
) -> Result<Fraction, Error> {
    let product = multiplier.roughly_times(&fraction[..fraction.len() - word::index(twos / 64)])?;
    let start = 64 * (fraction.len() - length) as u64 - twos;
    Ok((0..length as u64).map(|index| slices::window(&product, start + 64 * index)).collect())
}
