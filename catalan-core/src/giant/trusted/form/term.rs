//! Terms, and sums and products of lists of them.

use rustc_hash::FxHashMap;

use super::{Atom, Factor, Fraction, Product, bits, short_bits};
use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::dense::balanced;
use crate::error::Error;
use crate::giant::search::attempt;
use crate::giant::trusted::Relation;
use crate::giant::why::{CANCELLING, Step, proves};
use crate::nat::Nat;

/// A term here takes several times the memory of one in a `Nat`, so it counts as this many.
pub(super) const TERM_WEIGHT: u64 = 4;

/// Making a term takes about as long as merging this many of a `Nat`.
pub(crate) const TERM_EFFORT: u64 = 24;

/// A merge reports its progress each time it has placed this many terms.
const TERMS_PER_REPORT: usize = 1 << 10;

#[derive(Clone)]
pub(crate) struct Term {
    pub coefficient: Fraction,
    pub product: Product,
}

impl Term {
    /// A coefficient times factors. Short powers, whose exponents may be negative, go into the
    /// coefficient.
    pub fn new(
        mut coefficient: Fraction,
        factors: impl IntoIterator<Item = Factor>,
    ) -> Result<Self, Error> {
        let mut sorted: Vec<Factor> = factors.into_iter().collect();
        effort::spend(sorted.iter().map(Factor::dense_breadth).sum(), 8)?;
        sorted.sort_by_cached_key(|factor| factor.atom.key());
        let mut factors: Vec<Factor> = Vec::with_capacity(sorted.len());
        for factor in sorted {
            if let Some(power) = short_power(&factor)?
                && let Some(product) = attempt(coefficient.times(&power))?
            {
                coefficient = product;
            } else if let Some(last) = factors.last_mut().filter(|f| f.atom.is_like(&factor.atom)) {
                last.exponent = last.exponent.plus(&factor.exponent)?;
            } else {
                factors.push(factor);
            }
        }
        factors.retain(|factor| !factor.exponent.is_zero());
        Ok(Self { coefficient, product: Product::new(factors)? })
    }

    pub fn constant(coefficient: Fraction) -> Self {
        Self { coefficient, product: Product::ONE }
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self { coefficient: self.coefficient.negated_if(negate), product: self.product }
    }

    pub fn scaled(&self, factor: &Fraction) -> Result<Self, Error> {
        Ok(Self { coefficient: self.coefficient.times(factor)?, product: self.product.clone() })
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self, Error> {
        if self.product.is_one() {
            return other.scaled(&self.coefficient);
        }
        if other.product.is_one() {
            return self.scaled(&other.coefficient);
        }
        watch::tick("the product")?;
        let factors = self.product.factors().iter().chain(other.product.factors()).cloned();
        Self::new(self.coefficient.times(&other.coefficient)?, factors)
    }
}

fn short_power(Factor { atom, exponent }: &Factor) -> Result<Option<Fraction>, Error> {
    match (atom, exponent.short_magnitude()) {
        (Atom::Number(base), _) if base.is_one() => Ok(Some(Fraction::ONE)),
        (Atom::Number(base), Some(count)) if bits(base).saturating_mul(count) <= short_bits() => {
            let power = Fraction::whole(false, base.checked_pow(&Nat::word(count))?)?;
            Ok(Some(if exponent.is_below_zero() { power.inverse()? } else { power }))
        }
        _ => Ok(None),
    }
}

pub(crate) fn check_terms(count: usize) -> Result<(), Error> {
    Limits::current().check_terms("the sum", (count as u64).saturating_sub(1) * TERM_WEIGHT)
}

pub(crate) fn common_denominator(terms: &[Term]) -> Result<Nat, Error> {
    let mut fractions = terms.iter().map(|term| &term.coefficient).filter(|c| !c.is_whole());
    fractions.try_fold(Nat::ONE, |common, fraction| common.checked_lcm(fraction.denominator()))
}

/// Numbers among whose factors are the large primes of the common denominator.
pub(crate) fn divisors(terms: &[Term]) -> Vec<&Nat> {
    let mut divisors: Vec<_> = terms.iter().flat_map(|term| term.coefficient.divisors()).collect();
    divisors.sort();
    divisors.dedup();
    divisors
}

/// The terms of a sum of two lists of terms.
pub(crate) fn merge(a: Vec<Term>, b: Vec<Term>) -> Result<Vec<Term>, Error> {
    effort::spend((a.len() + b.len()) as u64, 2)?;
    let mut merged = Vec::with_capacity(a.len() + b.len());
    let (mut a, mut b) = (a.into_iter().peekable(), b.into_iter().peekable());
    let mut is_in_order = true;
    while let (Some(x), Some(y)) = (a.peek(), b.peek()) {
        if merged.len() % TERMS_PER_REPORT == TERMS_PER_REPORT - 1 {
            watch::tick("the sum")?;
        }
        let step = Step::begin();
        let (log2, exact, is_apart) = Relation::unless_apart(
            &x.product,
            &y.product,
            |log2| (log2, None, true),
            |near| (near.log2(), near.exact().cloned(), near.is_apart()),
        )?;
        let is_less = log2.high < 0.0;
        let Some(ratio) = exact else {
            is_in_order &= is_apart;
            merged.extend(if is_less { b.next() } else { a.next() });
            continue;
        };
        let (greater, lesser, ratio) =
            if is_less { (y, x, ratio.inverse()?) } else { (x, y, ratio) };
        let coefficient = greater.coefficient.times(&ratio)?.plus(&lesser.coefficient)?;
        let total = Term { coefficient, product: lesser.product.clone() };
        if !total.product.is_one() {
            let rule = if x.product.is_like(&y.product) { CANCELLING } else { "like terms" };
            proves!(step, rule, "{} = {}", vec![x.clone(), y.clone()], vec![total.clone()]);
        }
        merged.extend((!total.coefficient.is_zero()).then_some(total));
        a.next();
        b.next();
    }
    merged.extend(a.chain(b));
    if is_in_order { Ok(merged) } else { gather_alike(merged) }
}

/// Adds up terms with the same product, which a merge misses where their order is in doubt.
fn gather_alike(terms: Vec<Term>) -> Result<Vec<Term>, Error> {
    let (mut gathered, mut places) = (Vec::<Term>::new(), FxHashMap::default());
    for term in terms {
        let place = *places.entry(term.product.digest()).or_insert(gathered.len());
        match gathered.get_mut(place) {
            Some(first) if first.product.is_like(&term.product) => {
                first.coefficient = first.coefficient.plus(&term.coefficient)?;
            }
            _ => gathered.push(term),
        }
    }
    gathered.retain(|term| !term.coefficient.is_zero());
    Ok(gathered)
}

/// The terms of a product of two lists of terms.
pub(crate) fn distribute(a: &[Term], b: &[Term]) -> Result<Vec<Term>, Error> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let is_scaling = short.iter().all(|term| term.product.is_one());
    effort::spend(a.len() as u64 * b.len() as u64, if is_scaling { 2 } else { TERM_EFFORT })?;
    let _algebra = Step::begin();
    let mut rows = Vec::with_capacity(short.len());
    for x in short {
        rows.push(long.iter().map(|y| x.times(y)).collect::<Result<Vec<_>, _>>()?);
    }
    Ok(balanced(rows, merge)?.unwrap_or_default())
}
