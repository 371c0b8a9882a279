//! Boolean functions of two numbers, bit by bit, and the count of ones.

use std::ops::{BitAnd, BitOr, BitXor};

use super::add::dense_pair;
use super::runs::inner_bits;
use crate::dense::Int;
use crate::error::{Error, OrPanic};
use crate::nat::repr::assemble::assemble;
use crate::nat::repr::collect::Collector;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Term};

/// A boolean function that gives false for two false bits, as the three other rows of its table.
#[derive(Clone, Copy)]
struct Gate {
    left_only: bool,
    right_only: bool,
    both: bool,
}

impl Gate {
    const AND: Self = Self { left_only: false, right_only: false, both: true };
    const OR: Self = Self { left_only: true, right_only: true, both: true };
    const XOR: Self = Self { left_only: true, right_only: true, both: false };
    const AND_NOT: Self = Self { left_only: true, right_only: false, both: false };

    fn new(function: impl Fn(bool, bool) -> bool) -> Result<Self, Error> {
        if function(false, false) {
            return Err(Error::domain(
                "a bitwise function that is true for two zeros would set infinitely many bits",
            ));
        }
        let [left_only, right_only, both] =
            [(true, false), (false, true), (true, true)].map(|(a, b)| function(a, b));
        Ok(Self { left_only, right_only, both })
    }

    #[inline]
    fn apply<T: Clone + Default>(self, a: &T, b: &T) -> T
    where
        for<'a> &'a T: BitAnd<Output = T> + BitOr<Output = T> + BitXor<Output = T>,
    {
        match (self.left_only, self.right_only, self.both) {
            (false, false, false) => T::default(),
            (false, false, true) => a & b,
            (true, false, false) => a ^ &(a & b),
            (true, false, true) => a.clone(),
            (false, true, false) => b ^ &(a & b),
            (false, true, true) => b.clone(),
            (true, true, false) => a ^ b,
            (true, true, true) => a | b,
        }
    }
}

impl Nat {
    /// A boolean function of each pair of bits, as
    /// [`Arithmetic::bitwise`](crate::Arithmetic::bitwise).
    pub fn bitwise(
        &self,
        other: &Self,
        function: impl Fn(bool, bool) -> bool,
    ) -> Result<Self, Error> {
        self.gated(other, Gate::new(function)?)
    }

    /// The bits set in both, as [`Arithmetic::checked_bitand`](crate::Arithmetic::checked_bitand).
    #[inline]
    pub fn checked_bitand(&self, other: &Self) -> Result<Self, Error> {
        self.gated(other, Gate::AND)
    }

    /// The bits set in either, as [`Arithmetic::checked_bitor`](crate::Arithmetic::checked_bitor).
    #[inline]
    pub fn checked_bitor(&self, other: &Self) -> Result<Self, Error> {
        self.gated(other, Gate::OR)
    }

    /// The bits set in just one, as
    /// [`Arithmetic::checked_bitxor`](crate::Arithmetic::checked_bitxor).
    #[inline]
    pub fn checked_bitxor(&self, other: &Self) -> Result<Self, Error> {
        self.gated(other, Gate::XOR)
    }

    /// The bits that are not set in `other`, as
    /// [`Arithmetic::and_not`](crate::Arithmetic::and_not).
    #[inline]
    pub fn and_not(&self, other: &Self) -> Result<Self, Error> {
        self.gated(other, Gate::AND_NOT)
    }

    /// The complement in `width` bits, as
    /// [`Arithmetic::not_within`](crate::Arithmetic::not_within).
    pub fn not_within(&self, width: &Self) -> Result<Self, Error> {
        if self.bitsize() > *width {
            return Err(Error::domain("the number has more bits than the width to negate it in"));
        }
        width.clone().exp2().offset(-1).checked_sub(self)
    }

    #[inline]
    fn gated(&self, other: &Self, gate: Gate) -> Result<Self, Error> {
        if let (Some(a), Some(b)) = (self.to_u64(), other.to_u64()) {
            return Ok(Self::word(gate.apply::<u64>(&a, &b)));
        }
        if let Some([a, b]) = dense_pair(self, other) {
            return Self::from_int(gate.apply::<Int>(&a, &b)).admitted("the bitwise result");
        }
        let terms = Memo::default().gate_terms([&self.terms(), &other.terms()], gate)?;
        Self::checked_from_terms(terms, "the bitwise result")
    }

    pub(crate) fn checked_popcount(&self) -> Result<Self, Error> {
        let count = |limbs: &mut dyn Iterator<Item = u64>| -> i128 {
            limbs.map(|limb| i128::from(limb.count_ones())).sum()
        };
        if let Some(int) = self.flat() {
            return Ok(Self::from(count(&mut int.limbs()).unsigned_abs()));
        }
        // A negative term fills all up to the next term with ones, but for its own inner bits.
        let (terms, mut parts, mut inner) = (self.terms(), Vec::new(), 0);
        for (index, term) in terms.iter().enumerate() {
            let ones = count(&mut inner_bits(&terms, index));
            if term.coefficient.is_negative() {
                parts.extend_from_slice(&terms[index + 1].position.terms());
                parts.extend(term.position.terms().iter().map(|part| part.negated_if(true)));
                inner -= ones;
            } else {
                inner += ones;
            }
        }
        parts.push(Term::new(inner, Self::ZERO));
        Self::checked_from_terms(Memo::default().collect(parts)?, "the popcount")
    }

    /// The number of ones, as [`Arithmetic::popcount`](crate::Arithmetic::popcount).
    #[must_use]
    #[track_caller]
    pub fn popcount(&self) -> Self {
        self.checked_popcount().or_panic()
    }
}

impl Memo {
    /// Works on one group of overlapping terms at a time, in two's complement. Between groups each
    /// operand is all zeros or all ones, as the sign of what lies below says.
    fn gate_terms(&mut self, mut operands: [&[Term]; 2], gate: Gate) -> Result<Vec<Term>, Error> {
        let mut result = Collector::default();
        let mut borrows = [false; 2];
        while let Some(side) = self.lower_side(operands) {
            let base = &operands[side][0].position;
            let (mut group, mut reach) = ([Vec::new(), Vec::new()], 0);
            while let Some(side) = self.lower_side(operands)
                && let [term, rest @ ..] = operands[side]
                && let Some(offset) = self.distance(&term.position, base).filter(|&at| at <= reach)
            {
                reach = reach.max(offset + term.coefficient.bits() + 1);
                group[side].push((&term.coefficient, offset));
                operands[side] = rest;
            }
            let as_int = |borrow: bool| Int::from(u64::from(borrow));
            let [a, b] =
                [0, 1].map(|side| assemble(group[side].iter().copied()) - &as_int(borrows[side]));
            let borrowed = as_int(gate.apply::<bool>(&borrows[0], &borrows[1]));
            result.push_raw(self, Term::new(gate.apply::<Int>(&a, &b) + &borrowed, base.clone()));
            borrows = [a.is_negative(), b.is_negative()];
        }
        result.finish(self)
    }

    /// Which operand's first term is the lower, while either has one.
    fn lower_side(&mut self, [a, b]: [&[Term]; 2]) -> Option<usize> {
        match (a.first(), b.first()) {
            (None, None) => None,
            (Some(x), Some(y)) => Some(self.compare(&x.position, &y.position).is_gt().into()),
            (x, _) => Some(x.is_none().into()),
        }
    }
}
