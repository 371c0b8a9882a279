//! Factorials and binomial coefficients, from the exponents of their primes.

use std::f64::consts::{LOG2_E, TAU};

use super::sieve::primes_up_to;
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, balanced, reserve_products, word};
use crate::error::Error;

const BINOMIAL: &str = "the binomial coefficient";

/// The factors of a falling product are sieved this many at a time.
const SEGMENT: u64 = 1 << 22;

/// Legendre's formula: the exponent of a prime in `n!`.
pub(crate) fn in_factorial(n: u64, prime: u64) -> u64 {
    std::iter::successors(Some(n / prime), |&n| (n >= prime).then(|| n / prime)).sum()
}

/// The product of each prime up to `limit`, to the power that `exponent` gives. The primes that share
/// a bit of their exponents are multiplied first, so most of the result comes from squaring.
pub(crate) fn prime_powers(limit: u64, exponent: impl Fn(u64) -> u64) -> Result<Int, Error> {
    let mut by_bit: Vec<Vec<u64>> = Vec::new();
    let lowest = Int::product(primes_up_to(limit)?.skip(1).filter(|&prime| {
        let exponent = exponent(prime);
        for bit in 1..word::bit_length(exponent) {
            by_bit.resize(by_bit.len().max(word::index(bit)), Vec::new());
            by_bit[word::index(bit - 1)].extend((exponent >> bit & 1 == 1).then_some(prime));
        }
        exponent % 2 == 1
    }))?;
    let mut root = Int::one();
    for primes in by_bit.into_iter().rev() {
        root = root.pow(2)?.times(&Int::product(primes)?)?;
    }
    Ok(root.pow(2)?.times(&lowest)? << if limit >= 2 { exponent(2) } else { 0 })
}

#[expect(clippy::cast_precision_loss, reason = "these are estimates")]
impl Int {
    pub(crate) fn factorial(n: u64) -> Result<Self, Error> {
        check_length("the factorial", stirling(n as f64))?;
        prime_powers(n, |prime| in_factorial(n, prime))
    }

    /// The number of ways to choose `k` of `n`, which is not negative.
    pub(crate) fn binomial(n: &Self, k: u64) -> Result<Self, Error> {
        let rest = n - &k.into();
        if rest.is_negative() {
            return Ok(Self::default());
        }
        let k = rest.to_u64().map_or(k, |rest| rest.min(k));
        let Some(n) = n.to_u64().filter(|_| k > 0) else {
            let ignored = rest.bits().saturating_sub(64);
            let each = ((rest >> ignored).to_u64().unwrap_or(1) as f64).log2() + ignored as f64;
            check_length(BINOMIAL, k as f64 * each - stirling(k as f64) - 1.0)?;
            let falling = balanced((0..k).map(|less| n - &less.into()), |a, b| a.times(&b))?;
            return falling.unwrap_or_else(Self::one).quotient(&Self::factorial(k)?);
        };
        // It is at least 2^(n H(k / n)) / (n + 1), where H is the entropy.
        let (few, many) = (k as f64, (n - k) as f64);
        let entropy = (few * (many / few).ln_1p() + many * (few / many).ln_1p()) * LOG2_E;
        check_length(BINOMIAL, entropy - word::bit_length(n) as f64)?;
        let exponent =
            |prime| in_factorial(n, prime) - in_factorial(n - k, prime) - in_factorial(k, prime);
        if n / 4 <= k {
            return prime_powers(n, exponent);
        }
        rough_part(n, k)?.times(&prime_powers(k, exponent)?)
    }
}

/// `n (n - 1) ... (n - k + 1)`, without its primes up to `k`.
fn rough_part(n: u64, k: u64) -> Result<Int, Error> {
    let primes: Vec<u64> = primes_up_to(k)?.collect();
    let mut parts = Vec::new();
    for done in (0..k).step_by(word::index(SEGMENT)) {
        let highest = n - done;
        let mut factors: Vec<u64> = (0..SEGMENT.min(k - done)).map(|less| highest - less).collect();
        for (index, &prime) in primes.iter().enumerate() {
            if index < 16 || index % 1024 == 0 {
                watch::poll(BINOMIAL, done, k)?;
            }
            let multiples = factors.iter_mut().skip(word::index(highest % prime));
            for factor in multiples.step_by(word::index(prime)) {
                while factor.is_multiple_of(prime) {
                    *factor /= prime;
                }
            }
        }
        parts.push(Int::product(factors)?);
    }
    Ok(balanced(parts, |a, b| a.times(&b))?.unwrap_or_else(Int::one))
}

/// The binary logarithm of `n!`, too low by less than one.
fn stirling(n: f64) -> f64 {
    let n = n.max(1.0);
    n * (n.log2() - LOG2_E) + (TAU * n).log2() / 2.0
}

/// Refuses a result of at least about this length, before any work.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it saturates")]
fn check_length(operation: &str, bits: f64) -> Result<(), Error> {
    let bits = (bits * (1.0 - 1e-12)) as u64;
    Limits::current().check_bits(operation, bits)?;
    reserve_products(operation, bits / 64, 1)
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;

    fn falling(n: &BigUint, k: u64) -> BigUint {
        (0..k).map(|less| n - less).product()
    }

    /// Each is computed under a limit of exactly its length, and refused under a slightly lower one.
    fn check(expected: &BigUint, work: impl Fn() -> Result<Int, Error>) {
        let under = |bits| Limits::default().with_max_bits(bits).scope(&work);
        assert_eq!(under(expected.bits()).unwrap().to_biguint(), *expected);
        assert!(expected.bits() < 300 || under(expected.bits() - 80).is_err());
    }

    #[test]
    fn factorials_and_binomials_meet_their_definitions() {
        for n in (0..70).chain([1000]) {
            check(&falling(&n.into(), n), || Int::factorial(n));
        }
        for n in (0..40).chain([1000, 5000, 1 << 40, u64::MAX.into(), 1 << 64, u128::MAX]) {
            for k in [0, 1, 2, 7, 20, 33, 300, 900].into_iter().filter(|&k| u128::from(k) <= n) {
                let expected = falling(&n.into(), k) / falling(&k.into(), k);
                check(&expected, || Int::binomial(&n.into(), k));
            }
        }
        assert!(Int::binomial(&3u64.into(), 4).unwrap().is_zero());
    }
}
