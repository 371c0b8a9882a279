//! What division and the square root share: finding a result a window of bits at a time, from the
//! top. Each window is rounded to nearest, so one that ends in a long run of the result is exact,
//! the remainder drops by the whole run, and the next window starts beyond it.

use crate::dense::Int;
use crate::error::Error;
use crate::nat::repr::compare::{Gap, Memo};
use crate::nat::repr::cut::terms_of;
use crate::nat::repr::value::{Nat, Term};

/// Bits computed past a window's end, so that its rounding is nearly always right.
pub(super) const GUARD_BITS: u64 = 32;

impl Memo {
    /// About how many bits `rest / divisor` has, unless it is only a few units.
    pub(crate) fn quotient_length(
        &mut self,
        rest: &[Term],
        divisor: &[Term],
    ) -> Result<Option<Nat>, Error> {
        let (Some(rest), Some(divisor)) = (rest.last(), divisor.last()) else { return Ok(None) };
        let (rest, divisor) = (self.top(rest), self.top(divisor));
        match self.gap(&rest, &divisor) {
            Gap::FarBelow | Gap::Near(..2) => Ok(None),
            _ => self.sub(&rest, &divisor).map(Some),
        }
    }

    /// The top `width` bits of `rest / divisor`, rounded, as terms in their true place.
    pub(crate) fn window(
        &mut self,
        rest: &[Term],
        divisor: &[Term],
        length: &Nat,
        width: u64,
    ) -> Result<Vec<Term>, Error> {
        let width = length.to_u64().map_or(width, |length| length.min(width));
        let (rest, divisor) =
            (self.leading(rest, width + GUARD_BITS), self.leading(divisor, width + GUARD_BITS));
        let negative = rest.is_negative();
        // A short divisor was padded with zeros; without them the division is linear.
        let padding = divisor.trailing_zeros().min(width);
        let scaled = (if negative { -rest } else { rest }) << (width + 1 - padding);
        let rounded = (scaled.quotient(&(divisor >> padding))? + &Int::one()) >> 1;
        let place = self.offset(length, -i128::from(width));
        self.shift_terms(&terms_of(&if negative { -rounded } else { rounded }), &place)
    }
}
