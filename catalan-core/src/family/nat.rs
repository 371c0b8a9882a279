//! `Nat` as a Catalan family.

use crate::error::OrPanic;
use crate::family::catalan::Catalan;
use crate::family::number::Numeric;
use crate::family::shape::Shape;
use crate::nat::Nat;
use crate::nat::ops::runs::pair_words;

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
        let fill = i64::from(!tail.is_odd());
        tail.offset(fill).checked_shl(&head.offset(1)).or_panic().offset(-fill)
    }

    #[track_caller]
    fn c_inv(self) -> Option<(Self, Self)> {
        if self.is_zero() {
            return None;
        }
        let fill = i64::from(self.is_odd());
        let (run, rest) = self.offset(fill).dyadic_split().or_panic();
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
