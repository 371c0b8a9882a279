//! From a number to digits.

use super::{Power, Radix, report};
use crate::context::watch;
use crate::dense::int::limbs::{Limbs, try_zeroed};
use crate::dense::int::{Int, slices};
use crate::dense::product::{REPORTED, reserve_products};
use crate::dense::quotient::{Divisor, WordDivisor};
use crate::dense::{parallel, word};
use crate::error::Error;

const OPERATION: &str = "writing digits";

const ALPHABET: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

/// Up to this many limbs, repeated division by a word is quickest.
const LEAF: usize = 20;

impl Int {
    /// The digits of a non-negative number, with lower-case letters.
    pub fn to_radix(&self, radix: u32) -> Result<String, Error> {
        let mut text = if radix.is_power_of_two() {
            self.unpack(radix.ilog2().into())?
        } else {
            #[cfg(feature = "gmp")]
            if let Some(text) = crate::dense::gmp::to_radix(self, radix) {
                return Ok(text);
            }
            Radix::new(radix).write(self)?
        };
        let zeros = text[..text.len() - 1].iter().take_while(|&&digit| digit == b'0').count();
        text.drain(..zeros);
        Ok(String::from_utf8(text).expect("digits are ASCII"))
    }

    /// For digits of `width` bits.
    fn unpack(&self, width: u64) -> Result<Vec<u8>, Error> {
        let group = 64 / width;
        let mut text = try_zeroed(word::index(self.bits() / width + 1))?;
        for (index, digits) in (0..).zip(text.rchunks_mut(word::index(group))) {
            let mut window = slices::window(self.magnitude(), index * group * width);
            for digit in digits.iter_mut().rev() {
                *digit = ALPHABET[word::index(window % (1 << width))];
                window >>= width;
            }
        }
        Ok(text)
    }
}

impl Radix {
    /// The digits, after a few zeros.
    fn write(&self, number: &Int) -> Result<Vec<u8>, Error> {
        let (leaf, levels) = self.leaves(self.most_digits(number.bits()), LEAF);
        let (limbs, divisor) = (number.magnitude().len(), WordDivisor::new(self.base));
        reserve_products(OPERATION, limbs as u64, 2)?;
        let is_long = limbs >= parallel::WORTHWHILE / 2;
        // The highest comes first.
        let mut pieces = vec![number.clone()];
        for (level, power) in (0..).zip(self.powers(leaf, levels)?.into_iter().rev()) {
            if limbs > REPORTED {
                watch::poll(OPERATION, level, levels.into())?;
            }
            pieces = halve(pieces, &power, limbs, is_long)?;
        }
        let mut text = try_zeroed(leaf.saturating_mul(pieces.len()))?;
        parallel::chunks(is_long, &mut text, leaf, |index, digits| {
            report(OPERATION, index, pieces.len(), limbs)?;
            self.write_leaf(&pieces[index], digits, divisor);
            Ok(())
        })?;
        Ok(text)
    }

    /// The margin is far above any error of `log2`.
    #[expect(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss)]
    fn most_digits(&self, bits: u64) -> usize {
        (bits as f64 / (self.value as f64).log2() * (1.0 + 1e-12) + 1.0) as usize
    }

    fn write_leaf(&self, number: &Int, digits: &mut [u8], divisor: WordDivisor) {
        let mut limbs = Limbs::from(number.magnitude());
        let mut rest = &mut *limbs;
        for group in digits.rchunks_mut(self.group) {
            let word = divisor.divide(rest);
            rest = match rest {
                [lower @ .., 0] => lower,
                all => all,
            };
            if self.value == 10 {
                group.copy_from_slice(&decimal(word)[24 - group.len()..]);
            } else {
                group.iter_mut().rfold(word, |word, digit| {
                    *digit = ALPHABET[word::index(word % self.value)];
                    word / self.value
                });
            }
        }
    }
}

/// Splits each piece of a number of `limbs` into its quotient and remainder by `power`.
fn halve(pieces: Vec<Int>, power: &Power, limbs: usize, is_long: bool) -> Result<Vec<Int>, Error> {
    let count = pieces.len();
    // The quotient is below the power.
    let divisor = Divisor::new(&power.odd, power.bits(), count as u64)?;
    let mut halves: Vec<_> = pieces.into_iter().flat_map(|piece| [piece, Int::default()]).collect();
    // The longest take turns, as each already keeps every core busy and needs much memory.
    let is_shared = is_long && power.limbs() < 4 * parallel::WORTHWHILE;
    parallel::chunks(is_shared, &mut halves, 2, |index, pair| {
        report(OPERATION, index, count, limbs)?;
        let low = pair[0].low_bits(power.twos);
        let (quotient, remainder) =
            divisor.div_rem(&(std::mem::take(&mut pair[0]) >> power.twos))?;
        (pair[0], pair[1]) = (quotient, (remainder << power.twos) + &low);
        Ok(())
    })?;
    Ok(halves)
}

/// The digits of a word, in 24 places.
#[inline]
fn decimal(word: u64) -> [u8; 24] {
    const EIGHT: u64 = 100_000_000;
    let mut digits = [0; 24];
    let parts = [word / EIGHT / EIGHT, word / EIGHT % EIGHT, word % EIGHT];
    for (target, part) in digits.as_chunks_mut().0.iter_mut().zip(parts) {
        // Each field is divided in place, by a scaled inverse that is exact in its range.
        let fours = (part / 10_000) | (part % 10_000) << 32;
        let hundreds = (fours * 10_486) >> 20 & 0x0000_007f_0000_007f;
        let pairs = hundreds | (fours - 100 * hundreds) << 16;
        let tens = (pairs * 103) >> 10 & 0x000f_000f_000f_000f;
        *target = (tens | (pairs - 10 * tens) << 8 | u64::from_le_bytes([b'0'; 8])).to_le_bytes();
    }
    digits
}
