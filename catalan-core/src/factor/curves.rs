//! Lenstra's method: a prime factor shows when the order of a curve modulo that prime is smooth.
//!
//! The curves have Montgomery's form, in Suyama's family, whose orders are multiples of 12. A point
//! is kept as X : Z, which allows doubling, and adding where the difference is known.

use super::sieve::primes_up_to;
use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;

/// The bound on the primes of the first stage, for the first curve and as added for each other.
const BOUND_STEP: u64 = 120;

/// The second stage looks for one more prime, up to this many times the bound.
const REACH: u64 = 50;

/// That prime is a multiple of this, plus or minus a number with no factor in common with it.
const STRIDE: u64 = 2 * 3 * 5 * 7;

/// The modular products that both stages take for each unit of the bound.
const PRODUCTS_PER_UNIT: u64 = 36;

/// A search through ever more thorough curves, with a budget for all the numbers that it is given.
pub(super) struct Curves {
    tried: u64,
    /// In word products, with the overhead of each modular product counted in.
    budget: u64,
}

impl Curves {
    pub fn within(budget: u64) -> Self {
        Self { tried: 0, budget }
    }

    /// A proper factor of a composite that has no small one, unless the budget runs out.
    pub fn proper_factor(&mut self, number: &Int) -> Result<Option<Int>, Error> {
        let product_cost = 64 + 3 * (number.limbs().len() as u64).pow(2);
        loop {
            let bound = BOUND_STEP * (self.tried + 1);
            let cost = product_cost.saturating_mul(PRODUCTS_PER_UNIT * bound);
            let Some(left) = self.budget.checked_sub(cost) else { return Ok(None) };
            (self.tried, self.budget) = (self.tried + 1, left);
            // Parameters up to 5 may give a singular curve.
            let (curve, point) = Curve::suyama(number, self.tried + 5);
            let common = curve.common_factor(point, bound)?;
            if !common.is_one() && common != *number {
                return Ok(Some(common));
            }
        }
    }
}

#[derive(Clone)]
struct Point {
    x: Int,
    z: Int,
}

/// y^2 = x^3 + A x^2 + x, given by (A + 2) / 4 as a fraction.
struct Curve<'a> {
    modulus: &'a Int,
    numerator: Int,
    denominator: Int,
}

impl<'a> Curve<'a> {
    fn suyama(modulus: &'a Int, sigma: u64) -> (Self, Point) {
        let cube = |x: &Int| x * x * x;
        let (u, v) = (Int::from(u128::from(sigma).pow(2) - 5), Int::from(4 * sigma));
        let numerator = cube(&(&v - &u)) * &(&u * &Int::from(3_u64) + &v);
        let denominator = (cube(&u) * &v) << 4;
        (Self { modulus, numerator, denominator }, Point { x: cube(&u), z: cube(&v) })
    }

    /// The product of the primes modulo which the point's order is smooth.
    fn common_factor(&self, mut point: Point, bound: u64) -> Result<Int, Error> {
        for prime in primes_up_to(bound)? {
            watch::tick("factoring")?;
            point = self.multiple(&point, prime.pow(bound.ilog(prime)))?;
        }
        match point.z.gcd(self.modulus)? {
            common if common.is_one() => self.second_stage(&point, bound)?.gcd(self.modulus),
            common => Ok(common),
        }
    }

    /// Two multiples of a point have the same x where the order divides their sum or difference.
    fn second_stage(&self, point: &Point, bound: u64) -> Result<Int, Error> {
        let offsets = (1..STRIDE / 2).filter(|j| [2, 3, 5, 7].iter().all(|prime| j % prime != 0));
        let near = offsets.map(|j| self.multiple(point, j)).collect::<Result<Vec<_>, _>>()?;
        let stride = self.multiple(point, STRIDE)?;
        let (mut far, mut next, mut product) = (stride.clone(), self.double(&stride)?, Int::one());
        for _ in 0..REACH * bound / STRIDE {
            watch::tick("factoring")?;
            for near in &near {
                product = self.times(&product, &(&far.x * &near.z - &(&near.x * &far.z)))?;
            }
            let after = self.sum(&next, &stride, &far)?;
            (far, next) = (next, after);
        }
        Ok(product)
    }

    /// Montgomery's ladder, whose two points always differ by the first.
    fn multiple(&self, point: &Point, count: u64) -> Result<Point, Error> {
        let (mut low, mut high) = (point.clone(), self.double(point)?);
        for bit in (0..count.ilog2()).rev() {
            let between = self.sum(&low, &high, point)?;
            (low, high) = if count >> bit & 1 == 1 {
                (between, self.double(&high)?)
            } else {
                (self.double(&low)?, between)
            };
        }
        Ok(low)
    }

    fn double(&self, Point { x, z }: &Point) -> Result<Point, Error> {
        let (plus, minus) = (self.square(&(x + z))?, self.square(&(x - z))?);
        let (four_xz, scaled) = (&plus - &minus, &minus * &self.denominator);
        let z = self.times(&four_xz, &(&four_xz * &self.numerator + &scaled))?;
        Ok(Point { x: self.times(&plus, &scaled)?, z })
    }

    fn sum(&self, a: &Point, b: &Point, difference: &Point) -> Result<Point, Error> {
        let left = self.times(&(&a.x - &a.z), &(&b.x + &b.z))?;
        let right = self.times(&(&a.x + &a.z), &(&b.x - &b.z))?;
        Ok(Point {
            x: self.times(&difference.z, &self.square(&(&left + &right))?)?,
            z: self.times(&difference.x, &self.square(&(left - &right))?)?,
        })
    }

    fn times(&self, a: &Int, b: &Int) -> Result<Int, Error> {
        a.times(b)?.modulo(self.modulus)
    }

    fn square(&self, a: &Int) -> Result<Int, Error> {
        self.times(a, a)
    }
}
