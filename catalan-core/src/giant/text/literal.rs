//! Round numbers, which are clearer as powers than as digits.

use crate::error::Error;
use crate::giant::trusted::multiplicity;
use crate::nat::Nat;

/// The most that a round number is multiplied by, and moved by.
const SPARE: u64 = 1 << 16;

/// How widely a round form is sought.
pub(super) struct Reach {
    longest_bits: u64,
    /// After 10 and 6, every base up to this is tried.
    greatest_base: u64,
    greatest_divisor: u64,
}

impl Reach {
    /// Each power is short enough to be held when it is read.
    pub const STORED: Self = Self { longest_bits: 1 << 15, greatest_base: 7, greatest_divisor: 1 };
    pub const WIDE: Self =
        Self { longest_bits: 1 << 22, greatest_base: 100, greatest_divisor: 1 << 10 };
}

/// `(multiple * base^exponent + offset) / divisor`.
pub(super) struct Round {
    pub multiple: u64,
    pub base: u64,
    pub exponent: u64,
    pub offset: i128,
    pub divisor: u64,
}

impl Round {
    /// The round form of a number that is longer than a word, if it has one.
    pub fn of(number: &Nat, reach: &Reach) -> Result<Option<Self>, Error> {
        if number.to_u64().is_some() || !number.is_within(reach.longest_bits) {
            return Ok(None);
        }
        let mut residues = Vec::new();
        for base in [10, 6].into_iter().chain(2..=reach.greatest_base) {
            let modulus = base.pow((SPARE << 30).ilog(base));
            residues.push((
                base,
                modulus,
                number.checked_rem(&modulus.into())?.to_u64().unwrap_or(0),
            ));
        }
        for divisor in 1..=reach.greatest_divisor {
            for &(base, modulus, residue) in &residues {
                let rest = (residue * divisor + SPARE) % modulus;
                // A number with many zeros at its end keeps them under any divisor.
                if rest >= 2 * SPARE || (divisor > 1 && (residue + SPARE) % modulus < 2 * SPARE) {
                    continue;
                }
                let moved = number.checked_mul(&divisor.into())?.checked_add(&SPARE.into())?;
                let (multiple, exponent) =
                    multiplicity(&moved.checked_sub(&rest.into())?, &base.into())?;
                if let Some(multiple) = multiple.to_u64().filter(|&multiple| multiple < SPARE) {
                    let offset = i128::from(rest) - i128::from(SPARE);
                    return Ok(Some(Self { multiple, base, exponent, offset, divisor }));
                }
            }
        }
        Ok(None)
    }
}
