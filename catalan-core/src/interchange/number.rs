//! A number's Catalan tree: its size, its folded graph and its Dyck word.

#![allow(clippy::missing_errors_doc, reason = "each method links to the trait's full account")]

use super::census;
use crate::context::limits::Limits;
use crate::dense::word;
use crate::error::{Error, OrPanic};
use crate::interchange::Dag;
use crate::nat::Nat;
use crate::nat::ops::runs::{Child, for_each_run};
use crate::nat::repr::compare::Memo;
use crate::nat::repr::table::{Fold, fold};
use crate::nat::repr::weight::{Budget, Weight};

fn write_word(word: u64, steps: &mut Vec<bool>) {
    for_each_run([word], |child| write_child(child, steps));
}

/// Recurses five deep at most, as each level takes a logarithm of a word.
#[inline]
fn write_child(child: u64, steps: &mut Vec<bool>) {
    steps.push(true);
    if child != 0 {
        write_word(child, steps);
    }
    steps.push(false);
}

impl Nat {
    /// The size of the tree, as
    /// [`Arithmetic::checked_catsize`](crate::Arithmetic::checked_catsize).
    #[inline]
    pub fn checked_catsize(&self) -> Result<Self, Error> {
        census::size(self)
    }

    /// The size of the tree, as [`Arithmetic::catsize`](crate::Arithmetic::catsize).
    #[must_use]
    #[track_caller]
    pub fn catsize(&self) -> Self {
        self.checked_catsize().or_panic()
    }

    /// The largest number whose tree has this size, as
    /// [`Arithmetic::checked_best_case`](crate::Arithmetic::checked_best_case).
    pub fn checked_best_case(size: usize) -> Result<Self, Error> {
        let (limits, height) = (Limits::current(), size as u64);
        limits.check_nodes("the tree", height)?;
        limits.check_height(height.saturating_sub(1))?;
        Ok(Self::tower_of_twos(height)?.offset(-1))
    }

    /// The largest number whose tree has this size, as
    /// [`Arithmetic::best_case`](crate::Arithmetic::best_case).
    #[must_use]
    #[track_caller]
    pub fn best_case(size: usize) -> Self {
        Self::checked_best_case(size).or_panic()
    }

    pub(crate) fn tree_graph(&self) -> Result<Dag, Error> {
        census::foresee_graph(self)?;
        let mut graph =
            Graph { dag: Dag::with_capacity(32), small: [0; 64], budget: Budget::new("the tree") };
        fold(self, &mut graph)?;
        Ok(graph.dag)
    }

    /// The Dyck word, as [`Arithmetic::to_dyck`](crate::Arithmetic::to_dyck).
    pub fn to_dyck(&self) -> Result<Vec<bool>, Error> {
        if self.as_sparse().is_some() {
            return self.tree_graph()?.to_steps();
        }
        let size = self.checked_catsize()?.to_u64().unwrap_or(u64::MAX);
        Limits::current().check_nodes("the tree", size)?;
        let mut steps = Vec::with_capacity(word::index(2 * size));
        self.for_each_child::<()>(&[], |child| {
            if let Child::Inner(run) = child {
                write_child(run, &mut steps);
            }
        });
        Ok(steps)
    }
}

struct Graph {
    dag: Dag,
    /// The nodes of the numbers below 64, or 0 while one is not built.
    small: [u32; 64],
    budget: Budget,
}

impl Fold for Graph {
    type Value = u32;

    const OPERATION: &str = "the tree";

    fn word(&mut self, word: u64) -> Result<u32, Error> {
        let slot = usize::try_from(word).ok().filter(|&slot| slot < self.small.len());
        if let Some(slot) = slot
            && (slot == 0 || self.small[slot] != 0)
        {
            return Ok(self.small[slot]);
        }
        let run = if word.is_multiple_of(2) { word.trailing_zeros() } else { word.trailing_ones() };
        let (head, tail) = (self.word(u64::from(run) - 1)?, self.word(word.unbounded_shr(run))?);
        let node = self.dag.push(head, tail)?;
        if let Some(slot) = slot {
            self.small[slot] = node;
        }
        Ok(node)
    }

    fn parts(&mut self, memo: &mut Memo, number: &Nat, parts: &mut Vec<Nat>) -> Result<(), Error> {
        self.budget.spend(Weight { terms: 1, bits: 0 })?;
        number.children_between(memo, parts, &mut self.budget)
    }

    fn combine(&mut self, number: &Nat, parts: &[u32]) -> Result<u32, Error> {
        let mut count = 0;
        number.for_each_child(parts, |_| count += 1);
        Limits::current().check_nodes("the tree", self.dag.pairs().len() as u64 + count)?;
        let mut heads = Ok(Vec::with_capacity(word::index(count)));
        number.for_each_child(parts, |child| {
            let head = match child {
                Child::Inner(run) => self.word(run),
                Child::Between(node) => Ok(*node),
            };
            match (&mut heads, head) {
                (Ok(heads), Ok(head)) => heads.push(head),
                (Ok(_), Err(error)) => heads = Err(error),
                (Err(_), _) => {}
            }
        });
        heads?.into_iter().try_rfold(0, |tail, head| self.dag.push(head, tail))
    }
}
