//! A number as its runs of equal bits. Each run's length less one, lowest first, is a child of the
//! number's multiway tree.

use crate::context::limits::Limits;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::nat::repr::collect::Collector;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Repr, Term};
use crate::nat::repr::weight::{Budget, Weight};

/// A run this long is two terms at most, where a shorter one is written out bit by bit.
const LONG_RUN: u64 = 1 << 10;

/// The bits of a term's coefficient as they show in the number, complemented if it is negative.
/// The term below borrows the lowest bit if it is negative itself.
pub(crate) fn inner_bits(terms: &[Term], index: usize) -> impl Iterator<Item = u64> {
    let borrowed = index > 0 && terms[index - 1].coefficient.is_negative();
    let coefficient = &terms[index].coefficient;
    let mut lowest = u64::from(borrowed != coefficient.is_negative());
    coefficient.limbs().map(move |limb| limb ^ std::mem::take(&mut lowest))
}

/// Calls `visit` with the length less one of each run, up to the highest set bit.
#[inline]
pub(crate) fn for_each_run(limbs: impl IntoIterator<Item = u64>, mut visit: impl FnMut(u64)) {
    let (mut base, mut start, mut below) = (0, 0, 0);
    for limb in limbs {
        let mut edges = (limb ^ (limb << 1 | below)) & !u64::from(base == 0);
        while edges != 0 {
            let edge = base + u64::from(edges.trailing_zeros());
            visit(edge - start - 1);
            (start, edges) = (edge, edges & (edges - 1));
        }
        (base, below) = (base + 64, limb >> 63);
    }
    if below == 1 {
        visit(base - start - 1);
    }
}

/// A child of a number: one of a run inside a term, or whatever stands for one between terms.
pub(crate) enum Child<'a, V> {
    Inner(u64),
    Between(&'a V),
}

impl Nat {
    /// Appends the children that lie between terms. The others can be read off with no arithmetic.
    pub(crate) fn children_between(
        &self,
        memo: &mut Memo,
        children: &mut Vec<Self>,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let Some(sparse) = self.as_sparse() else { return Ok(()) };
        let terms = &sparse.terms;
        if !self.is_odd() {
            children.push(memo.offset(&terms[0].position, -1));
        }
        for (index, [term, next]) in terms.array_windows().enumerate() {
            let inner = match term.coefficient.bits() {
                1 => inner_bits(terms, index).sum(),
                bits => bits,
            };
            let child = memo.sub_less(&next.position, &term.position, inner + 1)?;
            budget.spend(Weight::of(&child))?;
            children.push(child);
        }
        Ok(())
    }

    /// Visits all children in order, given a value for each of [`Nat::children_between`].
    #[inline]
    pub(crate) fn for_each_child<'a, V>(
        &self,
        between: &'a [V],
        mut visit: impl FnMut(Child<'a, V>),
    ) {
        match &self.0 {
            Repr::Word(word) => for_each_run([*word], |run| visit(Child::Inner(run))),
            Repr::Dense(int) => for_each_run(int.limbs(), |run| visit(Child::Inner(run))),
            Repr::Sparse(sparse) => {
                let mut between = between.iter();
                for index in 0..sparse.terms.len() {
                    if (index > 0 || !self.is_odd())
                        && let Some(value) = between.next()
                    {
                        visit(Child::Between(value));
                    }
                    for_each_run(inner_bits(&sparse.terms, index), |run| visit(Child::Inner(run)));
                }
            }
        }
    }

    /// The lengths of the runs less one, lowest first, as
    /// [`Arithmetic::to_list`](crate::Arithmetic::to_list).
    pub fn to_list(&self) -> Result<Vec<Self>, Error> {
        const OPERATION: &str = "the list of runs";
        let (mut between, mut count) = (Vec::new(), 0);
        self.children_between(&mut Memo::default(), &mut between, &mut Budget::new(OPERATION))?;
        self.for_each_child(&between, |_| count += 1);
        Limits::current().check_nodes(OPERATION, count)?;
        let mut children = Vec::with_capacity(word::index(count));
        self.for_each_child(&between, |child| {
            children.push(match child {
                Child::Inner(run) => Self::word(run),
                Child::Between(run) => run.clone(),
            });
        });
        Ok(children)
    }

    /// The inverse of [`Nat::to_list`].
    pub(crate) fn from_children(
        children: &[Self],
        memo: &mut Memo,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        match short_word(children) {
            Some(word) => Ok(Self::word(word)),
            None => Self::from_long_children(children, memo, budget),
        }
    }

    fn from_long_children(
        children: &[Self],
        memo: &mut Memo,
        budget: &mut Budget,
    ) -> Result<Self, Error> {
        let (mut terms, mut written, mut base) =
            (Collector::default(), Bits::default(), Self::ZERO);
        // The highest run is of ones, and runs alternate.
        let mut ones = children.len() % 2 == 1;
        for child in children {
            if let Some(short @ ..LONG_RUN) = child.to_u64() {
                written.push(ones, short + 1);
            } else {
                let stretch = std::mem::take(&mut written);
                let start = memo.offset(&base, stretch.length.into());
                terms.push_raw(memo, stretch.into_term(base));
                base = if let Some(start) = start.to_u64() {
                    memo.offset(child, i128::from(start) + 1)
                } else {
                    memo.add(&start, child)?.offset(1)
                };
                budget.spend(Weight::of(&start) + Weight::of(&base))?;
                if ones {
                    terms.push(memo, Term::new(-1i128, start));
                    terms.push(memo, Term::new(1i128, base.clone()));
                }
            }
            ones = !ones;
        }
        let number = if base.is_zero() {
            Self::from_int(Int::from_limbs(&written.limbs))
        } else {
            terms.push_raw(memo, written.into_term(base));
            Self::checked_from_terms(terms.finish(memo)?, "the number")?
        };
        budget.spend(Weight::of(&number)).map(|()| number)
    }
}

/// The number with these children, if it fits a word.
#[inline]
fn short_word(children: &[Nat]) -> Option<u64> {
    children.iter().rev().try_fold(0, |tail, head| pair_words(head.to_u64()?, tail))
}

/// The pairing `c` on words, if its result is one.
#[inline]
pub(crate) fn pair_words(head: u64, tail: u64) -> Option<u64> {
    let fill = if tail & 1 == 0 { u64::MAX } else { 0 };
    (head < u64::from(tail.leading_zeros())).then(|| tail << head << 1 | fill >> (63 - head))
}

/// A stretch of short runs, written out.
#[derive(Default)]
struct Bits {
    limbs: Vec<u64>,
    length: u64,
}

impl Bits {
    #[inline]
    fn push(&mut self, ones: bool, count: u64) {
        let (mut place, end) = (self.length, self.length + count);
        self.length = end;
        if ones {
            self.limbs.resize(word::index(end.div_ceil(64)), 0);
            while place < end {
                let width = (64 - place % 64).min(end - place);
                self.limbs[word::index(place / 64)] |= u64::MAX >> (64 - width) << (place % 64);
                place += width;
            }
        }
    }

    fn into_term(self, position: Nat) -> Term {
        match self.limbs[..] {
            [] => Term::new(0i128, position),
            [limb] => Term::new(i128::from(limb), position),
            _ => Term::new(Int::from_limbs(&self.limbs), position),
        }
    }
}
