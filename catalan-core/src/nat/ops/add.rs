//! Sums and differences: a merge of the terms.

use std::borrow::Cow;
use std::cmp::Ordering;

use crate::context::effort;
use crate::dense::Int;
use crate::error::{Error, OrPanic};
use crate::nat::repr::assemble::expand;
use crate::nat::repr::coefficient::Coefficient;
use crate::nat::repr::collect::Collector;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::density::extent;
use crate::nat::repr::value::{Nat, Repr, Term, is_negative};
use crate::nat::repr::weight::Weight;

impl Memo {
    pub fn add(&mut self, a: &Nat, b: &Nat) -> Result<Nat, Error> {
        self.meter.check("the sum")?;
        effort::spend(a.breadth() + b.breadth(), 1)?;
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
        self.meter.check("the difference")?;
        effort::spend(a.breadth() + b.breadth(), 1)?;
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
    pub(crate) fn sub_less(&mut self, a: &Nat, b: &Nat, less: u64) -> Result<Nat, Error> {
        if let Some(word) = b.to_u64() {
            return Ok(self.offset(a, -i128::from(word) - i128::from(less)));
        }
        let difference = self.sub(a, b)?;
        Ok(self.offset(&difference, -i128::from(less)))
    }

    /// The canonical terms of `a + b` or `a - b`, from those of the operands.
    pub(crate) fn merge(
        &mut self,
        a: &[Term],
        b: &[Term],
        subtract: bool,
    ) -> Result<Vec<Term>, Error> {
        self.merge_into(Collector::with_capacity(a.len() + b.len()), a, b, subtract)
    }

    /// Adds to or subtracts from `sum`, touching only its terms from `b`'s lowest position up.
    /// Returns how many terms that was.
    pub(crate) fn accumulate(
        &mut self,
        sum: &mut Vec<Term>,
        b: &[Term],
        subtract: bool,
    ) -> Result<usize, Error> {
        let Some(lowest) = b.first() else { return Ok(0) };
        let kept =
            sum.partition_point(|term| self.compare(&term.position, &lowest.position).is_lt());
        effort::spend((sum.len() - kept + b.len()) as u64, 2)?;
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

fn cancel(x: &Coefficient, y: &Coefficient, subtract: bool) -> bool {
    match (x, y) {
        _ if subtract => x == y,
        (Coefficient::Small(x), Coefficient::Small(y)) => *x == -y,
        _ => false,
    }
}

/// Both operands as integers, when one is dense already and the other is not much longer.
#[inline]
pub(crate) fn dense_pair<'a>(a: &'a Nat, b: &'a Nat) -> Option<[Cow<'a, Int>; 2]> {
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
    /// The sum, as [`Arithmetic::checked_add`](crate::Arithmetic::checked_add).
    #[inline]
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        match (&self.0, &other.0) {
            (Repr::Word(a), Repr::Word(b)) => Ok(Self::from(u128::from(*a) + u128::from(*b))),
            (Repr::Dense(a), Repr::Dense(b)) => Self::from_int(&**a + b).admitted("the sum"),
            _ => Memo::default().add(self, other)?.admitted("the sum"),
        }
    }

    /// The difference, as [`Arithmetic::checked_sub`](crate::Arithmetic::checked_sub).
    #[inline]
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        match (&self.0, &other.0) {
            (Repr::Word(a), Repr::Word(b)) if a >= b => Ok(Self::word(a - b)),
            (Repr::Dense(a), Repr::Dense(b)) if **a >= **b => {
                Self::from_int(&**a - b).admitted("the difference")
            }
            _ => Memo::default().sub(self, other)?.admitted("the difference"),
        }
    }

    /// The greater less the smaller, as [`Arithmetic::abs_diff`](crate::Arithmetic::abs_diff).
    #[must_use]
    #[track_caller]
    pub fn abs_diff(&self, other: &Self) -> Self {
        self.max(other).checked_sub(self.min(other)).or_panic()
    }

    /// One more, as [`Arithmetic::succ`](crate::Arithmetic::succ).
    #[must_use]
    #[inline]
    pub fn succ(mut self) -> Self {
        self.nudge(1);
        self
    }

    /// One less, as [`Arithmetic::pred`](crate::Arithmetic::pred).
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn pred(self) -> Self {
        self.checked_pred().or_panic()
    }

    /// One less, as [`Arithmetic::checked_pred`](crate::Arithmetic::checked_pred).
    #[inline]
    pub fn checked_pred(mut self) -> Result<Self, Error> {
        if self.is_zero() {
            return Err(Error::negative());
        }
        self.nudge(-1);
        Ok(self)
    }

    /// The sum of many numbers, by one sort where adding them in turn would be quadratic.
    pub(crate) fn total(numbers: impl Iterator<Item = Self>) -> Result<Self, Error> {
        let mut memo = Memo::default();
        let (mut flat, mut terms, mut tidy_at) = (Self::ZERO, Vec::new(), 1024);
        for number in numbers {
            match number.as_sparse() {
                Some(sparse) => terms.extend_from_slice(&sparse.terms),
                None => flat = flat.checked_add(&number)?,
            }
            if terms.len() > tidy_at {
                terms = memo.collect(terms)?;
                Weight::of_terms(&terms).check("the sum")?;
                tidy_at = tidy_at.max(2 * terms.len());
            }
        }
        Self::checked_from_terms(memo.collect(terms)?, "the sum")?.checked_add(&flat)
    }
}
