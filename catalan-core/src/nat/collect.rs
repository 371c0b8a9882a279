//! Restores the canonical form to terms that arrive in order of position.

use super::assemble::{assemble, small_sum};
use super::cut::cut;
use super::term::{Coefficient, GAP, Term};
use super::{Engine, Weight};
use crate::dense::word;
use crate::error::Error;

/// Gathers terms that lie close together into a cluster, adds each cluster up, and cuts it anew.
#[derive(Default)]
pub(super) struct Collector {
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
    pub fn push(&mut self, engine: &mut Engine, term: Term) {
        let members = (self.terms.len() - self.open) as u64;
        // Carries can lift the cluster's top digit by the logarithm of its size.
        let clear = self.reach + word::bit_length(members) + GAP;
        let offset =
            self.terms.last().and_then(|last| engine.distance(&term.position, &last.position));
        match offset.map(|distance| self.offset + distance) {
            Some(offset) if offset < clear => {
                self.reach = self.reach.max(offset + term.coefficient.bits());
                (self.offset, self.untidy) = (offset, true);
                self.terms.push(term);
            }
            _ => {
                self.close(engine);
                self.start(term);
            }
        }
    }

    /// Takes a term of the same canonical number as the last one, which it is known to clear.
    #[inline]
    pub fn push_neighbour(&mut self, engine: &mut Engine, term: Term) {
        if self.untidy { self.push(engine, term) } else { self.start(term) }
    }

    /// Takes a term with any coefficient.
    pub fn push_raw(&mut self, engine: &mut Engine, term: Term) {
        let is_canonical = match term.coefficient {
            Coefficient::Small(0) => return,
            Coefficient::Small(small) => small % 2 != 0,
            Coefficient::Large(_) => false,
        };
        self.push(engine, term);
        self.untidy |= !is_canonical;
    }

    pub fn finish(mut self, engine: &mut Engine) -> Result<Vec<Term>, Error> {
        self.close(engine);
        self.refusal.map_or(Ok(self.terms), Err)
    }

    #[inline]
    fn start(&mut self, term: Term) {
        (self.open, self.offset, self.reach) = (self.terms.len(), 0, term.coefficient.bits());
        self.terms.push(term);
    }

    #[inline]
    fn close(&mut self, engine: &mut Engine) {
        if std::mem::take(&mut self.untidy) && !self.close_small(engine) {
            self.close_any(engine);
        }
    }

    /// Closes a cluster that adds up to one inline coefficient, without allocating.
    fn close_small(&mut self, engine: &mut Engine) -> bool {
        let cluster = &self.terms[self.open..];
        let base = &cluster[0].position;
        let parts = cluster.iter().map(|term| {
            (&term.coefficient, engine.distance(&term.position, base).unwrap_or(u64::MAX))
        });
        let Some(sum) = (self.reach < 127).then(|| small_sum(parts)).flatten() else {
            return false;
        };
        let mut merged = None;
        if sum != 0 {
            let zeros = sum.trailing_zeros();
            let Ok(odd) = i64::try_from(sum >> zeros) else { return false };
            merged = Some(Term::new(Coefficient::Small(odd), engine.offset(base, zeros.into())));
        }
        self.terms.truncate(self.open);
        self.terms.extend(merged);
        true
    }

    fn close_any(&mut self, engine: &mut Engine) {
        let cluster = self.terms.split_off(self.open);
        let base = &cluster[0].position;
        let offsets: Vec<u64> = cluster
            .iter()
            .map(|term| engine.distance(&term.position, base).expect("a cluster is short"))
            .collect();
        let sum =
            assemble(cluster.iter().map(|term| &term.coefficient).zip(offsets.iter().copied()));
        let pieces = cut(&sum);
        // Each new piece takes its own copy of the base position.
        let copies = Weight::of(base) * pieces.len().saturating_sub(cluster.len()) as u64;
        self.copies = self.copies + copies;
        if let Err(refusal) = self.copies.check_working("the sum") {
            self.refusal = Some(refusal);
            return;
        }
        for (coefficient, offset) in pieces {
            // A position that is already there keeps its sharing.
            let position = match offsets.binary_search(&offset) {
                Ok(index) => cluster[index].position.clone(),
                Err(_) => engine.offset(base, offset.into()),
            };
            self.terms.push(Term::new(coefficient, position));
        }
    }
}

impl Engine {
    /// The canonical terms of the sum of any terms, in any order.
    pub(super) fn collect(&mut self, mut terms: Vec<Term>) -> Result<Vec<Term>, Error> {
        terms.sort_by(|a, b| self.compare(&a.position, &b.position));
        let mut collector = Collector::default();
        for term in terms {
            collector.push_raw(self, term);
        }
        collector.finish(self)
    }
}
