//! Round numbers, which are clearer as powers than as digits.

use crate::error::Error;
use crate::giant::trusted::multiplicity;
use crate::nat::Nat;

/// No longer number is looked at, so that each power is short enough to be held when it is read.
const LONGEST_BITS: u64 = 1 << 15;

/// The bases that are tried, in this order.
const BASES: [u64; 6] = [10, 6, 2, 3, 5, 7];

/// The most that a round number is multiplied by, and moved by.
const SPARE: u64 = 1 << 16;

/// `multiple * base^exponent + offset`.
pub(super) struct Round {
    pub multiple: u64,
    pub base: u64,
    pub exponent: u64,
    pub offset: i128,
}

impl Round {
    /// The round form of a number that is longer than a word, if it has one.
    pub fn of(number: &Nat) -> Result<Option<Self>, Error> {
        if number.to_u64().is_some() || !number.is_within(LONGEST_BITS) {
            return Ok(None);
        }
        let moved = number.checked_add(&SPARE.into())?;
        for base in BASES {
            let modulus = base.pow((SPARE << 20).ilog(base));
            let rest = moved.checked_rem(&modulus.into())?.to_u64().unwrap_or(u64::MAX);
            if rest >= 2 * SPARE {
                continue;
            }
            let (multiple, exponent) =
                multiplicity(&moved.checked_sub(&rest.into())?, &base.into())?;
            if let Some(multiple) = multiple.to_u64().filter(|&multiple| multiple < SPARE) {
                let offset = i128::from(rest) - i128::from(SPARE);
                return Ok(Some(Self { multiple, base, exponent, offset }));
            }
        }
        Ok(None)
    }
}
