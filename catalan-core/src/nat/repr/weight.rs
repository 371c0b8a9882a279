//! What numbers weigh, and how much weight an operation may take on.

use std::ops::{Add, Mul};

use super::cut::fits_as_terms;
use super::density::dense_extent;
use super::value::{Nat, Repr, Term};
use crate::context::limits::{BYTES_PER_TERM, Limits};
use crate::context::memory::{self, Meter};
use crate::context::watch;
use crate::error::{Bound, Error, Limit};

/// The steps towards a result may weigh this many times what the result may.
const WORKING_FACTOR: u64 = 4;

/// A pass over this many dense bits takes about as long as merging a term.
pub(crate) const BITS_PER_TERM: u64 = 1 << 11;

/// A long operation reports its progress each time it has built this many terms.
const TERMS_PER_REPORT: u64 = 1 << 12;

/// The terms and dense bits of a number itself, without those of the positions that it shares.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Weight {
    pub terms: u64,
    pub bits: u64,
}

impl Weight {
    #[inline]
    pub fn of(number: &Nat) -> Self {
        match &number.0 {
            Repr::Word(_) => Self::default(),
            Repr::Dense(int) => Self { terms: 1, bits: int.bits() },
            Repr::Sparse(sparse) => Self::of_terms(&sparse.terms),
        }
    }

    pub(crate) fn of_terms(terms: &[Term]) -> Self {
        let bits = terms.iter().map(|term| term.coefficient.bits()).sum();
        Self { terms: terms.len() as u64, bits }
    }

    pub(crate) fn of_positions(terms: &[Term]) -> Self {
        terms.iter().fold(Self::default(), |sum, term| sum + Self::of(&term.position))
    }

    /// Refuses a result of this weight if it is past the limits.
    #[inline]
    pub fn check(self, operation: &str) -> Result<(), Error> {
        let limits = Limits::current();
        limits.bits().check(operation, self.bits)?;
        limits.terms().check(operation, self.terms)
    }

    /// Refuses steps of this weight if they are past what working may take.
    pub fn check_working(self, operation: &str) -> Result<(), Error> {
        self.check_against(Self::working(), operation)
    }

    /// Refuses to build this much more, if there is no memory for it.
    #[inline]
    pub fn expect(self, meter: Meter, operation: &str) -> Result<(), Error> {
        match self.bytes() {
            0 => Ok(()),
            bytes => meter.expect(operation, bytes),
        }
    }

    /// The least memory that this much takes.
    #[inline]
    pub fn bytes(self) -> u64 {
        self.terms.saturating_mul(BYTES_PER_TERM).saturating_add(self.bits / 8)
    }

    fn check_against(self, allowed: Self, operation: &str) -> Result<(), Error> {
        Bound { limit: Limit::Terms, unit: "terms of working", allowed: allowed.terms }
            .check(operation, self.terms)?;
        Bound { limit: Limit::Bits, unit: "bits of working", allowed: allowed.bits }
            .check(operation, self.bits)
    }

    fn working() -> Self {
        let limits = Limits::current();
        Self { terms: limits.max_terms(), bits: limits.max_bits() } * WORKING_FACTOR
    }
}

impl Add for Weight {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self {
            terms: self.terms.saturating_add(other.terms),
            bits: self.bits.saturating_add(other.bits),
        }
    }
}

impl Mul<u64> for Weight {
    type Output = Self;
    #[inline]
    fn mul(self, times: u64) -> Self {
        Self { terms: self.terms.saturating_mul(times), bits: self.bits.saturating_mul(times) }
    }
}

/// A running total, for operations whose weight shows only as they go.
pub(crate) struct Budget {
    operation: &'static str,
    allowed: Weight,
    spent: Weight,
    meter: Meter,
    next_report: u64,
}

impl Budget {
    pub fn new(operation: &'static str) -> Self {
        let (allowed, spent) = (Weight::working(), Weight::default());
        Self { operation, allowed, spent, meter: Meter::default(), next_report: TERMS_PER_REPORT }
    }

    /// Allows more for an input of this many nodes, so that work linear in it is never refused.
    pub fn for_input(mut self, nodes: usize) -> Self {
        self.allowed = self.allowed + Weight { terms: 8, bits: 1 << 12 } * nodes as u64;
        self
    }

    #[inline]
    pub fn spend(&mut self, weight: Weight) -> Result<(), Error> {
        self.spent = self.spent + weight;
        if self.spent.terms >= self.next_report {
            self.next_report = self.spent.terms.saturating_add(TERMS_PER_REPORT);
            watch::tick(self.operation)?;
        }
        self.spent.check_against(self.allowed, self.operation)?;
        self.meter.check(self.operation)
    }

    /// Refuses now if spending `more` would be refused later.
    pub fn foresee(&self, more: Weight) -> Result<(), Error> {
        (self.spent + more).check_against(self.allowed, self.operation)
    }
}

impl Nat {
    /// What a pass over the number costs, in terms. Takes constant time.
    #[inline]
    pub(crate) fn breadth(&self) -> u64 {
        match &self.0 {
            Repr::Word(_) => 0,
            Repr::Dense(int) => int.bits() / BITS_PER_TERM,
            Repr::Sparse(sparse) => sparse.terms.len() as u64,
        }
    }

    /// The number, if it is within the limits. One that is only stored dense for speed is judged by
    /// its terms, so that the choice of form refuses nothing.
    #[inline]
    pub(crate) fn admitted(self, operation: &str) -> Result<Self, Error> {
        if let Err(refusal) = Weight::of(&self).check(operation)
            && !self.is_dense_past_the_limit()
        {
            return Err(refusal);
        }
        Meter::default().check(operation).map(|()| self)
    }

    /// Whether this is stored as an integer that is too long, while its terms are within the limits.
    pub(crate) fn is_dense_past_the_limit(&self) -> bool {
        let limits = Limits::current();
        matches!(&self.0, Repr::Dense(int) if int.bits() > limits.max_bits()
            && fits_as_terms(int, limits.max_terms(), limits.max_bits()))
    }

    /// As [`Nat::from_terms`], refusing before it allocates anything that is past the limits.
    pub(crate) fn checked_from_terms(terms: Vec<Term>, operation: &str) -> Result<Self, Error> {
        let extent = dense_extent(&terms);
        if extent.is_none_or(|extent| extent > Limits::current().max_bits() + 1) {
            Weight::of_terms(&terms).check(operation)?;
        }
        // The limbs are assembled in one buffer and then copied to another.
        memory::reserve(operation, extent.unwrap_or(0) / 4)?;
        Ok(Self::from_terms(terms))
    }
}
