//! The shared node behind a value that is not held.

use std::cell::RefCell;
use std::mem::{self, ManuallyDrop};

use once_cell::race::OnceBox;

use super::expand::Bulk;
use super::term::TERM_WEIGHT;
use super::{Factor, Giant, Term, charge};
use crate::context::limits::Limits;
use crate::context::memory::Charge;
use crate::giant::trusted::Size;
use crate::nat::Nat;
use crate::nat::repr::value::mix;
use crate::nat::repr::weight::Weight;

/// A sum less deep than this is left to the compiler's own drop.
const SHALLOW: u64 = 8;

#[derive(Clone)]
pub(super) enum Standing {
    /// Above zero, and past a word.
    Positive(Size),
    /// No sign was proven under these limits on bits and terms. The sum may even be zero.
    Open([u64; 2]),
}

impl Standing {
    pub fn open() -> Self {
        Self::Open([Limits::current().max_bits(), Limits::current().max_terms()])
    }
}

/// An integer that is not stored as a `Nat`.
pub(crate) struct Sum {
    /// From the greatest product down, as far as their order is known. No answer relies on that.
    terms: Vec<Term>,
    pub(super) standing: Standing,
    pub(super) bulk: Bulk,
    /// Set once it has been asked for.
    pub(super) value: OnceBox<Nat>,
    pub(super) digest: u64,
    pub(super) depth: u64,
    _memory: Charge,
}

impl Sum {
    pub(super) fn new(terms: Vec<Term>, standing: Standing) -> Self {
        let (mut digest, mut depth, mut bulk) = (2, 0, Bulk::NONE);
        for term @ Term { coefficient: c, product } in &terms {
            let (above, below) = (c.numerator().digest(), c.denominator().digest());
            digest = [c.is_negative().into(), above, below, product.digest()]
                .into_iter()
                .fold(digest, mix);
            (depth, bulk) = (depth.max(product.depth()), bulk.with(term));
        }
        let memory = charge::<Self, _>(&terms);
        Self { terms, standing, bulk, value: OnceBox::new(), digest, depth, _memory: memory }
    }

    pub fn terms(&self) -> &[Term] {
        &self.terms
    }

    #[inline]
    pub fn size(&self) -> Option<&Size> {
        match &self.standing {
            Standing::Positive(size) => Some(size),
            Standing::Open(_) => None,
        }
    }

    pub(super) fn parts(&self) -> impl Iterator<Item = &Giant> {
        self.terms.iter().flat_map(|term| term.product.factors()).flat_map(Factor::parts)
    }

    pub(super) fn weight(&self) -> Weight {
        let bits = self.terms.iter().map(|term| term.coefficient.bits()).sum();
        Weight { terms: TERM_WEIGHT * self.terms.len() as u64, bits }
    }
}

type Remains = (Vec<Term>, Standing);

thread_local! {
    /// What the outermost drop has yet to free. Without a destructor, it serves to a thread's end.
    static REMAINS: RefCell<ManuallyDrop<Option<Vec<Remains>>>> =
        const { RefCell::new(ManuallyDrop::new(None)) };
}

/// The compiler's drop would recurse once for each level of a tower.
impl Drop for Sum {
    fn drop(&mut self) {
        if self.depth < SHALLOW {
            return;
        }
        let standing = mem::replace(&mut self.standing, Standing::Open([0; 2]));
        let remains = (mem::take(&mut self.terms), standing);
        let is_outermost = REMAINS.with_borrow_mut(|queue| {
            let is_outermost = queue.is_none();
            queue.get_or_insert_default().push(remains);
            is_outermost
        });
        if is_outermost {
            while REMAINS.with_borrow_mut(|queue| queue.as_mut()?.pop()).is_some() {}
            REMAINS.with_borrow_mut(|queue| queue.take());
        }
    }
}
