//! Sums of terms.

use std::mem;
use std::sync::{Arc, OnceLock};

use super::expand::Bulk;
use super::{Arrow, Atom, Factor, Fraction, Product, charge};
use crate::context::memory::Charge;
use crate::error::Error;
use crate::giant::size::Size;
use crate::giant::{Body, Giant};
use crate::nat::Nat;
use crate::nat::repr::value::mix;

/// A sum less deep than this is left to the compiler's own drop.
const SHALLOW: u64 = 8;

#[derive(Clone)]
pub(in crate::giant) struct Term {
    pub coefficient: Fraction,
    pub product: Product,
}

impl Term {
    pub fn constant(coefficient: Fraction) -> Self {
        Self { coefficient, product: Product::ONE }
    }

    pub fn negated_if(mut self, negate: bool) -> Self {
        self.coefficient.negative ^= negate;
        self
    }

    pub fn scaled(&self, factor: &Fraction) -> Result<Self, Error> {
        Ok(Self { coefficient: self.coefficient.times(factor)?, product: self.product.clone() })
    }
}

pub(in crate::giant) fn common_denominator(terms: &[Term]) -> Result<Nat, Error> {
    let mut fractions = terms.iter().map(|term| &term.coefficient).filter(|c| !c.is_whole());
    fractions.try_fold(Nat::ONE, |common, fraction| common.checked_lcm(&fraction.denominator))
}

/// An integer that is not stored as a `Nat`.
pub(in crate::giant) struct Sum {
    /// From the greatest product down, as far as their order is known. No answer relies on that.
    pub terms: Vec<Term>,
    /// With a size the sum is positive. Without one its sign is open, and it may even be zero.
    pub size: Option<Size>,
    pub(super) bulk: Bulk,
    /// Set once it has been asked for.
    pub(super) value: OnceLock<Nat>,
    digest: u64,
    depth: u64,
    _memory: Charge,
}

impl Sum {
    pub(super) fn new(terms: Vec<Term>, size: Option<Size>) -> Self {
        let digest = terms.iter().fold(2, |state, Term { coefficient, product }| {
            let Fraction { negative, numerator, denominator } = coefficient;
            [(*negative).into(), numerator.digest(), denominator.digest(), product.digest()]
                .into_iter()
                .fold(state, mix)
        });
        let depth = terms.iter().map(|term| term.product.depth()).fold(0, u64::max);
        let (bulk, memory) = (Bulk::of_sum(&terms), charge::<Self, _>(&terms));
        Self { terms, size, bulk, value: OnceLock::new(), digest, depth, _memory: memory }
    }

    pub fn parts(&self) -> impl Iterator<Item = &Giant> {
        self.terms.iter().flat_map(|term| term.product.factors()).flat_map(Factor::parts)
    }

    /// Moves out the giants that this sum alone keeps alive.
    fn release(&mut self, orphans: &mut Vec<Giant>) {
        let release_arrow = |arrow: Arc<Arrow>, orphans: &mut Vec<Giant>| {
            if let Some(Arrow { base, count, height }) = Arc::into_inner(arrow) {
                orphans.extend([base, count, height]);
            }
        };
        for anchor in self.size.take().into_iter().flat_map(Size::into_anchors) {
            release_arrow(anchor, orphans);
        }
        let products = mem::take(&mut self.terms).into_iter().filter_map(|term| term.product.0);
        for node in products.filter_map(Arc::into_inner) {
            node.size.into_anchors().for_each(|anchor| release_arrow(anchor, orphans));
            for Factor { atom, exponent } in node.factors {
                orphans.push(exponent);
                match atom {
                    Atom::Number(_) => {}
                    Atom::Group(part) | Atom::Factorial(part) => orphans.push(part),
                    Atom::Arrow(arrow) => release_arrow(arrow, orphans),
                }
            }
        }
    }
}

/// The compiler's drop would recurse once for each level of a tower.
impl Drop for Sum {
    fn drop(&mut self) {
        if self.depth < SHALLOW {
            return;
        }
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(orphan) = orphans.pop() {
            if let Body::Sum(sum) = orphan.body
                && let Some(mut last_owner) = Arc::into_inner(sum)
            {
                last_owner.release(&mut orphans);
            }
        }
    }
}

impl Giant {
    /// A hash of the form. Equal values that are written differently have different digests.
    pub(in crate::giant) fn digest(&self) -> u64 {
        let magnitude = match &self.body {
            Body::Held(number) => number.digest(),
            Body::Sum(sum) => sum.digest,
        };
        if self.negative { !magnitude } else { magnitude }
    }

    /// How many products stand on each other in the form.
    pub(in crate::giant) fn depth(&self) -> u64 {
        match &self.body {
            Body::Held(number) => number.levels(),
            Body::Sum(sum) => sum.depth,
        }
    }

    /// The factor, if the value is just that.
    pub(in crate::giant) fn as_factor(&self) -> Option<&Factor> {
        let [Term { coefficient, product }] = &self.as_sum()?.terms[..] else { return None };
        let [factor] = product.factors() else { return None };
        (!self.negative && *coefficient == Fraction::ONE).then_some(factor)
    }
}
