//! Modular powers, by the binomial theorem where the modulus is a high power of small primes.
//!
//! Let `m` hold each prime of the modulus `M` often enough that `M` divides `m^J`. For a unit `a`,
//! `a^φ(m) = 1 + x` with `m` dividing `x`, so any power of it is the first `J` terms of a binomial
//! series. With `J` near the square root of the length, so is the number of products.

use super::carmichael::odd_period;
use super::factoring::{Factors, by_trial};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Divisor, Int};
use crate::error::Error;

const OPERATION: &str = "the modular power";

/// The primes that are looked for in a modulus lie below this.
const SMOOTH: u64 = 1 << 10;

/// With a modulus or an exponent shorter than this, squaring is as quick.
const SHORT_BITS: u64 = 512;

/// Past this length of an exponent, factoring a word is quicker than squaring modulo it.
const LONG_EXPONENT_BITS: u64 = 1 << 20;

/// A positive modulus, prepared for raising to long exponents.
pub(crate) struct Powers<'a> {
    modulus: &'a Int,
    /// All its factors, if the series pays.
    factors: Option<Factors>,
}

impl<'a> Powers<'a> {
    pub fn new(modulus: &'a Int, exponent_bits: u64) -> Result<Self, Error> {
        let (bits, mut factors) = (modulus.bits(), None);
        if bits >= SHORT_BITS && exponent_bits >= SHORT_BITS.max(series_products(bits)) {
            Limits::current().check_products(OPERATION, series_products(bits), bits)?;
            let (found, rest) = by_trial(modulus, SMOOTH)?;
            let radical_bits: u64 = found.iter().map(|(prime, _)| prime.bits()).sum();
            factors = (rest.is_one() && radical_bits < series_products(bits)).then_some(found);
        }
        Ok(Self { modulus, factors })
    }

    /// About how many modular products a power takes.
    pub fn products(&self, exponent_bits: u64) -> u64 {
        match self.factors {
            Some(_) => exponent_bits.min(series_products(self.modulus.bits())),
            None => exponent_bits,
        }
    }

    /// The prime that divides the modulus most often, and how often, if the series is used.
    pub fn deepest_factor(&self) -> Option<&(Int, u64)> {
        self.factors.as_ref()?.iter().max_by_key(|(_, count)| count)
    }

    /// For a base and an exponent that are not negative.
    pub fn raise(&self, base: &Int, exponent: &Int) -> Result<Int, Error> {
        if self.modulus.bits() <= 64 && exponent.bits() > LONG_EXPONENT_BITS {
            // After 64 factors of any base, its powers repeat.
            let twos = self.modulus.trailing_zeros();
            let (period, start) = (odd_period(&(self.modulus >> twos))? << twos, Int::from(64u64));
            return base.modpow(&((exponent - &start).modulo(&period)? + &start), self.modulus);
        }
        let is_long = self.products(exponent.bits()) < exponent.bits();
        let Some(factors) = self.factors.as_ref().filter(|_| is_long) else {
            return base.modpow(exponent, self.modulus);
        };
        // A first few factors of the base take care of the primes that it shares with the modulus.
        let (mut coprime, mut first) = (Factors::new(), 0);
        for (prime, count) in factors {
            if base.modulo(prime)?.is_zero() {
                first = first.max(*count);
            } else {
                coprime.push((prime.clone(), *count));
            }
        }
        let rest = unit_power(base, &(exponent - &first.into()), &coprime)?;
        base.modpow(&first.into(), self.modulus)?.times(&rest)?.modulo(self.modulus)
    }
}

fn series_terms(bits: u64) -> u64 {
    (3 * bits).isqrt()
}

pub(crate) fn series_products(bits: u64) -> u64 {
    2 * series_terms(bits)
}

/// A power modulo the product of `factors`, none of which divides `base`.
fn unit_power(base: &Int, exponent: &Int, factors: &Factors) -> Result<Int, Error> {
    let mut modulus = Int::one();
    for (prime, count) in factors {
        modulus = modulus.times(&prime.pow(*count)?)?;
    }
    let (terms, mut period) = (series_terms(modulus.bits()), Int::one());
    for (prime, count) in factors {
        period =
            period.times(&prime.pow(count.div_ceil(terms) - 1)?)?.times(&(prime - &Int::one()))?;
    }
    let (periods, left) = exponent.div_rem(&period)?;
    let x = (base.modpow(&period, &modulus)? - &Int::one()).modulo(&modulus)?;
    let series = binomial_series(&x, &periods, terms, &modulus)?;
    series.times(&base.modpow(&left, &modulus)?)?.modulo(&modulus)
}

/// The first `terms` of `(1 + x)^exponent`, by Horner's rule. Sum and modulus are both scaled by the
/// last factorial, so that one exact division stands for all the inverses.
fn binomial_series(x: &Int, exponent: &Int, terms: u64, modulus: &Int) -> Result<Int, Error> {
    let scaled = modulus.times(&Int::product(1..terms)?)?;
    let first = exponent.modulo(&scaled)?.times(x)?.modulo(&scaled)?;
    let (divisor, minus_x) = (Divisor::new(&scaled, scaled.bits() + 64, terms)?, &scaled - x);
    let (mut sum, mut scale) = (Int::one(), Int::one());
    for index in (0..terms - 1).rev() {
        watch::poll(OPERATION, terms - index, terms)?;
        scale = scale * &(index + 1).into();
        let factor = &minus_x * &index.into() + &first;
        sum = divisor.div_rem(&(sum.times(&factor)? + &scale))?.1;
    }
    sum.quotient(&scale)
}
