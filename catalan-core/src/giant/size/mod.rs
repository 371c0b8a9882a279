//! Proven bounds on the size of any value, kept with it.

mod anchor;
pub(super) mod bounds;
pub(super) mod interval;
mod order;
pub(super) mod point;

use std::sync::Arc;

pub(super) use self::anchor::is_plain;
pub(super) use self::bounds::Size;
pub(super) use self::interval::{Interval, Round, two_to};
pub(super) use self::point::Point;
use super::engine::{Engine, open_sign, short_bits};
use super::form::{Arrow, Atom, Factor, Term};
use super::{Body, Giant};
use crate::context::limits::Limits;
use crate::error::Error;
use crate::nat::Nat;

/// From this height on, a further level of a tower adds a level to its bounds and nothing else.
const SETTLED_HEIGHT: u64 = 6;

/// The size of one in so many levels of a `Nat` is remembered.
const REMEMBERED_LEVELS: u64 = 32;

/// A logarithm of more bits than this takes about as long as a product this many times longer.
const LONG_LOGARITHM: u64 = 1 << 13;
const LOGARITHM_PRODUCTS: u64 = 1 << 10;

impl Giant {
    /// A rough lower bound on the magnitude, for estimates of cost.
    #[expect(clippy::cast_precision_loss, reason = "an estimate")]
    pub(super) fn at_least(&self) -> f64 {
        let log = match &self.body {
            Body::Held(number) => match number.to_u64() {
                Some(word) => return word as f64,
                None => Some(64.0),
            },
            Body::Sum(sum) => sum.size.as_ref().map_or(Some(0.0), |size| size.low.as_flat()),
        };
        log.map_or(f64::INFINITY, |log| Round::Down.exp2(log))
    }
}

type Combine = fn(&mut Engine, [&Point; 2], Round) -> Result<Option<Point>, Error>;

impl Engine {
    /// The size of the magnitude of a value that is not zero.
    pub(super) fn size(&mut self, value: &Giant) -> Result<Size, Error> {
        match &value.body {
            Body::Held(number) => Ok(self.size_of_nat(number)),
            Body::Sum(sum) => sum.size.clone().ok_or_else(open_sign),
        }
    }

    /// Whether writing these values out takes a moment, and so less than a search by their terms may.
    pub(super) fn are_ordinary(&mut self, values: &[&Giant]) -> Result<bool, Error> {
        self.are_shorter_than(values, short_bits().pow(2) >> 10)
    }

    /// Whether writing these values out is quicker than taking their logarithms to `precision` bits.
    pub(super) fn outrun_logarithms(
        &mut self,
        values: &[&Giant],
        precision: u64,
    ) -> Result<bool, Error> {
        Ok(precision > LONG_LOGARITHM
            && self.are_shorter_than(
                values,
                (precision * LOGARITHM_PRODUCTS).min(Limits::default().max_bits()),
            )?)
    }

    fn are_shorter_than(&mut self, values: &[&Giant], bits: u64) -> Result<bool, Error> {
        for value in values.iter().filter(|value| !value.is_zero()) {
            if value.checked_sign().is_err() || !self.size(value)?.is_within(bits) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn size_of_nat(&mut self, number: &Nat) -> Size {
        let (mut path, mut inner) = (Vec::new(), number);
        let mut size = loop {
            let top = inner.sparse_terms().and_then(|mut terms| terms.next());
            let Some((_, coefficient, position)) = top.filter(|_| inner.levels() > 0) else {
                break Size::ONE.shifted(Interval::log2_of(inner)).of_an_integer();
            };
            if let Some((_, size)) = self.held_sizes.get(&inner.address()) {
                break size.clone();
            }
            path.push((inner, Interval::log2_of_top(&coefficient)));
            inner = position;
        };
        for (number, coefficient) in path.into_iter().rev() {
            size = size.exp2().shifted(coefficient);
            if number.levels().is_multiple_of(REMEMBERED_LEVELS) {
                self.held_sizes.insert(number.address(), (number.clone(), size.clone()));
            }
        }
        size
    }

    fn combine(&mut self, a: &Size, b: &Size, combine: Combine) -> Result<Size, Error> {
        let low = combine(self, [&a.low, &b.low], Round::Down)?.expect("a lower bound exists");
        let high = match (&a.high, &b.high) {
            (Some(a), Some(b)) => combine(self, [a, b], Round::Up)?,
            _ => None,
        };
        Ok(Size { low, high })
    }

    pub(super) fn add_sizes(&mut self, a: &Size, b: &Size) -> Result<Size, Error> {
        self.combine(a, b, Self::add_powers)
    }

    /// For numbers of at least 1.
    pub(super) fn multiply_sizes(&mut self, a: &Size, b: &Size) -> Result<Size, Error> {
        self.combine(a, b, Self::add_points)
    }

    /// For a base of at least 2.
    pub(super) fn raise_size(&mut self, base: Size, exponent: &Size) -> Result<Size, Error> {
        Ok(self.multiply_sizes(&base.map(Point::log2), exponent)?.exp2())
    }

    /// Bounds on `log2(a / b)`.
    pub(super) fn gap(&mut self, a: &Size, b: &Size) -> Result<Interval, Error> {
        let low = self.excess(&a.low, b.high.as_ref())?;
        let high = if low > two_to(300) {
            Interval::ALL.high
        } else {
            -self.excess(&b.low, a.high.as_ref())?
        };
        Ok(Interval { low, high })
    }

    pub(super) fn size_of_term(term: &Term) -> Size {
        term.product.size().shifted(term.coefficient.log2())
    }

    /// The size of a product of atoms, each to the magnitude of its exponent.
    pub(super) fn size_of_product<'a>(
        &mut self,
        factors: impl IntoIterator<Item = &'a Factor>,
    ) -> Result<Size, Error> {
        let mut product = None;
        for Factor { atom, exponent } in factors {
            let mut size = self.size_of_atom(atom)?;
            if exponent.short_magnitude() != Some(1) {
                let exponent = self.size(exponent)?;
                size = self.raise_size(size, &exponent)?;
            }
            product = Some(match product {
                Some(product) => self.multiply_sizes(&product, &size)?,
                None => size,
            });
        }
        Ok(product.unwrap_or(Size::ONE))
    }

    pub(super) fn size_of_atom(&mut self, atom: &Atom) -> Result<Size, Error> {
        match atom {
            Atom::Number(number) => Ok(self.size_of_nat(number)),
            Atom::Group(sum) => self.size(sum),
            Atom::Factorial(count) => self.size_of_factorial(count),
            Atom::Arrow(arrow) => self.size_of_arrow(arrow),
        }
    }

    /// From `n! = sqrt(2πn) (n / e)^n e^r`, with `1/(12n + 1) < r < 1/12n`, for n from 6.
    fn size_of_factorial(&mut self, count: &Giant) -> Result<Size, Error> {
        let count = self.size(count)?;
        let log2_e = Interval::exactly(1.0).scaled(std::f64::consts::LOG2_E);
        let power = self.raise_size(count.shifted(-log2_e), &count)?;
        let circle = count.shifted(Interval::exactly(1.0).scaled(std::f64::consts::TAU).log2());
        let root = circle.map(Point::log2).shifted(Interval::exactly(-1.0)).exp2();
        let low = count.high.as_ref().and_then(Point::as_flat).map(|log| Round::Down.exp2(-log));
        let high = Round::Up.exp2(-count.low.as_flat().unwrap_or(64.0));
        let rest = Interval { low: 0.118 * low.unwrap_or(0.0), high: 0.121 * high };
        Ok(self.multiply_sizes(&power, &root)?.shifted(rest))
    }

    /// With L = log2 a, a level takes t to `a^t >= 2^t`, and takes `2Lt` to at most `2^(2Lt)`.
    fn size_of_arrow(&mut self, arrow: &Arc<Arrow>) -> Result<Size, Error> {
        let base = self.size(&arrow.base)?;
        let height = arrow.height.to_u64().filter(|_| arrow.is_tower());
        let mut size = base.clone();
        for _ in 1..height.unwrap_or(u64::MAX).min(SETTLED_HEIGHT) {
            size = self.raise_size(base.clone(), &size)?;
        }
        if height.is_some_and(|height| height <= SETTLED_HEIGHT) {
            return Ok(size);
        }
        // 2L is less than the tower so far, so it less than doubles the logarithm.
        size.high =
            size.high.map(|high| high.log2(Round::Up).shifted(1.0, Round::Up).exp2(Round::Up));
        let further = i128::from(height.unwrap_or(0)) - i128::from(SETTLED_HEIGHT);
        let mut size = size.map(|point, _| Point { levels: point.levels + further, ..point });
        if height.is_none() {
            self.anchor(&mut size, &base, arrow)?;
        }
        Ok(size)
    }
}
