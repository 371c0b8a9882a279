//! How one product lies from another.

use std::f64::consts::LOG2_E;
use std::sync::Arc;

use super::logarithm::Logarithm;
use super::survey::FAR;
use crate::error::Error;
use crate::giant::Giant;
use crate::giant::engine::{Answer, Engine, Question, Relation, attempt, open_sign, short_bits};
use crate::giant::form::{Atom, Excess, Factor, Fraction, Product, Ratio};
use crate::giant::size::{Interval, Point, Size};

/// Terms are merged when the ratio of their products is a fraction of at most this many bits.
const MERGED_BITS: u32 = 128;

/// Products whose logarithms differ by more than this cannot be merged.
const APART: f64 = 2.0 * MERGED_BITS as f64;

/// The precision to which a ratio is first found.
const FIRST_PRECISION: u64 = 40;

impl Relation {
    pub const UNKNOWN: Self = Self::bounded(Interval::ALL);

    const EQUAL: Self =
        Self { log2: Interval::exactly(0.0), exact: Some(Fraction::ONE), ratio: None };

    const fn bounded(log2: Interval) -> Self {
        Self { log2, exact: None, ratio: None }
    }

    pub fn is_apart(&self) -> bool {
        self.log2.clears(APART)
    }
}

impl Engine {
    pub(in crate::giant) fn relate(&mut self, a: &Product, b: &Product) -> Result<Relation, Error> {
        if self.likeness.products(a, b) {
            return Ok(Relation::EQUAL);
        }
        let by_size = Relation::bounded(self.gap(a.size(), b.size())?);
        if by_size.is_apart() {
            return Ok(by_size);
        }
        match self.ask(Question::Relation(a.clone(), b.clone()))? {
            Answer::Relation(mut relation) => {
                relation.log2.low = relation.log2.low.max(by_size.log2.low);
                relation.log2.high = relation.log2.high.min(by_size.log2.high);
                Ok(relation)
            }
            Answer::Lead(_) => unreachable!("an answer is of its question's kind"),
        }
    }

    /// The ratio of two products, taken apart as far as it can be.
    pub(in crate::giant) fn opened_ratio(
        &mut self,
        a: &Product,
        b: &Product,
    ) -> Result<Ratio, Error> {
        let relation = self.relate(a, b)?;
        let is_known = relation.is_apart() || relation.exact.is_some();
        let mut ratio = match relation.ratio {
            Some(ratio) => Arc::unwrap_or_clone(ratio),
            None if is_known => self.ratio(a, b)?,
            None => return Err(open_sign()),
        };
        self.open_all(&mut ratio, true).map(|()| ratio)
    }

    pub(in crate::giant) fn work_out_relation(
        &mut self,
        a: &Product,
        b: &Product,
    ) -> Result<Relation, Error> {
        let mut ratio = self.ratio(a, b)?;
        let log2 = loop {
            if ratio.is_fraction_within(short_bits().min(MERGED_BITS.into()))? {
                let (exact, ratio) = (ratio.fraction()?, Some(Arc::new(ratio)));
                return Ok(Relation { log2: exact.log2(), exact: Some(exact), ratio });
            }
            let by_size = self.gap_within(&ratio)?;
            if by_size.clears(APART) {
                break by_size;
            }
            if let Some(by_growth) = self.gap_by_growth(&ratio)? {
                break by_growth;
            }
            if !self.open(&mut ratio, true)? {
                break attempt(self.gap_by_logarithm(&ratio))?.unwrap_or(by_size);
            }
        };
        Ok(Relation { log2, exact: None, ratio: Some(Arc::new(ratio)) })
    }

    /// Bounds on the logarithm of a ratio that cannot be opened further.
    fn gap_by_logarithm(&mut self, ratio: &Ratio) -> Result<Interval, Error> {
        if !ratio.opaque.is_empty() {
            return self.gap_by_greatest_chain(ratio);
        }
        Ok(match self.logarithm(ratio, FIRST_PRECISION)? {
            Logarithm::Near(ln) => ln.to_interval(FIRST_PRECISION).scaled(LOG2_E),
            Logarithm::FarAbove => Interval { low: FAR, ..Interval::ALL },
            Logarithm::FarBelow => Interval { high: -FAR, ..Interval::ALL },
        })
    }

    /// A chain of arrows has no logarithm that could be written. But the greatest one outweighs a
    /// high power of all the others, and a high power of two besides.
    fn gap_by_greatest_chain(&mut self, ratio: &Ratio) -> Result<Interval, Error> {
        let high = Giant::word(u64::MAX);
        for (index, Factor { atom, exponent }) in ratio.opaque.iter().enumerate() {
            let mut bound = ratio.clone();
            let mut others = std::mem::take(&mut bound.opaque);
            others.remove(index);
            let share = self.mul(exponent, &high)?;
            let mut outweighed = vec![Factor::new(Atom::Number(2u8.into()), high.clone())];
            for other in others {
                if self.compare(&share.magnitude(), &other.exponent.magnitude())?.is_ge() {
                    outweighed.push(Factor::new(other.atom, high.clone()));
                }
            }
            let sizes = [self.size_of_atom(atom)?, self.size_of_product(&outweighed)?];
            if outweighed.len() == ratio.opaque.len() && self.gap(&sizes[0], &sizes[1])?.low > 0.0 {
                self.include(&mut bound, Atom::Number(2u8.into()), share)?;
                self.refine(&mut bound)?;
                let gap = self.gap_by_logarithm(&bound)?;
                return Ok(one_sided(gap, exponent.negative));
            }
        }
        Err(open_sign())
    }

    /// Bounds on the logarithm of a ratio, from the sizes of what stands above and below.
    fn gap_within(&mut self, ratio: &Ratio) -> Result<Interval, Error> {
        let (below, above): (Vec<_>, Vec<_>) =
            ratio.factors().partition(|factor| factor.exponent.negative);
        let mut sides = [self.size_of_product(&above)?, self.size_of_product(&below)?];
        for (excess, exponent) in &ratio.excesses {
            let Some(reach) = self.reach(excess)? else { return Ok(Interval::ALL) };
            let exponent = self.size(exponent)?;
            let slack = Size { low: Point::ZERO, ..self.raise_size(reach, &exponent)? };
            for side in &mut sides {
                *side = self.multiply_sizes(side, &slack)?;
            }
        }
        self.gap(&sides[0], &sides[1])
    }

    /// The size of a number that is at least 2, the excess, and its inverse.
    fn reach(&mut self, excess: &Excess) -> Result<Option<Size>, Error> {
        Ok(match excess {
            Excess::Factorial(count) => {
                Some(self.size(count)?.shifted(Interval::exactly(1.0)).exp2())
            }
            Excess::Sum(terms) => self.log2_over_first(terms)?.map(|log2| {
                Size::ONE.shifted(Interval::exactly(log2.high.max(-log2.low).max(1.0)))
            }),
        })
    }

    /// A gap that follows from one tower or factorial being greater than another, where both are so
    /// large that their sizes look the same.
    fn gap_by_growth(&mut self, ratio: &Ratio) -> Result<Option<Interval>, Error> {
        for (index, greater) in ratio.opaque.iter().enumerate() {
            let is_opposed = |other: &&Factor| other.exponent.negative != greater.exponent.negative;
            for lesser in ratio.opaque.iter().filter(is_opposed) {
                let Some((base, power)) = self.least_quotient(&greater.atom, &lesser.atom)? else {
                    continue;
                };
                let mut bound = ratio.clone();
                bound.opaque.remove(index);
                self.include(&mut bound, lesser.atom.clone(), greater.exponent.clone())?;
                let power = self.mul(&power, &greater.exponent)?;
                self.include(&mut bound, base, power)?;
                self.refine(&mut bound)?;
                let gap = one_sided(self.gap_within(&bound)?, greater.exponent.negative);
                if gap.clears(APART) {
                    return Ok(Some(gap));
                }
            }
        }
        Ok(None)
    }

    /// A power that is at most `a / b`, if `a` is plainly the greater of two of a kind.
    fn least_quotient(&mut self, a: &Atom, b: &Atom) -> Result<Option<(Atom, Giant)>, Error> {
        Ok(match (a, b) {
            (Atom::Factorial(n), Atom::Factorial(m)) => {
                let more = self.sub(n, m)?;
                more.checked_sign()?.is_gt().then(|| (Atom::of(m.clone()), more))
            }
            // If `x` is the lower, its base stands in for the levels that it lacks.
            (Atom::Arrow(x), Atom::Arrow(y)) if x.is_tower() && y.is_tower() => {
                let lacking = self.sub(&y.height, &x.height)?;
                let is_greater = if lacking.checked_sign()?.is_le() {
                    self.compare(&x.base, &y.base)?.is_gt()
                } else {
                    let height = self.add(&lacking, &Giant::ONE)?;
                    let top = self.arrow(&y.base, &Giant::TWO, &height)?;
                    self.compare(&x.base, &top)?.is_ge()
                };
                is_greater.then(|| (b.clone(), Giant::ONE))
            }
            _ => None,
        })
    }
}

/// What the gap of a ratio with a lesser factor, above or below, says of the ratio itself.
fn one_sided(gap: Interval, is_below: bool) -> Interval {
    if is_below {
        Interval { high: gap.high, ..Interval::ALL }
    } else {
        Interval { low: gap.low, ..Interval::ALL }
    }
}
