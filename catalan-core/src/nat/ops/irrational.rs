//! Roots that can be seen from the top term to have no end.

use super::pace::not_compact;
use crate::dense::word;
use crate::error::Error;
use crate::factor::trial::shows_no_root;
use crate::nat::repr::compare::{Gap, Memo};
use crate::nat::repr::value::{Nat, Term};
use crate::nat::repr::weight::BITS_PER_TERM;

/// With a top term narrower than this, the search for the root finds the same as quickly.
const BROAD: u64 = 1 << 6;

impl Memo {
    /// Refuses the root of a sum whose top term is no power of that `degree` and lies far above all
    /// else. The root is then that of an irrational number, for 2^60 bits or more.
    pub(super) fn check_top_is_power(
        &mut self,
        operation: &str,
        terms: &[Term],
        degree: u64,
    ) -> Result<(), Error> {
        let [lower @ .., Term { coefficient, position }] = terms else { return Ok(()) };
        if position.breadth() + coefficient.bits() / BITS_PER_TERM < BROAD {
            return Ok(());
        }
        let next = lower.last().map_or(Nat::ZERO, |next| next.position.clone());
        let is_alone = !position.is_within(64 + word::bit_length(degree))
            && self.gap(position, &next) == Gap::FarAbove;
        if !is_alone {
            return Ok(());
        }
        let twos = position.checked_rem(&degree.into())?.to_u64().unwrap_or(0);
        let residue = |prime: u64| {
            let odd = coefficient.to_int().modulo(&prime.into())?.to_u64();
            Ok(odd.map(|odd| word::mul_mod(odd, word::pow_mod(2, twos, prime), prime)))
        };
        if !shows_no_root(degree, residue)? {
            return Ok(());
        }
        // A length that is a giant itself reads the same undivided.
        let length = match position.as_sparse() {
            Some(_) => position.clone(),
            None => position.checked_div(&degree.into())?,
        };
        Err(not_compact(operation, &length))
    }
}
