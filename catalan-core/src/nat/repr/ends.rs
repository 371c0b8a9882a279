//! What can be read off the two ends of a number.

use super::assemble::assemble;
use super::coefficient::Coefficient;
use super::compare::Memo;
use super::value::{Nat, Repr, Term};
use crate::dense::{Int, word};
use crate::error::{Error, OrPanic};

impl Nat {
    /// Two to this power, as [`Arithmetic::exp2`](crate::Arithmetic::exp2).
    #[must_use]
    pub fn exp2(self) -> Self {
        match self.to_u64() {
            Some(small @ ..64) => Self::word(1 << small),
            _ => Self::from_terms(vec![Term::new(1i128, self)]),
        }
    }

    /// The exponent, if this is a power of two.
    pub(crate) fn exact_log2(&self) -> Option<Self> {
        match &self.0 {
            Repr::Word(word) => word.is_power_of_two().then(|| self.trailing_zeros()),
            Repr::Dense(int) => {
                (int.trailing_zeros() + 1 == int.bits()).then(|| self.trailing_zeros())
            }
            Repr::Sparse(sparse) => match &sparse.terms[..] {
                [Term { coefficient: Coefficient::Small(1), position }] => Some(position.clone()),
                _ => None,
            },
        }
    }

    /// The exponent of a power of two, as [`Arithmetic::log2`](crate::Arithmetic::log2).
    pub fn log2(self) -> Result<Self, Error> {
        self.exact_log2().ok_or_else(Error::not_a_power_of_two)
    }

    /// The number of binary digits, as [`Arithmetic::bitsize`](crate::Arithmetic::bitsize).
    #[must_use]
    pub fn bitsize(&self) -> Self {
        match &self.0 {
            Repr::Word(word) => Self::word(word::bit_length(*word)),
            Repr::Dense(int) => Self::word(int.bits()),
            Repr::Sparse(sparse) => match &sparse.terms[..] {
                [.., below, Term { coefficient: Coefficient::Small(1), position }]
                    if below.coefficient.is_negative() =>
                {
                    position.clone()
                }
                _ => Memo::default().top(sparse.top()),
            },
        }
    }

    /// The binary logarithm, rounded down, as
    /// [`Arithmetic::checked_ilog2`](crate::Arithmetic::checked_ilog2).
    pub fn checked_ilog2(&self) -> Result<Self, Error> {
        if self.is_zero() {
            return Err(Error::domain("zero has no logarithm"));
        }
        Ok(self.bitsize().offset(-1))
    }

    /// The binary logarithm, rounded down, as [`Arithmetic::ilog2`](crate::Arithmetic::ilog2).
    #[must_use]
    #[track_caller]
    pub fn ilog2(&self) -> Self {
        self.checked_ilog2().or_panic()
    }

    /// The iterated logarithm, as [`Arithmetic::ilog2star`](crate::Arithmetic::ilog2star).
    #[must_use]
    pub fn ilog2star(&self) -> Self {
        let logarithm = |x: &Self| x.checked_ilog2().ok();
        std::iter::successors(logarithm(self), logarithm).count().into()
    }

    /// The number of trailing zeros, as
    /// [`Arithmetic::trailing_zeros`](crate::Arithmetic::trailing_zeros).
    #[must_use]
    pub fn trailing_zeros(&self) -> Self {
        match &self.0 {
            Repr::Word(0) => Self::ZERO,
            Repr::Word(word) => Self::word(word.trailing_zeros().into()),
            Repr::Dense(int) => Self::word(int.trailing_zeros()),
            Repr::Sparse(sparse) => sparse.terms[0].position.clone(),
        }
    }

    /// Whether this is odd, as [`Arithmetic::is_odd`](crate::Arithmetic::is_odd).
    #[must_use]
    #[inline]
    pub fn is_odd(&self) -> bool {
        match &self.0 {
            Repr::Word(word) => word & 1 == 1,
            Repr::Dense(int) => int.is_odd(),
            Repr::Sparse(sparse) => sparse.terms[0].position.is_zero(),
        }
    }

    /// Whether this is even, as [`Arithmetic::is_even`](crate::Arithmetic::is_even).
    #[must_use]
    #[inline]
    pub fn is_even(&self) -> bool {
        !self.is_odd()
    }

    /// Whether the bit length is at most `bits`.
    pub(crate) fn is_within(&self, bits: u64) -> bool {
        self.as_sparse().is_none_or(|sparse| sparse.height() == 0)
            && self.bitsize().to_u64().is_some_and(|length| length <= bits)
    }
}

impl Memo {
    /// One past the highest bit of a term's coefficient.
    pub(crate) fn top(&mut self, term: &Term) -> Nat {
        self.offset(&term.position, term.coefficient.bits().into())
    }

    /// The top `precision` bits of signed terms, to within two units.
    pub(crate) fn leading(&mut self, terms: &[Term], precision: u64) -> Int {
        let Some(last) = terms.last() else { return Int::default() };
        let top = self.top(last);
        let (mut whole, mut partial) = (Vec::new(), Int::default());
        for Term { coefficient, position } in terms.iter().rev() {
            match self.distance(&top, position) {
                Some(depth) if depth <= precision => whole.push((coefficient, precision - depth)),
                Some(depth) if depth - coefficient.bits() < precision => {
                    partial = &*coefficient.to_int() >> (depth - precision);
                }
                _ => break,
            }
        }
        assemble(whole.into_iter()) + &partial
    }
}
