//! The decimal length and the leading digits of a number, without writing it out.
//!
//! The number is bracketed between two decimals of modest length. Where they begin alike, so does
//! the number. Where they do not, it lies close to a round decimal, and it is either compared with
//! that exactly or, if it is a giant, bracketed more tightly.

use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;
use crate::nat::repr::rough::{Opening, SHORT_BITS};
use crate::nat::repr::value::Nat;

/// The longest bracket, in bits. It gives about 100,000 digits.
const MAX_PRECISION: u64 = 340_000;

/// The logarithms needed are as long as the bit length is. That may be this share of the limit.
const LOGARITHM_SHARE: u64 = 256;

impl Nat {
    /// The number of decimal digits, as [`Arithmetic::digits`](crate::Arithmetic::digits).
    pub fn digits(&self) -> Result<Self, Error> {
        Ok(Self::from_int(self.opening(0)?.length))
    }

    /// The first `count` decimal digits, as
    /// [`Arithmetic::leading_digits`](crate::Arithmetic::leading_digits).
    pub fn leading_digits(&self, count: usize) -> Result<Self, Error> {
        match count {
            0 => Err(Error::domain("at least one leading digit must be asked for")),
            _ => Self::from_str_radix(&self.opening(count)?.digits, 10),
        }
    }

    fn opening(&self, count: usize) -> Result<Opening, Error> {
        let needed = (count as u64).saturating_mul(10) / 3 + 96;
        if self.is_within(SHORT_BITS.max(needed.saturating_mul(4))) {
            return Opening::new(&*self.to_int("the digits")?, &Int::default(), count);
        }
        let expandable = self.as_sparse().is_none() || self.is_within(Limits::current().max_bits());
        let mut precision = needed;
        while precision <= MAX_PRECISION {
            self.check_logarithm()?;
            let [low, high] = self.bracket(precision, count)?;
            if (&low.digits, &low.length) == (&high.digits, &high.length) {
                return Ok(low);
            }
            precision *= 2;
            if expandable && precision > 2 * needed {
                break;
            }
        }
        if !expandable {
            return Err(Error::intractable(format_args!(
                "the leading digits of this giant need more than {MAX_PRECISION} bits of precision"
            )));
        }
        self.exact_opening(count)
    }

    fn exact_opening(&self, count: usize) -> Result<Opening, Error> {
        let int = self.to_int("the digits")?;
        // A little under log10(2), so that at least `count` digits remain.
        let shortest = u64::try_from(u128::from(int.bits() - 1) * 301_029_995_663 / 10u128.pow(12));
        let dropped = shortest.unwrap_or(0).saturating_sub(count as u64);
        let kept = (&*int >> dropped).quotient(&Int::from(5u64).pow(dropped)?)?;
        Opening::new(&kept, &dropped.into(), count)
    }

    fn check_logarithm(&self) -> Result<(), Error> {
        let mut bound = Limits::current().bits();
        bound.allowed = (bound.allowed / LOGARITHM_SHARE).max(64);
        match self.bitsize() {
            length if length.is_within(bound.allowed) => Ok(()),
            length => {
                Err(Error::too_large("the count of digits", length.bitsize().roughly(), bound))
            }
        }
    }
}
