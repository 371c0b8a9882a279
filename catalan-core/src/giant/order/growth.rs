//! Order from form alone: every factor grows strictly with each of its parts.

use std::cmp::Ordering;

use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::Engine;
use crate::giant::form::{Factor, Product};

impl Engine {
    /// As [`compare`](Self::compare), but two values that differ in one place only are first
    /// followed down to it, which takes no memory and works under any opaque factors.
    pub(super) fn compare_from_within(&mut self, a: &Giant, b: &Giant) -> Result<Ordering, Error> {
        if let Some(order) = self.compare_sizes(a, b)? {
            return Ok(order);
        }
        let mut pair = [a, b];
        while let Some(inner) = self.only_difference(pair) {
            pair = inner;
        }
        self.compare(pair[0], pair[1])
    }

    /// Two parts that are in the same order as the values, which are otherwise written alike.
    fn only_difference<'a>(&mut self, [a, b]: [&'a Giant; 2]) -> Option<[&'a Giant; 2]> {
        let (left, right) = (&a.as_sum()?.terms, &b.as_sum()?.terms);
        if a.negative != b.negative || left.len() != right.len() {
            return None;
        }
        let (x, y) = only(left.iter().zip(right).filter(|(x, y)| {
            x.coefficient != y.coefficient || !self.likeness.products(&x.product, &y.product)
        }))?;
        if x.coefficient != y.coefficient {
            return None;
        }
        let ours = self.only_unmatched(&x.product, &y.product)?;
        let theirs = self.only_unmatched(&y.product, &x.product)?;
        if !ours.atom.is_of_a_kind_with(&theirs.atom) {
            return None;
        }
        let (first, second) =
            only(ours.parts().zip(theirs.parts()).filter(|(p, q)| !self.likeness.giants(p, q)))?;
        Some(if a.negative == x.coefficient.negative { [first, second] } else { [second, first] })
    }

    fn only_unmatched<'a>(&mut self, product: &'a Product, other: &Product) -> Option<&'a Factor> {
        only(product.factors().iter().filter(|factor| {
            !other.factors().iter().any(|rival| {
                self.likeness.atoms(&factor.atom, &rival.atom)
                    && self.likeness.giants(&factor.exponent, &rival.exponent)
            })
        }))
    }
}

fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}
