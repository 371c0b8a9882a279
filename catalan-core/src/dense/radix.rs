//! Digits in and out, by halves where the library would be quadratic or could not be cancelled.

use super::backend::NATIVE_PARSE_DIGITS;
use super::staged::{LONGEST_PIECE, is_staged};
use super::{Int, word};
use crate::context::watch;
use crate::error::Error;

impl Int {
    /// Reads one or more digit values below `radix`, the highest first.
    pub fn from_digits(digits: &[u8], radix: u32) -> Result<Self, Error> {
        if radix.is_power_of_two() {
            return Ok(Self::native_from_digits(digits, radix));
        }
        Powers::new(radix).read(digits)
    }

    /// The digits of a non-negative number, with lower-case letters.
    pub fn to_radix(&self, radix: u32) -> Result<String, Error> {
        if radix.is_power_of_two() || !is_staged("writing digits", self.bits())? {
            return Ok(self.native_to_radix(radix));
        }
        let mut text = String::new();
        let most_digits = self.bits() / u64::from(radix.ilog2());
        Powers::new(radix).write(self, 0, most_digits, &mut text)?;
        Ok(text)
    }
}

/// The powers `radix^(2^level)`, made as they are needed.
struct Powers {
    radix: u32,
    by_level: Vec<Int>,
}

impl Powers {
    fn new(radix: u32) -> Self {
        Self { radix, by_level: Vec::new() }
    }

    fn get(&mut self, level: u32) -> Result<&Int, Error> {
        while self.by_level.len() <= level as usize {
            let next = match self.by_level.last() {
                Some(last) => last.times(last)?,
                None => u64::from(self.radix).into(),
            };
            self.by_level.push(next);
        }
        Ok(&self.by_level[level as usize])
    }

    fn read(&mut self, digits: &[u8]) -> Result<Int, Error> {
        if digits.len() <= NATIVE_PARSE_DIGITS {
            return Ok(Int::native_from_digits(digits, self.radix));
        }
        watch::tick("reading digits")?;
        let level = (digits.len() * 2 / 3).ilog2();
        let (high, low) = digits.split_at(digits.len() - (1 << level));
        Ok(self.read(high)?.times(self.get(level)?)? + &self.read(low)?)
    }

    /// Appends the digits of `value`, with zeros in front to make up `width`.
    fn write(
        &mut self,
        value: &Int,
        width: u64,
        total: u64,
        text: &mut String,
    ) -> Result<(), Error> {
        watch::poll("writing digits", text.len() as u64, total)?;
        if value.bits() <= LONGEST_PIECE {
            let digits = value.native_to_radix(self.radix);
            text.extend(std::iter::repeat_n('0', word::index(width).saturating_sub(digits.len())));
            text.push_str(&digits);
            return Ok(());
        }
        // Fewer digits than the value has, so that the high part is not zero.
        let level = (value.bits() * 2 / 3 / u64::from(self.radix.ilog2() + 1)).ilog2();
        let (high, low) = value.div_rem(self.get(level)?)?;
        self.write(&high, width.saturating_sub(1 << level), total, text)?;
        self.write(&low, 1 << level, total, text)
    }
}
