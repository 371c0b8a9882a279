//! Greatest common divisors and modular inverses, in about `log n` products' time.
//!
//! The steps that take `k` bits off a pair are found from its leading `2k` bits, by the same method.
//! They need not be exactly Euclid's: any matrix of determinant 1 or -1 keeps the common divisors, so
//! a remainder that comes out negative is simply negated.

mod lehmer;
mod matrix;

use matrix::Matrix;
use num_integer::Integer;

use super::Int;
use super::product::{REPORTED, product_cost, reserve_products};
use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::error::Error;

const OPERATION: &str = "the gcd";

/// Lehmer's method is the quicker way to take up to this many bits off, and to finish a pair.
const LEHMER_BITS: u64 = if cfg!(test) { 2048 } else { 64 * 64 };
const FINISHING_BITS: u64 = 4 * LEHMER_BITS;

/// Leading bits that are taken beyond twice the step, so that the rest can hardly matter.
const MARGIN: u64 = 256;

/// A pair, the larger first, and the matrix that led to it if that is wanted.
struct Reduction {
    pair: [Int; 2],
    matrix: Option<Matrix>,
    is_fresh: bool,
}

impl Reduction {
    fn new(pair: [Int; 2], is_tracked: bool) -> Self {
        let mut reduction =
            Self { pair, matrix: is_tracked.then(Matrix::identity), is_fresh: true };
        reduction.settle();
        reduction
    }

    /// Goes on until the smaller is at most `stop` bits long.
    fn finish(&mut self, stop: u64) -> Result<(), Error> {
        let total = self.pair[1].bits();
        let limbs = total / 64 + 1;
        let levels = u64::from(limbs.ilog2()) + 1;
        let cost = product_cost(limbs, limbs).saturating_mul(2 * levels);
        let cost = cost.min((total / 32).saturating_pow(2));
        Limits::current().check_steps(OPERATION, cost)?;
        effort::spend_steps(cost)?;
        reserve_products(OPERATION, limbs, 2)?;
        while self.pair[1].bits() > stop {
            watch::poll(OPERATION, total.saturating_sub(self.pair[1].bits()), total)?;
            match self.pair[0].bits() {
                ..=FINISHING_BITS => self.lehmer(stop)?,
                bits => self.leap(bits / 4)?,
            }
        }
        Ok(())
    }

    /// Takes off about `bits`, which is under half the length, in two leaps.
    fn halve(&mut self, bits: u64) -> Result<(), Error> {
        let stop = self.pair[0].bits() - bits;
        while self.pair[1].bits() > stop {
            match self.pair[0].bits() - stop {
                ..=LEHMER_BITS => self.lehmer(stop)?,
                remaining => self.leap(remaining.min(bits / 2 + 64))?,
            }
        }
        Ok(())
    }

    /// Takes off about `bits`, by reducing the leading part and carrying that over to the rest.
    fn leap(&mut self, bits: u64) -> Result<(), Error> {
        let length = self.pair[0].bits();
        if length - self.pair[1].bits() + MARGIN > bits {
            return self.divide();
        }
        if self.pair[0].magnitude().len() > REPORTED / 4 {
            watch::tick(OPERATION)?;
        }
        let ignored = length.saturating_sub(2 * bits + MARGIN);
        let mut leading = Self::new(self.pair.each_ref().map(|int| int >> ignored), true);
        leading.halve(bits)?;
        self.pair = self.pair.each_ref().map(|int| int.low_bits(ignored));
        self.record(leading.matrix.expect("it is tracked"), true)?;
        for (low, high) in self.pair.iter_mut().zip(leading.pair) {
            *low = (high << ignored) + low;
        }
        self.settle();
        Ok(())
    }

    fn lehmer(&mut self, stop: u64) -> Result<(), Error> {
        let Some(steps) = lehmer::reduce(&mut self.pair, stop, self.matrix.is_some()) else {
            return self.divide();
        };
        self.record(steps, false)?;
        self.settle();
        Ok(())
    }

    /// One of Euclid's steps.
    fn divide(&mut self) -> Result<(), Error> {
        let (quotient, remainder) = self.pair[0].div_rem(&self.pair[1])?;
        self.pair[0] = remainder;
        if let Some(Matrix([upper, lower])) = &mut self.matrix {
            for (entry, below) in upper.iter_mut().zip(lower) {
                *entry = &*entry - &quotient.times(below)?;
            }
        }
        self.is_fresh = false;
        self.settle();
        Ok(())
    }

    /// Applies `steps` to the matrix, and to the pair if `moves_pair`.
    fn record(&mut self, steps: Matrix, moves_pair: bool) -> Result<(), Error> {
        let mut columns = Vec::with_capacity(3);
        columns.extend(moves_pair.then(|| self.pair.each_mut()));
        match &mut self.matrix {
            Some(matrix) if std::mem::take(&mut self.is_fresh) => {
                steps.apply(&mut columns)?;
                *matrix = steps;
                Ok(())
            }
            Some(Matrix([[a, b], [c, d]])) => {
                columns.extend([[a, c], [b, d]]);
                steps.apply(&mut columns)
            }
            None => steps.apply(&mut columns),
        }
    }

    /// Makes both non-negative, and the first the larger.
    fn settle(&mut self) {
        let negate = |int: &mut Int| *int = -std::mem::take(int);
        for row in 0..2 {
            if self.pair[row].is_negative() {
                negate(&mut self.pair[row]);
                self.matrix.iter_mut().flat_map(|matrix| &mut matrix.0[row]).for_each(negate);
                self.is_fresh = false;
            }
        }
        if self.pair[0] < self.pair[1] {
            self.pair.swap(0, 1);
            self.matrix.iter_mut().for_each(|matrix| matrix.0.swap(0, 1));
            self.is_fresh = false;
        }
    }
}

impl Int {
    /// For operands that are not negative.
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        if let (Some(a), Some(b)) = (self.to_double(), other.to_double()) {
            return Ok(a.gcd(&b).into());
        }
        #[cfg(feature = "gmp")]
        if let Some(divisor) = super::gmp::gcd(self, other) {
            return Ok(divisor);
        }
        let mut reduction = Reduction::new([self.clone(), other.clone()], false);
        reduction.finish(64)?;
        let [large, small] = reduction.pair;
        if small.is_zero() { Ok(large) } else { small.gcd(&large.modulo(&small)?) }
    }

    /// The inverse below a positive modulus, if there is one.
    pub fn modinv(&self, modulus: &Self) -> Result<Option<Self>, Error> {
        let mut reduction = Reduction::new([modulus.clone(), self.modulo(modulus)?], true);
        reduction.finish(0)?;
        let Matrix([[_, cofactor], _]) = reduction.matrix.expect("it is tracked");
        reduction.pair[0].is_one().then(|| cofactor.modulo(modulus)).transpose()
    }
}
