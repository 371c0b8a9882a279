//! Exact ways to write a sum with fewer or plainer terms.

use super::{Opaque, Relation, Total};
use crate::context::effort;
use crate::error::Error;
use crate::giant::search::attempt;
use crate::giant::trusted::{
    Atom, Factor, Fraction, Giant, Product, TERM_EFFORT, Term, distribute, merge,
};
use crate::giant::why::{Step, proves};

impl Total {
    fn rewrite(
        &mut self,
        indices: &[usize],
        rule: &'static str,
        equal: Vec<Term>,
    ) -> Result<bool, Error> {
        let old = || indices.iter().map(|&index| self.terms()[index].clone()).collect::<Vec<_>>();
        proves!(Step::begin(), rule, "{} = {}", old(), equal);
        let terms = Step::aside(|| merge(self.without(indices), equal))?;
        self.replace(terms);
        Ok(true)
    }

    /// Adds up those of some terms that are `target` times a fraction of at most `limit` bits, if
    /// there are two.
    pub fn gather(&mut self, among: &[usize], target: &Product, limit: u64) -> Result<bool, Error> {
        let mut multiples = Vec::new();
        for (index, Term { product, .. }) in self.terms().iter().enumerate() {
            if among.binary_search(&index).is_ok()
                && !(target.is_one() && product.size().exceeds(limit))
                && let Some(ratio) = attempt(Step::aside(|| Relation::opened(product, target)))?
            {
                multiples.extend(ratio.is_fraction_within(limit)?.then_some((index, ratio)));
            }
        }
        if multiples.len() < 2 {
            return Ok(false);
        }
        let (mut coefficient, mut indices) = (Fraction::ZERO, Vec::new());
        for (index, ratio) in multiples {
            let Some(ratio) = ratio.fraction(limit)? else { continue };
            coefficient = coefficient.plus(&self.terms()[index].coefficient.times(&ratio)?)?;
            indices.push(index);
        }
        let total = (!coefficient.is_zero()).then(|| Term { coefficient, product: target.clone() });
        self.rewrite(&indices, "like terms, worked out", total.into_iter().collect())
    }

    /// A term's coefficient and other factors, and the factor at a `place`.
    fn split(&self, index: usize, place: usize) -> (Fraction, Vec<Factor>, Factor) {
        let Term { coefficient, product } = &self.terms()[index];
        let mut factors = product.factors().to_vec();
        let factor = factors.remove(place);
        (coefficient.clone(), factors, factor)
    }

    /// Puts its value for an opaque factor of at most `limit` bits.
    pub fn work_out(&mut self, index: usize, place: usize, limit: u64) -> Result<bool, Error> {
        let (coefficient, mut factors, Factor { atom, exponent }) = self.split(index, place);
        let Atom::Opaque(atom) = atom else { return Ok(false) };
        let Some(number) = atom.worked_out(limit)? else { return Ok(false) };
        factors.push(Factor::new(Atom::of(&number.into())?, exponent));
        self.rewrite(&[index], "worked out", vec![Term::new(coefficient, factors)?])
    }

    /// Multiplies out `count` of the powers of a factor: as the sum that it is, or as its kind
    /// writes it through a `rival`.
    pub fn multiply_out(
        &mut self,
        [index, place]: [usize; 2],
        count: u64,
        rival: Option<&Opaque>,
    ) -> Result<bool, Error> {
        let (coefficient, mut factors, Factor { atom, exponent }) = self.split(index, place);
        let Some(own) = atom.as_opaque() else { return Ok(false) };
        let multipliers = Step::aside(|| match rival {
            Some(rival) => own.kind().through(own.parts(), rival),
            None => Ok(own.kind().as_sum(own.parts())?.map(|sum| vec![sum])),
        })?;
        let Some(multipliers) = multipliers else { return Ok(false) };
        factors.push(Factor::new(atom, exponent.minus(&count.into())?));
        let mut equal = vec![Term::new(coefficient, factors)?];
        for multiplier in &multipliers {
            let multiplier = multiplier.terms()?;
            for _ in 0..count {
                effort::pay(TERM_EFFORT)?;
                equal = distribute(&equal, &multiplier)?;
            }
        }
        self.rewrite(&[index], "multiplied out", equal)
    }

    /// Turns `a^(2n) b^n` into `(a^2 b)^n`, where n is the `unit` and the `counts` are 2 and 1, if
    /// that multiplies a sum out.
    pub fn join(&mut self, index: usize, unit: &Giant, counts: &[u64]) -> Result<bool, Error> {
        let (aside, Term { coefficient, product }) = (Step::begin(), &self.terms()[index]);
        let (mut base, mut factors) = (Giant::ONE, product.factors().to_vec());
        for (factor, &count) in factors.iter_mut().zip(counts) {
            factor.exponent = factor.exponent.minus(&unit.times(&count.into())?)?;
            let value = factor.atom.value()?;
            base = (0..count).try_fold(base, |base, _| base.times(&value))?;
        }
        if base.term_count() == 1 {
            return Ok(false);
        }
        factors.push(Factor::new(Atom::of(&base)?, unit.clone()));
        let equal = vec![Term::new(coefficient.clone(), factors)?];
        drop(aside);
        self.rewrite(&[index], "under one exponent", equal)
    }
}
