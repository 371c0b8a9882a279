//! Whether two values are written alike. That proves them equal, and its failure proves nothing.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Arrow, Atom, Product};
use crate::giant::{Body, Giant};
use crate::nat::repr::compare::Memo;

type Pairs<'a> = Vec<[&'a Product; 2]>;

/// Remembers what it has found alike, so that two towers built apart are walked once.
#[derive(Default)]
pub(in crate::giant) struct Likeness {
    /// By address. The products are held so that no others can take their addresses.
    alike: FxHashMap<[usize; 2], [Product; 2]>,
    numbers: Memo,
}

impl Likeness {
    pub fn products(&mut self, a: &Product, b: &Product) -> bool {
        a.address() == b.address() || (a.digest() == b.digest() && self.walk(vec![[a, b]]))
    }

    pub fn giants(&mut self, a: &Giant, b: &Giant) -> bool {
        let mut pending = Vec::new();
        self.surface(a, b, &mut pending) && self.walk(pending)
    }

    pub fn arrows(&mut self, a: &Arc<Arrow>, b: &Arc<Arrow>) -> bool {
        Arc::ptr_eq(a, b) || a.parts().into_iter().zip(b.parts()).all(|(a, b)| self.giants(a, b))
    }

    pub fn atoms(&mut self, a: &Atom, b: &Atom) -> bool {
        a.is_of_a_kind_with(b) && a.parts().zip(b.parts()).all(|(a, b)| self.giants(a, b))
    }

    /// Compares all but the products of two values, and leaves those in `pending`.
    fn surface<'a>(&mut self, a: &'a Giant, b: &'a Giant, pending: &mut Pairs<'a>) -> bool {
        a.negative == b.negative
            && match (&a.body, &b.body) {
                (Body::Held(a), Body::Held(b)) => self.numbers.equal(a, b),
                (Body::Sum(x), Body::Sum(y)) if Arc::ptr_eq(x, y) => true,
                (Body::Sum(x), Body::Sum(y)) => {
                    a.digest() == b.digest()
                        && x.terms.len() == y.terms.len()
                        && x.terms.iter().zip(&y.terms).all(|(x, y)| {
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
