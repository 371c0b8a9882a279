//! Sums and differences: a merge of the terms.

use rustc_hash::FxHashMap;

use super::words;
use crate::context::{effort, watch};
use crate::dense::balanced;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, or_else};
use crate::giant::form::Term;
use crate::nat::Nat;

/// A merge reports its progress each time it has placed this many terms.
const TERMS_PER_REPORT: usize = 1 << 10;

impl Giant {
    /// The sum `self + other`, in time linear in their terms unless the greatest nearly cancel.
    ///
    /// # Errors
    ///
    /// Only past the limits. A sum whose sign cannot be proven is still a value.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let tower: Giant = "3^^5".parse()?;
    /// assert_eq!(tower.checked_add(&tower)?.to_string(), "2 * 3^^5");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        match words::add(self, other).map(Self::from_word) {
            Some(sum) => Ok(sum),
            None => self.plus(other, false, || Engine::run(|engine| engine.add_terms(self, other))),
        }
    }

    /// The difference `self - other`, at the cost of a [sum](Self::checked_add).
    ///
    /// # Errors
    ///
    /// As for a sum.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// assert_eq!(Giant::from(5).checked_sub(&Giant::from(7))?, Giant::from(-2));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    #[inline]
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        match words::sub(self, other).map(Self::from_word) {
            Some(difference) => Ok(difference),
            None => {
                self.plus(other, true, || Engine::run(|engine| engine.add_terms(self, &-other)))
            }
        }
    }

    /// The sum of many values, in O(n log n) for n terms. Adding them in turn would be quadratic.
    ///
    /// # Errors
    ///
    /// As for a [sum](Self::checked_add) of two.
    ///
    /// ```
    /// use catalan_core::Giant;
    ///
    /// let terms = [Giant::graham(), Giant::from(3), -Giant::graham()];
    /// assert_eq!(Giant::checked_sum(terms)?, Giant::from(3));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_sum(values: impl IntoIterator<Item = Self>) -> Result<Self, Error> {
        Engine::run(|engine| engine.sum(values.into_iter().collect()))
    }

    /// Adds or subtracts in `Nat` if that can be done, and `otherwise` by terms.
    #[inline(never)]
    fn plus(
        &self,
        other: &Self,
        subtract: bool,
        otherwise: impl FnOnce() -> Result<Self, Error>,
    ) -> Result<Self, Error> {
        let (Some(a), Some(b)) = (self.held(), other.held()) else { return otherwise() };
        if !a.is_sparse() && !b.is_sparse() {
            effort::spend(a.breadth() + b.breadth(), 2)?;
        }
        let sum = if self.negative == (other.negative != subtract) {
            a.checked_add(b).map(|sum| Self::signed(self.negative, sum))
        } else if a >= b {
            a.checked_sub(b).map(|rest| Self::signed(self.negative, rest))
        } else {
            b.checked_sub(a).map(|rest| Self::signed(!self.negative, rest))
        };
        or_else(sum, otherwise)
    }

    /// The sign and magnitude of the sum of those values that are held.
    pub(in crate::giant) fn total_of_held(values: &[Self]) -> Result<(bool, Nat), Error> {
        let side = |negative: bool| {
            let side = values.iter().filter(move |value| value.negative == negative);
            Nat::total(side.filter_map(Self::held).cloned())
        };
        let (added, taken) = (side(false)?, side(true)?);
        Ok(if added >= taken {
            (false, added.checked_sub(&taken)?)
        } else {
            (true, taken.checked_sub(&added)?)
        })
    }
}

impl Engine {
    pub(in crate::giant) fn add(&mut self, a: &Giant, b: &Giant) -> Result<Giant, Error> {
        a.plus(b, false, || self.add_terms(a, b))
    }

    pub(in crate::giant) fn sub(&mut self, a: &Giant, b: &Giant) -> Result<Giant, Error> {
        a.plus(b, true, || self.add_terms(a, &-b))
    }

    fn add_terms(&mut self, a: &Giant, b: &Giant) -> Result<Giant, Error> {
        if a.is_zero() || b.is_zero() {
            return Ok(if a.is_zero() { b } else { a }.clone());
        }
        let known = match (self.measure_of(a)?, self.measure_of(b)?) {
            (Some(a), Some(b)) => self.measure_of_sum(&a, &b)?,
            _ => None,
        };
        let merged = self.terms(a).and_then(|left| {
            let right = self.terms(b)?;
            let terms = self.merge(left, right)?;
            self.finish(terms, known.clone())
        });
        or_else(merged, || {
            let (left, right) = (self.grouped(a)?, self.grouped(b)?);
            let terms = self.merge(vec![left], vec![right])?;
            self.finish(terms, known)
        })
    }

    pub(in crate::giant) fn sum(&mut self, mut values: Vec<Giant>) -> Result<Giant, Error> {
        if values.len() > 2
            && let Some((negative, total)) = attempt(Giant::total_of_held(&values))?
        {
            values.retain(|value| value.held().is_none());
            values.push(Giant::signed(negative, total));
        }
        Ok(balanced(values, |a, b| self.add(&a, &b))?.unwrap_or(Giant::ZERO))
    }

    /// The terms of a sum of two lists of terms.
    pub(in crate::giant) fn merge(
        &mut self,
        a: Vec<Term>,
        b: Vec<Term>,
    ) -> Result<Vec<Term>, Error> {
        effort::spend((a.len() + b.len()) as u64, 2)?;
        let mut merged = Vec::with_capacity(a.len() + b.len());
        let (mut a, mut b) = (a.into_iter().peekable(), b.into_iter().peekable());
        let mut is_in_order = true;
        while let (Some(x), Some(y)) = (a.peek(), b.peek()) {
            if merged.len() % TERMS_PER_REPORT == TERMS_PER_REPORT - 1 {
                watch::tick("the sum")?;
            }
            let relation = self.relate(&x.product, &y.product)?;
            let is_less = relation.log2.high < 0.0;
            let Some(ratio) = relation.exact else {
                is_in_order &= relation.is_apart();
                merged.extend(if is_less { b.next() } else { a.next() });
                continue;
            };
            let (greater, lesser, ratio) =
                if is_less { (y, x, ratio.inverse()) } else { (x, y, ratio) };
            let coefficient = greater.coefficient.times(&ratio)?.plus(&lesser.coefficient)?;
            if !coefficient.is_zero() {
                merged.push(Term { coefficient, product: lesser.product.clone() });
            }
            a.next();
            b.next();
        }
        merged.extend(a.chain(b));
        if is_in_order { Ok(merged) } else { self.gather_alike(merged) }
    }

    /// Adds up terms with the same product, which a merge misses where their order is in doubt.
    fn gather_alike(&mut self, terms: Vec<Term>) -> Result<Vec<Term>, Error> {
        let (mut gathered, mut places) = (Vec::<Term>::new(), FxHashMap::default());
        for term in terms {
            let place = *places.entry(term.product.digest()).or_insert(gathered.len());
            match gathered.get_mut(place) {
                Some(first) if self.likeness.products(&first.product, &term.product) => {
                    first.coefficient = first.coefficient.plus(&term.coefficient)?;
                }
                _ => gathered.push(term),
            }
        }
        gathered.retain(|term| !term.coefficient.is_zero());
        Ok(gathered)
    }
}
