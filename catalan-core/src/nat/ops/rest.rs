//! What is left of a dividend or a square, while its quotient or root is found from the top.
//!
//! Each step subtracts a short product that may reach far down. Merging it into one list would walk
//! all the terms in between, so the lower terms wait in tiers of growing length, and only those
//! near the top are added up.

use crate::error::Error;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Term};

/// A head no longer than this is merged with at once.
const SHORT: usize = 64;

/// Terms this far below the bits that are read change them by far less than a unit.
const CLEARANCE: u64 = 64;

pub(super) struct Rest {
    /// Canonical terms, as is each tier. The value is the sum of them all.
    head: Vec<Term>,
    /// Each is at most half as long as the one before, when it is put in.
    tiers: Vec<Vec<Term>>,
    /// The terms handled since this was last asked for.
    work: usize,
}

impl Rest {
    pub fn new(terms: &[Term]) -> Self {
        Self { head: terms.to_vec(), tiers: Vec::new(), work: 0 }
    }

    pub fn take_work(&mut self) -> u64 {
        std::mem::take(&mut self.work) as u64
    }

    pub fn subtract(&mut self, memo: &mut Memo, terms: &[Term]) -> Result<(), Error> {
        if self.head.len() > SHORT {
            let head = std::mem::take(&mut self.head);
            self.put_by(memo, head)?;
        }
        self.work += memo.accumulate(&mut self.head, terms, true)?;
        Ok(())
    }

    fn put_by(&mut self, memo: &mut Memo, mut terms: Vec<Term>) -> Result<(), Error> {
        while let Some(mut tier) = self.tiers.pop_if(|tier| tier.len() < 2 * terms.len()) {
            self.work += memo.accumulate(&mut tier, &terms, false)?;
            terms = tier;
        }
        self.tiers.push(terms);
        Ok(())
    }

    /// Terms whose sum has the sign and the top `bits` of the value, or none if that is zero.
    pub fn top(&mut self, memo: &mut Memo, bits: u64) -> Result<&[Term], Error> {
        // Terms that are brought up may cancel the top, which brings others near it.
        while !self.tiers.is_empty() && self.bring_up(memo, bits)? {}
        Ok(&self.head)
    }

    /// Moves the terms within `bits` of the highest into the head. Says whether there were any.
    fn bring_up(&mut self, memo: &mut Memo, bits: u64) -> Result<bool, Error> {
        let mut highest = Nat::ZERO;
        for last in self.tiers.iter().chain([&self.head]).filter_map(|terms| terms.last()) {
            let top = memo.top(last);
            highest = std::cmp::max_by(highest, top, |a, b| memo.compare(a, b));
        }
        let mut has_moved = false;
        for tier in &mut self.tiers {
            let is_near = |term: &&Term| {
                let depth = memo.distance(&highest, &term.position);
                depth.is_some_and(|depth| depth <= bits + term.coefficient.bits() + CLEARANCE)
            };
            let near = tier.split_off(tier.len() - tier.iter().rev().take_while(is_near).count());
            has_moved |= !near.is_empty();
            self.work += memo.accumulate(&mut self.head, &near, false)?;
        }
        self.tiers.retain(|tier| !tier.is_empty());
        Ok(has_moved)
    }

    pub fn into_terms(mut self, memo: &mut Memo) -> Result<Vec<Term>, Error> {
        while let Some(tier) = self.tiers.pop() {
            memo.accumulate(&mut self.head, &tier, false)?;
        }
        Ok(self.head)
    }
}
