//! `Nat` as a Catalan family.

use super::runs::pair_words;
use super::{Nat, Repr};
use crate::error::OrPanic;
use crate::family::Shape;
use crate::family::catalan::Catalan;
use crate::family::number::Numeric;

impl Nat {
    /// As [`Nat::offset`], but a word changes in place.
    #[inline]
    pub(crate) fn nudge(&mut self, amount: i64) {
        if let Repr::Word(word) = &mut self.0
            && let Some(sum) = word.checked_add_signed(amount)
        {
            *word = sum;
        } else {
            *self = self.offset(amount);
        }
    }
}

impl Catalan for Nat {
    #[inline]
    fn e() -> Self {
        Self::ZERO
    }

    #[track_caller]
    fn c(head: Self, tail: Self) -> Self {
        if let Some(word) =
            head.to_u64().zip(tail.to_u64()).and_then(|(head, tail)| pair_words(head, tail))
        {
            return Self::word(word);
        }
        // A run of ones is a run of zeros in the number above.
        let fill = i64::from(!tail.low_bit());
        tail.offset(fill).shifted_left(&head.offset(1)).or_panic().offset(-fill)
    }

    #[track_caller]
    fn c_inv(self) -> Option<(Self, Self)> {
        if self.is_zero() {
            return None;
        }
        let fill = i64::from(self.low_bit());
        let (run, rest) = self.offset(fill).split_twos().or_panic();
        Some((run.offset(-1), rest.offset(-fill)))
    }

    #[inline]
    fn is_e(&self) -> bool {
        self.is_zero()
    }

    #[inline]
    fn duplicate(&self) -> Self {
        self.clone()
    }

    #[inline]
    fn shape() -> impl Shape<Self> {
        Numeric
    }
}
