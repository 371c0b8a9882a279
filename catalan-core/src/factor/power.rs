//! Modular powers, as `exp(e ln a)` where the modulus is a high power of small primes.

use super::carmichael::odd_period;
use super::exponential::Exponential;
use super::factoring::{Factors, by_trial};
use super::sieve::small_primes;
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::Error;

const OPERATION: &str = "the modular power";

/// The primes that are looked for in a modulus lie below this.
const SMOOTH: u64 = 1 << 10;

/// With a modulus or an exponent shorter than this, squaring is as quick.
const SHORT_BITS: u64 = 512;

/// Past this length of a modulus, dividing out its small primes is worth avoiding.
const QUICK_TRIAL_BITS: u64 = 1 << 18;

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
            if bits > QUICK_TRIAL_BITS && has_middling_prime(modulus)? {
                return Ok(Self { modulus, factors });
            }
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

/// Whether a prime not far above the smooth ones divides a number. It takes one pass.
fn has_middling_prime(number: &Int) -> Result<bool, Error> {
    let primes = small_primes().skip_while(|&prime| prime < SMOOTH);
    Ok(!number.gcd(&Int::product(primes.take_while(|&prime| prime < 4 * SMOOTH))?)?.is_one())
}

/// The most modular products that a power by the series takes.
pub(crate) fn series_products(bits: u64) -> u64 {
    2 * (3 * bits).isqrt()
}

/// A number that is the power modulo the product of `factors`, none of which divides `base`.
fn unit_power(base: &Int, exponent: &Int, factors: &Factors) -> Result<Int, Error> {
    let series = Exponential::new(factors)?;
    let (periods, left) = exponent.div_rem(series.period())?;
    let logarithm = series.ln(base.modpow(series.period(), series.modulus())?)?;
    let periods = periods.modulo(series.modulus())?;
    series
        .exp(&logarithm.times(&periods)?.modulo(series.modulus())?)?
        .times(&base.modpow(&left, series.modulus())?)
}
