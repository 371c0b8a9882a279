//! Proven bounds on the size of any positive number.

use rustc_hash::FxHashMap;

use super::margins::STEP;
use super::{Anchor, Interval, Point, Round};
use crate::context::scratch::Scratch;
use crate::error::Error;
use crate::giant::search::{open_sign, operation};
use crate::giant::trusted::{Atom, Factor, Giant, Term};
use crate::giant::why::Step;
use crate::nat::Nat;

/// The size of one in so many levels of a `Nat` is remembered.
const REMEMBERED_LEVELS: u64 = 32;

thread_local! {
    /// Sizes of tall `Nat`s, by address. Each is held so that no other can take its address.
    static TALL: Scratch<FxHashMap<usize, (Nat, Size)>> = const { Scratch::new() };
}

pub(in crate::giant::trusted) fn forget_sizes() {
    TALL.with(Scratch::clear);
}

/// Bounds on the base-2 logarithm of a positive number.
#[derive(Clone)]
pub(crate) struct Size {
    pub(super) low: Point,
    /// Missing only where the parts of a number could not be put in order.
    pub(super) high: Option<Point>,
}

type Combine = fn(&Point, &Point, Round) -> Result<Option<Point>, Error>;

/// The lower bound where there is none.
const NOTHING: Point = Point::flat(f64::NEG_INFINITY);

#[expect(clippy::cast_precision_loss, reason = "the lengths compared are moved past the rounding")]
impl Size {
    pub(in crate::giant::trusted) const ONE: Self =
        Self { low: Point::ZERO, high: Some(Point::ZERO) };

    pub fn low(&self) -> &Point {
        &self.low
    }

    pub fn high(&self) -> Option<&Point> {
        self.high.as_ref()
    }

    /// Whether the number is proven to be below `2^bits`.
    pub fn is_within(&self, bits: u64) -> bool {
        self.high().and_then(Point::as_flat).is_some_and(|log| log < (bits as f64).next_down())
    }

    /// Whether the number is proven to be above `2^bits`.
    pub fn exceeds(&self, bits: u64) -> bool {
        self.low.as_flat().is_none_or(|log| log > (bits as f64).next_up())
    }

    /// An upper bound on the bit length, if that is at most `limit`.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "within the limit")]
    pub fn bits_within(&self, limit: u64) -> Option<u64> {
        self.high().filter(|_| self.is_within(limit)).map(|high| high.top as u64 + 1)
    }

    /// Tightened by knowing that the number is at least `2^bits`.
    pub(in crate::giant::trusted) fn at_least(mut self, bits: u64) -> Self {
        if !self.exceeds(bits) {
            self.low = Point::flat(bits as f64);
        }
        self
    }
}

impl Size {
    /// The size of the magnitude of a value that is not zero.
    pub fn of(value: &Giant) -> Result<Self, Error> {
        match value.held() {
            Some(number) if number.is_zero() => Err(Error::domain("zero has no logarithm")),
            Some(number) => Ok(Self::of_nat(number)),
            None => value.stored_size().cloned().ok_or_else(open_sign),
        }
    }

    fn of_nat(number: &Nat) -> Self {
        let flat = |number: &Nat| {
            let Interval { low, high } = Interval::log2_of(number);
            Self { low: Point::flat(low), high: Some(Point::flat(high)) }
        };
        if number.levels() == 0 {
            return flat(number);
        }
        let climb = |known: &mut FxHashMap<usize, (Nat, Self)>| {
            let (mut path, mut inner) = (Vec::new(), number);
            let mut size = loop {
                let top = inner.sparse_terms().and_then(|mut terms| terms.next());
                let Some((_, coefficient, position)) = top.filter(|_| inner.levels() > 0) else {
                    break flat(inner);
                };
                if let Some((_, size)) = known.get(&inner.address()) {
                    break size.clone();
                }
                path.push((inner, Interval::log2_of_top(&coefficient)));
                inner = position;
            };
            for (number, coefficient) in path.into_iter().rev() {
                size = size.exp2().shifted(coefficient);
                if number.levels().is_multiple_of(REMEMBERED_LEVELS) {
                    known.insert(number.address(), (number.clone(), size.clone()));
                }
            }
            size
        };
        operation(|| TALL.with(|known| known.with(climb)))
    }

    pub fn of_term(term: &Term) -> Self {
        term.product.size().shifted(term.coefficient.log2())
    }

    /// The size of a product of atoms, each to the magnitude of its exponent.
    pub(in crate::giant::trusted) fn of_product<'a>(
        factors: impl IntoIterator<Item = &'a Factor>,
    ) -> Result<Self, Error> {
        let mut product: Option<Self> = None;
        for Factor { atom, exponent } in factors {
            let mut size = match atom {
                Atom::Number(number) => Self::of(&number.into())?,
                Atom::Opaque(opaque) => opaque.size().clone(),
            };
            if exponent.short_magnitude() != Some(1) {
                size = size.raised(&Self::of(exponent)?)?;
            }
            product = Some(match product {
                Some(product) => product.times(&size)?,
                None => size,
            });
        }
        Ok(product.unwrap_or(Self::ONE))
    }

    /// The size of the number times `2^log`.
    pub(super) fn shifted(&self, log: Interval) -> Self {
        Self {
            low: self.low.clone().shifted(log.low, Round::Down).unwrap_or(NOTHING),
            high: self.high.clone().and_then(|high| high.shifted(log.high, Round::Up)),
        }
    }

    fn map(self, function: impl Fn(Point, Round) -> Point) -> Self {
        Self {
            low: function(self.low, Round::Down),
            high: self.high.map(|high| function(high, Round::Up)),
        }
    }

    /// The size of two to the power of the number.
    pub(super) fn exp2(self) -> Self {
        self.map(Point::exp2)
    }

    /// The size of the logarithm of a number above 1.
    pub(super) fn log2(self) -> Self {
        self.map(Point::log2)
    }

    pub(super) fn sqrt(self) -> Result<Self, Error> {
        self.raised(&Self::ONE.shifted(Interval::exactly(-1.0)))
    }

    fn combine(&self, other: &Self, combine: Combine) -> Result<Self, Error> {
        let low = combine(&self.low, &other.low, Round::Down)?.unwrap_or(NOTHING);
        let high = match (&self.high, &other.high) {
            (Some(a), Some(b)) => combine(a, b, Round::Up)?,
            _ => None,
        };
        Ok(Self { low, high })
    }

    pub(super) fn plus(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, Point::plus_as_powers)
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self, Error> {
        self.combine(other, Point::plus)
    }

    /// From `log b^e = e log b`.
    pub(super) fn raised(self, exponent: &Self) -> Result<Self, Error> {
        if !self.exceeds(0) {
            return Err(Error::intractable("the base of this power is not shown to be above 1"));
        }
        Ok(self.log2().times(exponent)?.exp2())
    }

    /// The size of the number with `count - already` more twos stacked under it.
    pub(super) fn stacked(self, count: &Giant, already: u64) -> Result<Self, Error> {
        let word = count.as_word()?;
        if self.low.as_flat().is_some()
            || count.sign()?.is_lt()
            || word.is_some_and(|n| n < already)
        {
            return Err(Error::intractable("this tower is too low to be bounded by its height"));
        }
        let raised = |point: &Point| match word {
            Some(_) => Ok(point.anchor.clone()),
            None => Anchor::raised(point.anchor.as_ref(), count).map(Some),
        };
        let more = i128::from(word.unwrap_or(0)) - i128::from(already);
        let moved =
            |point: &Point, anchor| Point { anchor, levels: point.levels + more, top: point.top };
        let low = moved(&self.low, raised(&self.low)?);
        let high = match &self.high {
            Some(high) if Anchor::is_one(high.anchor.as_ref(), self.low.anchor.as_ref()) => {
                Some(moved(high, low.anchor.clone()))
            }
            Some(high) => Some(moved(high, raised(high)?)),
            None => None,
        };
        Ok(Self { low, high })
    }

    /// Bounds on the base-2 logarithm of this number over another.
    pub fn gap(&self, other: &Self) -> Result<Interval, Error> {
        let excess = |a: &Self, b: &Self| {
            let (step, excess) = (Step::begin(), a.low.excess_over(b.high())?);
            if excess > 0.0 {
                step.keep();
            }
            Ok::<_, Error>(excess)
        };
        let low = excess(self, other)?;
        Ok(Interval { low, high: if low < STEP { -excess(other, self)? } else { f64::INFINITY } })
    }
}
