//! The integer square root.

use super::pace::{NARROWEST, Pace};
use super::rest::Rest;
use super::window::GUARD_BITS;
use crate::context::limits::Limits;
use crate::error::{Error, OrPanic};
use crate::nat::repr::compare::Memo;
use crate::nat::repr::cut::terms_of;
use crate::nat::repr::value::{Nat, Term, is_negative};

const OPERATION: &str = "the square root";

impl Nat {
    /// The square root, rounded down, as
    /// [`Arithmetic::checked_isqrt`](crate::Arithmetic::checked_isqrt).
    pub fn checked_isqrt(&self) -> Result<Self, Error> {
        if let Some(word) = self.to_u64() {
            return Ok(Self::word(word.isqrt()));
        }
        if let Some(sparse) = self.as_sparse()
            && let Some(root) = Memo::default()
                .compact_root(&sparse.terms, self.is_within(Limits::current().max_bits()))?
        {
            return Self::checked_from_terms(root, OPERATION);
        }
        self.to_int(OPERATION)?.sqrt().map(Self::from_int)
    }

    /// The square root, rounded down, as [`Arithmetic::isqrt`](crate::Arithmetic::isqrt).
    #[must_use]
    #[track_caller]
    pub fn isqrt(&self) -> Self {
        self.checked_isqrt().or_panic()
    }
}

impl Memo {
    /// Newton's method, each correction cut down to the bits that are sure to be right. Gives up
    /// early if the caller `can_expand` the square.
    fn compact_root(
        &mut self,
        square: &[Term],
        can_expand: bool,
    ) -> Result<Option<Vec<Term>>, Error> {
        self.check_top_is_power(OPERATION, square, 2)?;
        let mut pace = Pace::new(OPERATION, square, square);
        let (mut root, mut rest) = (Vec::new(), Rest::new(square));
        let mut step = self.first_window(square)?;
        let mut length = self.top(&step[step.len() - 1]);
        loop {
            let work = self.advance(&mut root, &mut rest, &step)?;
            pace.record(&step, &length, work)?;
            let twice = self.shift_terms(&root, &Nat::ONE)?;
            let top = rest.top(self, pace.width + GUARD_BITS)?;
            let Some(left) = self.quotient_length(top, &twice)? else { break };
            length = left;
            let highest = self.top(&root[root.len() - 1]);
            let known = self.distance(&highest, &length).unwrap_or(u64::MAX);
            step = self.window(top, &twice, &length, pace.width.min(known - 8))?;
            match pace.check_root(&length, &root, square) {
                Ok(()) if !(can_expand && pace.is_suspect()) => {}
                Err(refusal) if !can_expand => return Err(refusal),
                _ => return Ok(None),
            }
        }
        let unit = |sign: i128| [Term::new(sign, Nat::ZERO)];
        while !is_negative(rest.top(self, 0)?) {
            self.advance(&mut root, &mut rest, &unit(1))?;
        }
        while is_negative(rest.top(self, 0)?) {
            self.advance(&mut root, &mut rest, &unit(-1))?;
        }
        Ok(Some(root))
    }

    /// The rounded top bits of the root. A sparse number is long enough to have them.
    fn first_window(&mut self, square: &[Term]) -> Result<Vec<Term>, Error> {
        let top = self.top(&square[square.len() - 1]);
        let precision = 2 * NARROWEST + u64::from(top.is_odd());
        let doubled = (self.leading(square, precision) << 2).sqrt()?;
        let place = self.offset(&top, -i128::from(precision)).checked_shr(&Nat::ONE)?;
        self.shift_terms(&terms_of(&((doubled + &1u64.into()) >> 1)), &place)
    }

    /// Adds `step` to the root and keeps `rest` the square's excess over it. Returns the work done.
    fn advance(
        &mut self,
        root: &mut Vec<Term>,
        rest: &mut Rest,
        step: &[Term],
    ) -> Result<u64, Error> {
        let next = self.merge(root, step, false)?;
        let both = self.merge(root, &next, false)?;
        let growth = self.multiply(step, &both)?;
        *root = next;
        rest.subtract(self, &growth)?;
        Ok(rest.take_work() + 16 * growth.len() as u64)
    }
}
