//! Shifts, and the bits on either side of a place.

use crate::context::effort;
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::{Error, OrPanic};
use crate::nat::repr::collect::Collector;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::held::Held;
use crate::nat::repr::value::{Nat, Repr, Term};
use crate::nat::repr::weight::Weight;

impl Nat {
    /// The exponent of two and the odd part, as
    /// [`Arithmetic::dyadic_split`](crate::Arithmetic::dyadic_split).
    pub fn dyadic_split(&self) -> Result<(Self, Self), Error> {
        if self.is_zero() {
            return Err(Error::domain("zero has no odd part"));
        }
        let zeros = self.trailing_zeros();
        let odd = self.checked_shr(&zeros)?;
        Ok((zeros, odd))
    }

    /// The bit at `index`, as [`Arithmetic::bit`](crate::Arithmetic::bit).
    #[must_use]
    pub fn bit(&self, index: &Self) -> bool {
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
                let (below, spill) = Memo::default().cut_at(&sparse.terms, index);
                spill.is_odd()
                    != sparse.terms.get(below).is_some_and(|term| term.position == *index)
            }
        }
    }

    /// The number times `2^count`, as [`Arithmetic::checked_shl`](crate::Arithmetic::checked_shl).
    #[inline]
    pub fn checked_shl(&self, count: &Self) -> Result<Self, Error> {
        match (&self.0, count.to_u64()) {
            (Repr::Word(word), Some(count @ ..=64)) => Ok(Self::from(u128::from(*word) << count)),
            (Repr::Word(0), _) | (_, Some(0)) => Ok(self.clone()),
            (Repr::Dense(int), Some(count))
                if count <= 4 * int.bits()
                    && int.bits() + count <= Limits::current().max_bits() =>
            {
                Limits::current().check_bits("the shift", int.bits() + count)?;
                Self::from_int(&**int << count).admitted("the shift")
            }
            _ => {
                let terms = Memo::default().shift_terms(&self.terms(), count)?;
                Self::checked_from_terms(terms, "the shift")
            }
        }
    }

    /// The number with `count` ones shifted in, as
    /// [`Arithmetic::shl_ones`](crate::Arithmetic::shl_ones).
    pub fn shl_ones(&self, count: &Self) -> Result<Self, Error> {
        Ok(self.offset(1).checked_shl(count)?.offset(-1))
    }

    /// `2x + 2`, applied `count` times, as [`Arithmetic::shl_twos`](crate::Arithmetic::shl_twos).
    pub fn shl_twos(&self, count: &Self) -> Result<Self, Error> {
        Ok(self.offset(2).checked_shl(count)?.offset(-2))
    }

    /// Twice the number, as [`Arithmetic::double`](crate::Arithmetic::double).
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn double(self) -> Self {
        self.checked_shl(&Self::ONE).or_panic()
    }

    /// Half the number, rounded down, as [`Arithmetic::half`](crate::Arithmetic::half).
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn half(self) -> Self {
        self.checked_shr(&Self::ONE).or_panic()
    }

    /// The number divided by `2^count`, as
    /// [`Arithmetic::checked_shr`](crate::Arithmetic::checked_shr).
    #[inline]
    pub fn checked_shr(&self, count: &Self) -> Result<Self, Error> {
        match (&self.0, count.to_u64()) {
            (Repr::Word(word), Some(count @ ..64)) => Ok(Self::word(word >> count)),
            (_, Some(0)) => Ok(self.clone()),
            (Repr::Dense(int), Some(count)) => Ok(shifted_down(int, count)),
            (Repr::Sparse(sparse), _) => Memo::default().shift_down(&sparse.terms, count),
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
        let (mut memo, terms) = (Memo::default(), self.terms());
        let (below, spill) = memo.cut_at(&terms, count);
        let mut low = Collector::resume(terms[..below].to_vec());
        low.push_raw(&mut memo, Term::new(-spill, count.clone()));
        Self::checked_from_terms(low.finish(&mut memo)?, "the remainder")
    }
}

fn shifted_down(int: &Int, count: u64) -> Nat {
    if Nat::is_plainly_dense(int.bits().saturating_sub(count)) {
        return Nat(Repr::Dense(Held::build(|place| place.assign_shr(int, count))));
    }
    Nat::from_int(int >> count)
}

impl Memo {
    /// Each position that is moved takes its own copy of `count`.
    fn check_copies(&self, count: &Nat, terms: usize) -> Result<(), Error> {
        let copies = Weight::of(count) * terms as u64;
        copies.check_working("the shift")?;
        effort::spend(terms as u64, 4)?;
        copies.expect(self.meter, "the shift")
    }

    /// Moves terms up together, which keeps them canonical.
    pub(crate) fn shift_terms(&mut self, terms: &[Term], count: &Nat) -> Result<Vec<Term>, Error> {
        self.check_copies(count, terms.len())?;
        let moved =
            |term: &Term| Ok(Term::new(term.coefficient.clone(), self.add(&term.position, count)?));
        terms.iter().map(moved).collect()
    }

    fn shift_down(&mut self, terms: &[Term], count: &Nat) -> Result<Nat, Error> {
        let (below, spill) = self.cut_at(terms, count);
        let kept = &terms[below..];
        self.check_copies(count, kept.len())?;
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
