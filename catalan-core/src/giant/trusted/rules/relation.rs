//! How one product lies from another.

use std::f64::consts::LOG2_E;
use std::sync::Arc;

use super::logarithm::Logarithm;
use super::margins::FAR_LOGARITHM;
use super::{Interval, Point, Ratio, Size};
use crate::error::Error;
use crate::giant::search::{self, open_sign};
use crate::giant::trusted::{Fraction, Product, short_bits};
use crate::giant::why::{Citation, Step, proves};

/// Terms are merged when the ratio of their products is a fraction of at most this many bits.
const MERGED_BITS: u32 = 128;

/// Products whose logarithms differ by more than this cannot be merged.
const APART: f64 = 2.0 * MERGED_BITS as f64;

/// The goal of bounding the ratio of two products.
#[derive(Clone)]
pub(crate) struct Relation {
    subjects: [Product; 2],
    /// Bounds on the base-2 logarithm of the ratio.
    log2: Interval,
    /// The ratio, if it is a short fraction.
    exact: Option<Fraction>,
    /// The ratio as far as it was taken apart, kept so that a closer look need not go down again.
    ratio: Option<Arc<Ratio>>,
    pub citation: Citation,
}

impl Relation {
    pub fn of(a: &Product, b: &Product) -> Result<Self, Error> {
        Self::unless_apart(a, b, |log2| Self::within(a, b, log2), |relation| relation)
    }

    /// Gives products whose sizes are far apart to `apart`, as most are, which spares a relation.
    #[inline]
    pub fn unless_apart<T>(
        a: &Product,
        b: &Product,
        apart: impl FnOnce(Interval) -> T,
        near: impl FnOnce(Self) -> T,
    ) -> Result<T, Error> {
        if a.is_like(b) {
            return Ok(near(Self {
                exact: Some(Fraction::ONE),
                ..Self::within(a, b, Interval::default())
            }));
        }
        let step = Step::begin();
        let log2 = a.size().gap(b.size())?;
        if log2.clears(APART) {
            if !a.is_one() && !b.is_one() {
                proves!(step, "sizes", "{}", Self::within(a, b, log2));
            }
            return Ok(apart(log2));
        }
        drop(step);
        let found = search::relation(Self::within(a, b, log2))?;
        found.citation.cite();
        Ok(near(if found.is_about(a, b) { found } else { Self::within(a, b, log2) }))
    }

    fn within(a: &Product, b: &Product, log2: Interval) -> Self {
        let subjects = [a.clone(), b.clone()];
        Self { subjects, log2, exact: None, ratio: None, citation: Citation::NONE }
    }

    /// The ratio of two products, taken apart as far as it can be.
    pub(super) fn opened(a: &Product, b: &Product) -> Result<Ratio, Error> {
        let relation = Step::aside(|| Self::of(a, b))?;
        let is_known = relation.is_apart() || relation.exact.is_some();
        match relation.ratio {
            Some(ratio) => Arc::unwrap_or_clone(ratio),
            None if is_known => Ratio::between(a, b)?,
            None => return Err(open_sign()),
        }
        .opened(true)
    }

    pub fn subjects(&self) -> &[Product; 2] {
        &self.subjects
    }

    pub fn is_about(&self, a: &Product, b: &Product) -> bool {
        self.subjects[0].is_like(a) && self.subjects[1].is_like(b)
    }

    pub fn log2(&self) -> Interval {
        self.log2
    }

    pub fn exact(&self) -> Option<&Fraction> {
        self.exact.as_ref()
    }

    pub fn is_apart(&self) -> bool {
        self.log2.clears(APART)
    }

    /// The ratio, with all that the products have in common cancelled.
    pub fn ratio(&mut self) -> Result<Arc<Ratio>, Error> {
        if let Some(ratio) = &self.ratio {
            return Ok(ratio.clone());
        }
        let [a, b] = &self.subjects;
        Ok(self.ratio.insert(Arc::new(Ratio::between(a, b)?)).clone())
    }

    /// Rewrites one opaque factor of the ratio, if any can be.
    pub fn open_one(&mut self) -> Result<bool, Error> {
        let Some(moved) = self.ratio()?.moved(true)? else { return Ok(false) };
        self.ratio = Some(Arc::new(moved));
        Ok(true)
    }

    pub fn by_fraction(&mut self) -> Result<bool, Error> {
        if let Some(exact) = self.ratio()?.fraction(short_bits().min(MERGED_BITS.into()))? {
            (self.log2, self.exact) = (self.log2.meet(exact.log2()), Some(exact));
        }
        Ok(self.exact.is_some())
    }

    /// By the sizes of what is left above and below.
    pub fn by_sizes(&mut self) -> Result<bool, Error> {
        let (step, ratio) = (Step::begin(), self.ratio()?);
        self.log2 = self.log2.meet(ratio.gap()?);
        if self.is_apart() {
            proves!(step, "what is common cancels", "the ratio is {}", *ratio);
        }
        Ok(self.is_apart())
    }

    /// Puts a lower bound, which its kind gives in terms of a `rival`, for an opaque factor. That
    /// lowers the ratio if the factor stands above, and raises it if it stands below.
    pub fn by_rival(&mut self, index: usize, rival: usize) -> Result<bool, Error> {
        let (step, ratio) = (Step::begin(), self.ratio()?);
        let ((atom, exponent), (rival, _)) = (&ratio.opaque()[index], &ratio.opaque()[rival]);
        let Some(least) = atom.kind().at_least(atom.parts(), rival)? else { return Ok(false) };
        let gap = ratio.without(index).times(&least, exponent)?.refined()?.gap()?;
        self.log2 = self.log2.meet(if exponent.sign()?.is_lt() {
            Interval { high: gap.high, ..Interval::ALL }
        } else {
            Interval { low: gap.low, ..Interval::ALL }
        });
        if self.is_apart() {
            proves!(step, "growth", "{} >= {}", atom, least);
        }
        Ok(self.is_apart())
    }

    pub fn by_logarithm(&mut self, precision: u64) -> Result<(), Error> {
        let log2 = match self.ratio()?.logarithm(precision)? {
            Logarithm::Near(ln) => ln.to_floats(precision).scaled(LOG2_E),
            Logarithm::FarAbove => Interval { low: FAR_LOGARITHM, ..Interval::ALL },
            Logarithm::FarBelow => Interval { high: -FAR_LOGARITHM, ..Interval::ALL },
        };
        self.log2 = self.log2.meet(log2);
        Ok(())
    }
}

impl Ratio {
    /// Bounds on the base-2 logarithm, from the sizes of what stands above and below. A rest may
    /// stand on either side, or on neither.
    fn gap(&self) -> Result<Interval, Error> {
        let (below, above): (Vec<_>, Vec<_>) =
            self.factors().partition(|factor| factor.exponent.is_below_zero());
        let mut sides = [Size::of_product(&above)?, Size::of_product(&below)?];
        for (base, exponent) in self.constants() {
            let side = &mut sides[usize::from(exponent.sign()?.is_lt())];
            *side = side.times(&base.size().raised(&Size::of(exponent)?)?)?;
        }
        for (atom, exponent) in self.rests() {
            let Some(reach) = Step::aside(|| atom.kind().reach_of_rest(atom.parts()))? else {
                return Ok(Interval::ALL);
            };
            let slack = Size { low: Point::ZERO, ..reach.raised(&Size::of(exponent)?)? };
            sides = [sides[0].times(&slack)?, sides[1].times(&slack)?];
        }
        sides[0].gap(&sides[1])
    }
}
