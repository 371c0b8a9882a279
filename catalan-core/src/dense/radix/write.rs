//! From a number to digits.

use super::Radix;
use crate::dense::int::limbs::{Limbs, try_zeroed};
use crate::dense::int::{Int, slices};
use crate::dense::quotient::WordDivisor;
use crate::dense::word;
use crate::error::Error;

pub(super) const ALPHABET: &[u8; 36] = b"0123456789abcdefghijklmnopqrstuvwxyz";

/// Up to this many limbs, repeated division by a word is quickest.
const DIVIDED: usize = 28;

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
        if number.magnitude().len() > DIVIDED {
            return self.write_by_fractions(number);
        }
        let mut text = vec![0; self.most_digits(number.bits())];
        let (mut limbs, divisor) = (Limbs::from(number.magnitude()), WordDivisor::new(self.base));
        let mut rest = &mut *limbs;
        for group in text.rchunks_mut(self.group) {
            self.write_word(divisor.divide(rest), group);
            rest = match rest {
                [lower @ .., 0] => lower,
                all => all,
            };
        }
        Ok(text)
    }

    /// The margin is far above any error of `log2`.
    #[expect(clippy::cast_precision_loss, clippy::cast_possible_truncation, clippy::cast_sign_loss)]
    pub(super) fn most_digits(&self, bits: u64) -> usize {
        (bits as f64 / (self.value as f64).log2() * (1.0 + 1e-12) + 1.0) as usize
    }

    #[inline]
    pub(super) fn write_word(&self, mut word: u64, digits: &mut [u8]) {
        if self.value == 10 {
            return digits.copy_from_slice(&decimal(word)[24 - digits.len()..]);
        }
        for digit in digits.iter_mut().rev() {
            *digit = ALPHABET[word::index(word % self.value)];
            word /= self.value;
        }
    }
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
