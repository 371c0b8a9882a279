//! Restores the canonical form to terms that arrive in order of position, and adds a word to a
//! number. Each needs the other, one level of positions down.

use super::assemble::{assemble, placed, small_sum};
use super::coefficient::Coefficient;
use super::compare::Memo;
use super::cut::cut;
use super::value::{GAP, Nat, Repr, Term};
use super::weight::{BITS_PER_TERM, Weight};
use crate::context::effort;
use crate::dense::{Int, word};
use crate::error::Error;

/// Gathers terms that lie close together into a cluster, adds each cluster up, and cuts it anew.
#[derive(Default)]
pub(crate) struct Collector {
    /// Finished terms, then those of the open cluster.
    terms: Vec<Term>,
    /// Where the open cluster starts in `terms`.
    open: usize,
    /// How far the last term lies above the cluster's first.
    offset: u64,
    /// How far the cluster's highest bit lies above its first position.
    reach: u64,
    /// Whether the cluster is anything but one canonical term.
    untidy: bool,
    /// The positions made so far beyond those that came in.
    copies: Weight,
    /// Why a cluster could not be closed, kept until the end so that pushing cannot fail.
    refusal: Option<Error>,
}

impl Collector {
    pub fn with_capacity(capacity: usize) -> Self {
        Self { terms: Vec::with_capacity(capacity), ..Self::default() }
    }

    /// Goes on above terms that are already canonical.
    pub fn resume(terms: Vec<Term>) -> Self {
        let reach = terms.last().map_or(0, |last| last.coefficient.bits());
        Self { open: terms.len().saturating_sub(1), terms, reach, ..Self::default() }
    }

    /// Takes a term of some canonical number.
    pub fn push(&mut self, memo: &mut Memo, term: Term) {
        let members = (self.terms.len() - self.open) as u64;
        // Carries can lift the cluster's top digit by the logarithm of its size.
        let clear = self.reach + word::bit_length(members) + GAP;
        let offset =
            self.terms.last().and_then(|last| memo.distance(&term.position, &last.position));
        match offset.map(|distance| self.offset + distance) {
            Some(offset) if offset < clear => {
                self.reach = self.reach.max(offset + term.coefficient.bits());
                (self.offset, self.untidy) = (offset, true);
                self.terms.push(term);
            }
            _ => {
                self.close(memo);
                self.start(term);
            }
        }
    }

    /// Takes a term of the same canonical number as the last one, which it is known to clear.
    #[inline]
    pub fn push_neighbour(&mut self, memo: &mut Memo, term: Term) {
        if self.untidy { self.push(memo, term) } else { self.start(term) }
    }

    /// Takes a term with any coefficient.
    pub fn push_raw(&mut self, memo: &mut Memo, term: Term) {
        let is_canonical = match term.coefficient {
            Coefficient::Small(0) => return,
            Coefficient::Small(small) => small % 2 != 0,
            Coefficient::Large(_) => false,
        };
        self.push(memo, term);
        self.untidy |= !is_canonical;
    }

    pub fn finish(mut self, memo: &mut Memo) -> Result<Vec<Term>, Error> {
        self.close(memo);
        self.refusal.map_or(Ok(self.terms), Err)
    }

    #[inline]
    fn start(&mut self, term: Term) {
        (self.open, self.offset, self.reach) = (self.terms.len(), 0, term.coefficient.bits());
        self.terms.push(term);
    }

    #[inline]
    fn close(&mut self, memo: &mut Memo) {
        if !std::mem::take(&mut self.untidy) || self.refusal.is_some() {
            return;
        }
        // Closing copies the cluster's position, which for a word costs nothing.
        let is_costly = self.terms[self.open].position.to_u64().is_none();
        if !self.close_small(memo) {
            self.close_any(memo);
        }
        if is_costly && let Err(refusal) = memo.meter.check("the sum") {
            self.refusal = Some(refusal);
        }
    }

    /// Closes a cluster that adds up to one inline coefficient, without allocating.
    fn close_small(&mut self, memo: &mut Memo) -> bool {
        let cluster = &self.terms[self.open..];
        let base = &cluster[0].position;
        let parts = cluster.iter().map(|term| {
            (&term.coefficient, memo.distance(&term.position, base).unwrap_or(u64::MAX))
        });
        let Some(sum) = (self.reach < 127).then(|| small_sum(parts)).flatten() else {
            return false;
        };
        let mut merged = None;
        if sum != 0 {
            let zeros = sum.trailing_zeros();
            let Ok(odd) = i64::try_from(sum >> zeros) else { return false };
            merged = Some(Term::new(Coefficient::Small(odd), memo.offset(base, zeros.into())));
        }
        self.terms.truncate(self.open);
        self.terms.extend(merged);
        true
    }

    fn close_any(&mut self, memo: &mut Memo) {
        let cluster = self.terms.split_off(self.open);
        let base = &cluster[0].position;
        let offsets: Vec<u64> = cluster
            .iter()
            .map(|term| memo.distance(&term.position, base).expect("a cluster is short"))
            .collect();
        let sum =
            assemble(cluster.iter().map(|term| &term.coefficient).zip(offsets.iter().copied()));
        let pieces = cut(&sum);
        effort::note(4 * self.reach / BITS_PER_TERM);
        // Each new piece takes its own copy of the base position.
        let copies = Weight::of(base) * pieces.len().saturating_sub(cluster.len()) as u64;
        self.copies = self.copies + copies;
        if let Err(refusal) =
            self.copies.check_working("the sum").and_then(|()| copies.expect(memo.meter, "the sum"))
        {
            self.refusal = Some(refusal);
            return;
        }
        for (coefficient, offset) in pieces {
            // A position that is already there keeps its sharing.
            let position = match offsets.binary_search(&offset) {
                Ok(index) => cluster[index].position.clone(),
                Err(_) => memo.offset(base, offset.into()),
            };
            self.terms.push(Term::new(coefficient, position));
        }
    }
}

impl Memo {
    /// The canonical terms of the sum of any terms, in any order.
    pub(crate) fn collect(&mut self, mut terms: Vec<Term>) -> Result<Vec<Term>, Error> {
        effort::spend(terms.len() as u64, 4)?;
        terms.sort_by(|a, b| self.compare(&a.position, &b.position));
        let mut collector = Collector::default();
        for term in terms {
            collector.push_raw(self, term);
        }
        collector.finish(self)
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
                effort::note(sparse.terms.len() as u64);
                Nat::from_terms(self.offset_terms(&sparse.terms, amount))
            }
        }
    }

    /// Only terms at word positions can change, so this calls itself on words alone.
    fn offset_terms(&mut self, terms: &[Term], amount: i128) -> Vec<Term> {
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

impl Nat {
    /// `self + amount`, which must not be negative.
    #[inline]
    pub(crate) fn offset(&self, amount: i64) -> Self {
        match self.to_u64().and_then(|word| word.checked_add_signed(amount)) {
            Some(word) => Self::word(word),
            None => Memo::default().offset(self, amount.into()),
        }
    }

    /// As [`Nat::offset`], but a word changes in place.
    #[inline]
    pub(crate) fn nudge(&mut self, amount: i64) {
        if let Repr::Word(word) = &mut self.0
            && let Some(sum) = word.checked_add_signed(amount)
        {
            *word = sum;
        } else {
            *self = self.offset(amount);
        }
    }
}
