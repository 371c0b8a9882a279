//! The p-adic exponential and logarithm, modulo a product of high powers of primes.
//!
//! Let the modulus hold a prime c times. If `z` holds it at least c / n + 1 times, then `z^i / i!`
//! holds it over ic / n times, so the series of `exp(z)` ends after n terms. An argument is cut into
//! parts, each twice as long as the one before and with half as many terms, which are summed by halves.

use super::factorial::in_factorial;
use super::factoring::Factors;
use crate::context::{effort, watch};
use crate::dense::{Divisor, Int, modular_cost};
use crate::error::Error;

const OPERATION: &str = "the modular power";

/// The first part has about this many bits, and two for each bit of the distinct primes.
const FIRST_BITS: u64 = 32;

/// How one part of an argument is dealt with.
struct Stage {
    /// A power of two.
    terms: u64,
    /// This part and those before it are the argument modulo this.
    reach: Int,
    /// Of the factorial of `terms`: what the primes make of it, and the inverse of the rest.
    shared: Int,
    inverse: Int,
}

pub(super) struct Exponential {
    /// The modulus times each of its primes once more.
    modulus: Int,
    divisor: Divisor,
    stages: Vec<Stage>,
    period: Int,
}

impl Exponential {
    pub fn new(factors: &Factors) -> Result<Self, Error> {
        let product = |exponent: &dyn Fn(&Int, u64) -> u64| {
            factors.iter().try_fold(Int::one(), |product, (prime, count)| {
                product.times(&prime.pow(exponent(prime, *count))?)
            })
        };
        let modulus = product(&|_, count| count + 1)?;
        let radical_bits: u64 = factors.iter().map(|(prime, _)| prime.bits()).sum();
        let most = (modulus.bits() / (FIRST_BITS + 2 * radical_bits)).max(2).ilog2();
        let mut stages = Vec::new();
        for terms in (1..=most).rev().map(|level| 1 << level) {
            let shared =
                product(&|prime, _| in_factorial(terms, prime.to_u64().unwrap_or(u64::MAX)))?;
            let rest = Int::product(1..=terms)?.quotient(&shared)?;
            let inverse = rest.modinv(&modulus)?.expect("the primes have been taken out");
            let reach = product(&|_, count| count.div_ceil(terms / 2) + 1)?;
            stages.push(Stage { terms, reach, shared, inverse });
        }
        let units = factors.iter().map(|(prime, _)| prime - &Int::one());
        let period = units.fold(product(&|_, count| count.div_ceil(1 << most))?, |a, b| a * &b);
        let divisor = Divisor::new(&modulus, modulus.bits(), 4 * u64::from(most))?;
        Ok(Self { modulus, divisor, stages, period })
    }

    pub fn modulus(&self) -> &Int {
        &self.modulus
    }

    /// An exponent that takes every unit near enough to 1 to have a logarithm.
    pub fn period(&self) -> &Int {
        &self.period
    }

    /// Each stage divides by the exponential of what still parts the number from 1.
    pub fn ln(&self, mut near_one: Int) -> Result<Int, Error> {
        let mut logarithm = Int::default();
        for stage in &self.stages {
            let part = (&near_one - &Int::one()).modulo(&stage.reach)?;
            logarithm = logarithm + &part;
            near_one = self.times_exp(&near_one, &-part, stage)?;
        }
        Ok(logarithm)
    }

    /// For a multiple of a logarithm.
    pub fn exp(&self, argument: &Int) -> Result<Int, Error> {
        let (mut power, mut taken) = (Int::one(), Int::default());
        for stage in &self.stages {
            let low = argument.modulo(&stage.reach)?;
            power = self.times_exp(&power, &(&low - &taken), stage)?;
            taken = low;
        }
        Ok(power)
    }

    fn times_exp(&self, factor: &Int, part: &Int, stage: &Stage) -> Result<Int, Error> {
        effort::spend_steps(modular_cost(
            2 + u64::from(stage.terms.ilog2()) / 2,
            self.modulus.bits(),
        ))?;
        // Each run of terms is a fraction, times the term before the run.
        let mut runs: Vec<_> = (1..=stage.terms).map(|i| (part.clone(), Int::from(i))).collect();
        let mut power = part.clone();
        while runs.len() > 1 {
            watch::tick(OPERATION)?;
            let joined = runs
                .as_chunks()
                .0
                .iter()
                .map(|[(a, b), (c, d)]| Ok((a.times(d)? + &power.times(c)?, b.times(d)?)));
            runs = joined.collect::<Result<_, Error>>()?;
            if runs.len() > 1 {
                power = power.times(&power)?;
            }
        }
        let (sum, factorial) = runs.swap_remove(0);
        let scaled = self.divisor.modulo(&(sum + &factorial).quotient(&stage.shared)?)?;
        let value = self.divisor.modulo(&scaled.times(&stage.inverse)?)?;
        self.divisor.modulo(&value.times(factor)?)
    }
}
