//! Shifts, and what can be read off the ends of a number.

use super::collect::Collector;
use super::term::{Coefficient, Term};
use super::{Engine, Nat, Repr, Weight};
use crate::context::limits::Limits;
use crate::dense::{Int, word};
use crate::error::Error;

impl Nat {
    pub(crate) fn power_of_two(exponent: Self) -> Self {
        match exponent.to_u64() {
            Some(small @ ..64) => Self::word(1 << small),
            _ => Self::from_terms(vec![Term::new(1i128, exponent)]),
        }
    }

    /// The exponent, if this is a power of two.
    pub(crate) fn exact_log2(&self) -> Option<Self> {
        match &self.0 {
            Repr::Word(word) => word.is_power_of_two().then(|| self.low_zeros()),
            Repr::Dense(int) => (int.trailing_zeros() + 1 == int.bits()).then(|| self.low_zeros()),
            Repr::Sparse(sparse) => match &sparse.terms[..] {
                [Term { coefficient: Coefficient::Small(1), position }] => Some(position.clone()),
                _ => None,
            },
        }
    }

    pub(crate) fn bit_length(&self) -> Self {
        match &self.0 {
            Repr::Word(word) => Self::word(word::bit_length(*word)),
            Repr::Dense(int) => Self::word(int.bits()),
            Repr::Sparse(sparse) => match &sparse.terms[..] {
                [.., below, Term { coefficient: Coefficient::Small(1), position }]
                    if below.coefficient.is_negative() =>
                {
                    position.clone()
                }
                _ => Engine::default().top(sparse.top()),
            },
        }
    }

    pub(crate) fn floor_log2(&self) -> Result<Self, Error> {
        if self.is_zero() {
            return Err(Error::domain("zero has no logarithm"));
        }
        Ok(self.bit_length().offset(-1))
    }

    /// The number of trailing zeros; none for zero.
    pub(crate) fn low_zeros(&self) -> Self {
        match &self.0 {
            Repr::Word(0) => Self::ZERO,
            Repr::Word(word) => Self::word(word.trailing_zeros().into()),
            Repr::Dense(int) => Self::word(int.trailing_zeros()),
            Repr::Sparse(sparse) => sparse.terms[0].position.clone(),
        }
    }

    /// The exponent of two in a number, and its odd part. Zero gives two zeros.
    pub(crate) fn split_twos(&self) -> Result<(Self, Self), Error> {
        let zeros = self.low_zeros();
        let odd = self.shifted_right(&zeros)?;
        Ok((zeros, odd))
    }

    #[inline]
    pub(crate) fn low_bit(&self) -> bool {
        match &self.0 {
            Repr::Word(word) => word & 1 == 1,
            Repr::Dense(int) => int.is_odd(),
            Repr::Sparse(sparse) => sparse.terms[0].position.is_zero(),
        }
    }

    pub(crate) fn bit_at(&self, index: &Self) -> bool {
        let in_limbs = |mut limbs: &mut dyn Iterator<Item = u64>| {
            let index = index.to_u64()?;
            Some(
                Iterator::nth(&mut limbs, usize::try_from(index / 64).ok()?)? >> (index % 64) & 1
                    == 1,
            )
        };
        match &self.0 {
            Repr::Word(word) => in_limbs(&mut [*word].into_iter()).unwrap_or(false),
            Repr::Dense(int) => in_limbs(&mut int.limbs()).unwrap_or(false),
            Repr::Sparse(sparse) => {
                let (below, spill) = Engine::default().cut_at(&sparse.terms, index);
                spill.is_odd()
                    != sparse.terms.get(below).is_some_and(|term| term.position == *index)
            }
        }
    }

    #[inline]
    pub(crate) fn shifted_left(&self, count: &Self) -> Result<Self, Error> {
        match (&self.0, count.to_u64()) {
            (Repr::Word(word), Some(count @ ..=64)) => Ok(Self::from(u128::from(*word) << count)),
            (Repr::Word(0), _) | (_, Some(0)) => Ok(self.clone()),
            (Repr::Dense(int), Some(count)) if count <= 4 * int.bits() => {
                Limits::current().check_bits("the shift", int.bits() + count)?;
                Ok(Self::from_int(&**int << count))
            }
            _ => {
                let terms = Engine::default().shift_terms(&self.terms(), count)?;
                Self::checked_from_terms(terms, "the shift")
            }
        }
    }

    #[inline]
    pub(crate) fn shifted_right(&self, count: &Self) -> Result<Self, Error> {
        match (&self.0, count.to_u64()) {
            (Repr::Word(word), Some(count @ ..64)) => Ok(Self::word(word >> count)),
            (_, Some(0)) => Ok(self.clone()),
            (Repr::Dense(int), Some(count)) if count < int.bits() => {
                Ok(Self::from_int(&**int >> count))
            }
            (Repr::Sparse(sparse), _) => Engine::default().shift_down(&sparse.terms, count),
            _ => Ok(Self::ZERO),
        }
    }

    /// The value modulo `2^count`.
    pub(crate) fn low_bits(&self, count: &Self) -> Result<Self, Error> {
        if let Some(int) = self.flat() {
            let count = count.to_u64().filter(|&count| count < int.bits());
            return Ok(
                count.map_or_else(|| self.clone(), |count| Self::from_int(int.low_bits(count)))
            );
        }
        let (mut engine, terms) = (Engine::default(), self.terms());
        let (below, spill) = engine.cut_at(&terms, count);
        let mut low = Collector::resume(terms[..below].to_vec());
        low.push_raw(&mut engine, Term::new(-spill, count.clone()));
        Self::checked_from_terms(low.finish(&mut engine)?, "the remainder")
    }
}

impl Engine {
    /// One past the highest bit of a term's coefficient.
    pub(super) fn top(&mut self, term: &Term) -> Nat {
        self.offset(&term.position, term.coefficient.bits().into())
    }

    /// Moves terms up together, which keeps them canonical.
    pub(super) fn shift_terms(&mut self, terms: &[Term], count: &Nat) -> Result<Vec<Term>, Error> {
        (Weight::of(count) * terms.len() as u64).check_working("the shift")?;
        let moved =
            |term: &Term| Ok(Term::new(term.coefficient.clone(), self.add(&term.position, count)?));
        terms.iter().map(moved).collect()
    }

    fn shift_down(&mut self, terms: &[Term], count: &Nat) -> Result<Nat, Error> {
        let (below, spill) = self.cut_at(terms, count);
        let kept = &terms[below..];
        (Weight::of(count) * kept.len() as u64).check_working("the shift")?;
        let mut high = Collector::with_capacity(kept.len() + 1);
        high.push_raw(self, Term::new(spill, Nat::ZERO));
        for (index, term) in kept.iter().enumerate() {
            let moved = Term::new(term.coefficient.clone(), self.sub(&term.position, count)?);
            if index == 0 { high.push(self, moved) } else { high.push_neighbour(self, moved) }
        }
        Nat::checked_from_terms(high.finish(self)?, "the shift")
    }

    /// How many terms start below `place`, and their sum divided by `2^place`, rounded down. Only
    /// the highest of them counts: it is odd, so a borrow from below changes its lowest bit alone.
    fn cut_at(&mut self, terms: &[Term], place: &Nat) -> (usize, Int) {
        let below = terms.partition_point(|term| self.compare(&term.position, place).is_lt());
        let Some(Term { coefficient, position }) = terms[..below].last() else {
            return (0, Int::default());
        };
        let spill = match self.distance(place, position) {
            Some(distance) if distance < coefficient.bits() => &*coefficient.to_int() >> distance,
            _ => Int::from(-i64::from(coefficient.is_negative())),
        };
        (below, spill)
    }
}
