//! Sums and differences: a merge of the terms.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::assemble::{expand, placed, small_sum};
use super::collect::Collector;
use super::density::extent;
use super::term::{Coefficient, Term, is_negative};
use super::{Engine, Nat, Repr};
use crate::dense::Int;
use crate::error::Error;

impl Engine {
    pub fn add(&mut self, a: &Nat, b: &Nat) -> Result<Nat, Error> {
        Ok(match (&a.0, &b.0) {
            (_, Repr::Word(word)) => self.offset(a, (*word).into()),
            (Repr::Word(word), _) => self.offset(b, (*word).into()),
            _ => match dense_pair(a, b) {
                Some([Cow::Owned(a), b] | [b, Cow::Owned(a)]) => Nat::from_int(a + &b),
                Some([a, b]) => Nat::from_int(&*a + &b),
                None => Nat::from_terms(self.merge(&a.terms(), &b.terms(), false)?),
            },
        })
    }

    pub fn sub(&mut self, a: &Nat, b: &Nat) -> Result<Nat, Error> {
        let difference = match (&a.0, &b.0) {
            (Repr::Word(a), _) => b.to_u64().and_then(|b| a.checked_sub(b)).map(Nat::word),
            (_, Repr::Word(word)) => Some(self.offset(a, -i128::from(*word))),
            _ => match dense_pair(a, b) {
                Some([a, b]) if a < b => None,
                Some([Cow::Owned(a), b]) => Some(Nat::from_int(a - &b)),
                Some([a, b]) => Some(Nat::from_int(&*a - &b)),
                None => {
                    let terms = self.merge(&a.terms(), &b.terms(), true)?;
                    (!is_negative(&terms)).then(|| Nat::from_terms(terms))
                }
            },
        };
        difference.ok_or_else(Error::negative)
    }

    /// `a - b - less`, which must not be negative.
    pub(super) fn sub_less(&mut self, a: &Nat, b: &Nat, less: u64) -> Result<Nat, Error> {
        if let Some(word) = b.to_u64() {
            return Ok(self.offset(a, -i128::from(word) - i128::from(less)));
        }
        let difference = self.sub(a, b)?;
        Ok(self.offset(&difference, -i128::from(less)))
    }

    /// `x + amount`, for an amount of about a word that leaves the result non-negative.
    #[inline]
    pub fn offset(&mut self, x: &Nat, amount: i128) -> Nat {
        match &x.0 {
            Repr::Word(word) => Nat::from((i128::from(*word) + amount).cast_unsigned()),
            _ if amount == 0 => x.clone(),
            Repr::Dense(int) => {
                self.copied += int.bits() / 1024;
                Nat::from_int(&**int + &Int::from(amount))
            }
            Repr::Sparse(sparse) => {
                self.copied += sparse.terms.len() as u64;
                Nat::from_terms(self.offset_terms(&sparse.terms, amount))
            }
        }
    }

    /// Only terms at word positions can change, so this calls itself on words alone.
    pub(super) fn offset_terms(&mut self, terms: &[Term], amount: i128) -> Vec<Term> {
        if let Some(sum) = offset_lowest(terms, amount) {
            return sum;
        }
        let mut collector = Collector::with_capacity(terms.len() + 1);
        collector.push_raw(self, Term::new(amount, Nat::ZERO));
        let low = terms.iter().take_while(|term| term.position.to_u64().is_some()).count();
        for term in &terms[..low] {
            collector.push(self, term.clone());
        }
        let mut sum = collector.finish(self).expect("word positions weigh nothing");
        sum.extend_from_slice(&terms[low..]);
        sum
    }

    /// The canonical terms of `a + b` or `a - b`, from those of the operands.
    pub(super) fn merge(
        &mut self,
        a: &[Term],
        b: &[Term],
        subtract: bool,
    ) -> Result<Vec<Term>, Error> {
        self.merge_into(Collector::with_capacity(a.len() + b.len()), a, b, subtract)
    }

    /// Adds to or subtracts from `sum`, touching only its terms from `b`'s lowest position up.
    /// Returns how many terms that was.
    pub(super) fn accumulate(
        &mut self,
        sum: &mut Vec<Term>,
        b: &[Term],
        subtract: bool,
    ) -> Result<usize, Error> {
        let Some(lowest) = b.first() else { return Ok(0) };
        let kept =
            sum.partition_point(|term| self.compare(&term.position, &lowest.position).is_lt());
        let touched = sum.split_off(kept);
        *sum = self.merge_into(Collector::resume(std::mem::take(sum)), &touched, b, subtract)?;
        Ok(touched.len() + b.len())
    }

    fn merge_into<'a>(
        &mut self,
        mut sum: Collector,
        mut a: &'a [Term],
        mut b: &'a [Term],
        subtract: bool,
    ) -> Result<Vec<Term>, Error> {
        let mut last_from_a = None;
        loop {
            let from_a = match (a.first(), b.first()) {
                (None, None) => return sum.finish(self),
                (Some(x), Some(y)) => match self.compare(&x.position, &y.position) {
                    Ordering::Equal if cancel(&x.coefficient, &y.coefficient, subtract) => {
                        (a, b) = (&a[1..], &b[1..]);
                        continue;
                    }
                    order => order.is_le(),
                },
                (x, _) => x.is_some(),
            };
            let source = if from_a { &mut a } else { &mut b };
            let term = source[0].negated_if(subtract && !from_a);
            *source = &source[1..];
            if last_from_a.replace(from_a) == Some(from_a) {
                sum.push_neighbour(self, term);
            } else {
                sum.push(self, term);
            }
        }
    }
}

/// The usual case of adding a word: the low end is a word too, and far below the other terms.
#[inline]
fn offset_lowest(terms: &[Term], amount: i128) -> Option<Vec<Term>> {
    let low = terms.iter().take_while(|term| matches!(term.position.to_u64(), Some(..256))).count();
    let sum = small_sum(placed(&terms[..low]))?.checked_add(amount)?;
    let zeros = sum.trailing_zeros();
    let odd = i64::try_from(sum.unbounded_shr(zeros)).ok()?;
    let mut result = Vec::with_capacity(terms.len() - low + usize::from(odd != 0));
    if odd != 0 {
        result.push(Term::new(Coefficient::Small(odd), Nat::word(zeros.into())));
    }
    result.extend_from_slice(&terms[low..]);
    Some(result)
}

fn cancel(x: &Coefficient, y: &Coefficient, subtract: bool) -> bool {
    match (x, y) {
        _ if subtract => x == y,
        (Coefficient::Small(x), Coefficient::Small(y)) => *x == -y,
        _ => false,
    }
}

/// Both operands as integers, when one is dense already and the other is not much longer.
#[inline]
pub(super) fn dense_pair<'a>(a: &'a Nat, b: &'a Nat) -> Option<[Cow<'a, Int>; 2]> {
    let expanded = |sparse: &Nat, beside: &Int| {
        let terms = &sparse.as_sparse()?.terms;
        (extent(terms)? <= 4 * beside.bits()).then(|| Cow::Owned(expand(terms)))
    };
    match (a.flat(), b.flat()) {
        (Some(a), Some(b)) => Some([a, b]),
        (Some(a), None) => expanded(b, &a).map(|b| [a, b]),
        (None, Some(b)) => expanded(a, &b).map(|a| [a, b]),
        (None, None) => None,
    }
}

impl Nat {
    #[inline]
    pub(crate) fn plus(&self, other: &Self) -> Result<Self, Error> {
        match (&self.0, &other.0) {
            (Repr::Word(a), Repr::Word(b)) => Ok(Self::from(u128::from(*a) + u128::from(*b))),
            (Repr::Dense(a), Repr::Dense(b)) => Self::from_int(&**a + b).admitted("the sum"),
            _ => Engine::default().add(self, other)?.admitted("the sum"),
        }
    }

    #[inline]
    pub(crate) fn minus(&self, other: &Self) -> Result<Self, Error> {
        match (&self.0, &other.0) {
            (Repr::Word(a), Repr::Word(b)) if a >= b => Ok(Self::word(a - b)),
            _ => Engine::default().sub(self, other)?.admitted("the difference"),
        }
    }

    /// `self + amount`, which must not be negative.
    #[inline]
    pub(crate) fn offset(&self, amount: i64) -> Self {
        match self.to_u64().and_then(|word| word.checked_add_signed(amount)) {
            Some(word) => Self::word(word),
            None => Engine::default().offset(self, amount.into()),
        }
    }

    /// The sum of many numbers, by one sort where adding them in turn would be quadratic.
    pub(crate) fn total(numbers: impl Iterator<Item = Self>) -> Result<Self, Error> {
        let mut engine = Engine::default();
        let (mut flat, mut terms, mut tidy_at) = (Self::ZERO, Vec::new(), 1024);
        for number in numbers {
            match number.as_sparse() {
                Some(sparse) => terms.extend_from_slice(&sparse.terms),
                None => flat = flat.plus(&number)?,
            }
            if terms.len() > tidy_at {
                terms = engine.collect(terms)?;
                super::Weight::of_terms(&terms).check("the sum")?;
                tidy_at = tidy_at.max(2 * terms.len());
            }
        }
        Self::checked_from_terms(engine.collect(terms)?, "the sum")?.plus(&flat)
    }
}
