//! Whether two values are written alike. That proves them equal, and its failure proves nothing.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::value::Body;
use super::{Atom, Giant, Product};
use crate::context::scratch::Scratch;
use crate::giant::search::operation;
use crate::nat::repr::compare::Memo;

type Pairs<'a> = Vec<[&'a Product; 2]>;

/// Remembers what it has found alike, so that two towers built apart are walked once.
#[derive(Default)]
struct Likeness {
    /// By address. The products are held so that no others can take their addresses.
    alike: FxHashMap<[usize; 2], [Product; 2]>,
    numbers: Memo,
}

thread_local! {
    static LIKENESS: Scratch<Likeness> = const { Scratch::new() };
}

pub(in crate::giant::trusted) fn forget_likeness() {
    LIKENESS.with(Scratch::clear);
}

fn remembering(check: impl FnOnce(&mut Likeness) -> bool) -> bool {
    operation(|| LIKENESS.with(|likeness| likeness.with(check)))
}

impl Product {
    pub fn is_like(&self, other: &Self) -> bool {
        self.address() == other.address()
            || (self.digest() == other.digest()
                && remembering(|likeness| likeness.walk(vec![[self, other]])))
    }
}

impl Atom {
    pub fn is_like(&self, other: &Self) -> bool {
        self.is_of_a_kind_with(other) && Giant::are_like(self.parts(), other.parts())
    }
}

impl Giant {
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        match (&self.body, &other.body) {
            _ if self.negative != other.negative => false,
            (Body::Held(a), Body::Held(b)) if !a.is_sparse() => a == b,
            (Body::Sum(a), Body::Sum(b)) if Arc::ptr_eq(a, b) || a.digest != b.digest => {
                Arc::ptr_eq(a, b)
            }
            _ => remembering(|likeness| {
                let mut pending = Vec::new();
                likeness.surface(self, other, &mut pending) && likeness.walk(pending)
            }),
        }
    }

    pub(crate) fn are_like(a: &[Self], b: &[Self]) -> bool {
        a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.is_like(b))
    }
}

impl Likeness {
    /// Compares all but the products of two values, and leaves those in `pending`.
    fn surface<'a>(&mut self, a: &'a Giant, b: &'a Giant, pending: &mut Pairs<'a>) -> bool {
        a.negative == b.negative
            && match (&a.body, &b.body) {
                (Body::Held(a), Body::Held(b)) => self.numbers.equal(a, b),
                (Body::Sum(x), Body::Sum(y)) if Arc::ptr_eq(x, y) => true,
                (Body::Sum(x), Body::Sum(y)) => {
                    x.digest == y.digest
                        && x.terms().len() == y.terms().len()
                        && x.terms().iter().zip(y.terms()).all(|(x, y)| {
                            pending.push([&x.product, &y.product]);
                            x.coefficient == y.coefficient
                        })
                }
                _ => false,
            }
    }

    fn walk(&mut self, mut pending: Pairs<'_>) -> bool {
        while let Some([a, b]) = pending.pop() {
            let key = [a.address(), b.address()];
            if key[0] == key[1] || self.alike.insert(key, [a.clone(), b.clone()]).is_some() {
                continue;
            }
            let is_alike = a.factors().len() == b.factors().len()
                && a.factors().iter().zip(b.factors()).all(|(x, y)| {
                    x.atom.is_of_a_kind_with(&y.atom)
                        && x.parts().zip(y.parts()).all(|(x, y)| self.surface(x, y, &mut pending))
                });
            if !is_alike {
                // Pairs were recorded on trust. Only a collision of digests leads here.
                self.alike.clear();
                return false;
            }
        }
        true
    }
}
