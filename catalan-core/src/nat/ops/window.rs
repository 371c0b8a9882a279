//! What division and the square root share: finding a result a window of bits at a time, from the
//! top. Each window is rounded to nearest, so one that ends in a long run of the result is exact,
//! the remainder drops by the whole run, and the next window starts beyond it.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::Int;
use crate::error::{Error, ErrorKind};
use crate::nat::repr::compare::{Gap, Memo};
use crate::nat::repr::cut::terms_of;
use crate::nat::repr::value::{Nat, Term};
use crate::nat::repr::weight::Weight;

/// Bits computed past a window's end, so that its rounding is nearly always right.
const GUARD_BITS: u64 = 32;

pub(crate) const NARROWEST: u64 = 128;

/// What any result may weigh, on top of its operands, before it is suspected of not being compact.
const UNSUSPECTED: Weight = Weight { terms: 1 << 14, bits: 1 << 19 };

/// The terms that any search may handle, on top of its operands' share.
const FREE_WORK: u64 = 1 << 21;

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

/// Chooses the width of each window, and decides when a result is not going to be compact.
pub(crate) struct Pace {
    operation: &'static str,
    pub width: u64,
    found: Weight,
    unsuspected: Weight,
    work_left: u64,
}

impl Pace {
    pub fn new(operation: &'static str, dividend: &[Term], divisor: &[Term]) -> Self {
        let (a, b) = (Weight::of_terms(dividend), Weight::of_terms(divisor));
        Self {
            operation,
            width: NARROWEST,
            found: Weight::default(),
            unsuspected: UNSUSPECTED + (a + b) * 2,
            work_left: (a * b.terms * 8).terms.saturating_add(FREE_WORK),
        }
    }

    /// Notes a window that was found, and how many terms it took to subtract it.
    pub fn record(&mut self, window: &[Term], work: usize) -> Result<(), Error> {
        let weight = Weight::of_terms(window);
        self.found = self.found + weight;
        self.work_left = self.work_left.saturating_sub(work as u64);
        let is_full = 4 * (weight.bits + 64 * weight.terms) >= self.width;
        let widest = (Limits::current().max_bits() / 4).max(NARROWEST);
        self.width =
            if is_full { (2 * self.width).min(widest) } else { (self.width / 4).max(NARROWEST) };
        self.found.check(self.operation)?;
        watch::tick(self.operation)
    }

    pub fn is_suspect(&self) -> bool {
        self.work_left == 0
            || self.found.terms > self.unsuspected.terms
            || self.found.bits > self.unsuspected.bits
    }

    /// Refuses a suspect result unless something within the limit could end it: the units, which
    /// are `length` away, or a `next` term of the dividend.
    pub fn check_outlook(&self, length: &Nat, next: Option<u64>) -> Result<(), Error> {
        let limit = Limits::current().max_bits();
        let is_close = |distance: Option<u64>| distance.is_some_and(|distance| distance <= limit);
        if self.work_left > 0 && (is_close(length.to_u64()) || is_close(next)) {
            return Ok(());
        }
        Err(Error::new(
            ErrorKind::TooLarge,
            format_args!(
                "{} is too large: it shows no compact form, and has about {} bits, over the limit of {limit}",
                self.operation,
                length.roughly(),
            ),
        ).with_overrun(Limits::current().bits().overrun(length.to_u64())))
    }
}
