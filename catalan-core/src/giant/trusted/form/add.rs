//! Sums and differences: in `Nat` if that can be done, and otherwise a merge of the terms.

use super::fraction::signed_sum;
use super::{Giant, merge};
use crate::context::effort;
use crate::dense::balanced;
use crate::error::Error;
use crate::giant::search::{attempt, operation, or_else};
use crate::giant::trusted::Measure;
use crate::nat::Nat;

impl Giant {
    pub(crate) fn plus(&self, other: &Self) -> Result<Self, Error> {
        self.plus_signed(other, false)
    }

    pub(crate) fn minus(&self, other: &Self) -> Result<Self, Error> {
        self.plus_signed(other, true)
    }

    #[inline(never)]
    fn plus_signed(&self, other: &Self, subtract: bool) -> Result<Self, Error> {
        let by_terms = || operation(|| self.plus_terms(&other.clone().negated_if(subtract)));
        let (Some(a), Some(b)) = (self.held(), other.held()) else { return by_terms() };
        if !a.is_sparse() && !b.is_sparse() {
            effort::spend(a.breadth() + b.breadth(), 2)?;
        }
        let sum = signed_sum((self.negative, a), (other.negative != subtract, b));
        or_else(sum.map(|(negative, sum)| Self::signed(negative, sum)), by_terms)
    }

    fn plus_terms(&self, other: &Self) -> Result<Self, Error> {
        if self.is_zero() || other.is_zero() {
            return Ok(if self.is_zero() { other } else { self }.clone());
        }
        let known = match (Measure::of(self), Measure::of(other)) {
            (Some(a), Some(b)) => a.plus(&b)?,
            _ => None,
        };
        let merged = || Self::of_terms(merge(self.terms()?, other.terms()?)?, known.clone());
        or_else(merged(), || {
            Self::of_terms(merge(vec![self.grouped()?], vec![other.grouped()?])?, known.clone())
        })
    }

    pub(crate) fn total(mut values: Vec<Self>) -> Result<Self, Error> {
        if values.len() > 2
            && let Some(total) = attempt(Self::total_of_held(&values))?
        {
            values.retain(|value| value.held().is_none());
            values.push(total);
        }
        operation(|| Ok(balanced(values, |a, b| a.plus(&b))?.unwrap_or(Self::ZERO)))
    }

    /// The sum of those values that are held, which is held too.
    pub(super) fn total_of_held(values: &[Self]) -> Result<Self, Error> {
        let side = |negative: bool| {
            let side = values.iter().filter(move |value| value.negative == negative);
            Nat::total(side.filter_map(Self::held).cloned())
        };
        let (negative, total) = signed_sum((false, &side(false)?), (true, &side(true)?))?;
        Ok(Self::signed(negative, total))
    }
}
