//! Factoring, as far as trial division and a short search reach.

use super::curves::Curves;
use super::known;
use super::primality::is_probable_prime;
use super::sieve::small_primes;
use crate::context::{effort, watch};
use crate::dense::{Int, modular_cost};
use crate::error::Error;

const OPERATION: &str = "factoring";

/// A cofactor longer than this is not even tested for primality.
const LONGEST_COFACTOR_BITS: u64 = 4096;

/// The steps that the search for a factor may take past a word, divided by the cofactor's limbs.
const SEARCH_STEPS: u64 = 1 << 20;

/// Two words have a factor within one, which curves find sooner after so many steps of that search.
const STEPS_BEFORE_CURVES: u64 = 1 << 14;
const CURVE_STEPS: u64 = 1 << 30;

/// How many differences are multiplied together before one gcd is taken.
const BATCH: u64 = 64;

/// In a number longer than this, powers of a factor are tried whose exponents grow so many times.
const LONG_BITS: u64 = 1 << 14;
const GROWTH: u64 = 8;

/// So many primes are divided out together, if each is there fewer than so many times.
const GROUP: usize = 64;
const LOW_COUNT: u64 = 32;

/// The modular products that trial division of a long number, and taking out one factor, are worth.
const TRIAL_PRODUCTS: u64 = 8;
const STRIPPING_PRODUCTS: u64 = 4;

/// Primes, each with its exponent.
pub(crate) type Factors = Vec<(Int, u64)>;

/// The prime factors of a positive number, or a refusal if some are out of reach.
pub(crate) fn factorise(number: &Int) -> Result<Factors, Error> {
    match partly(number)? {
        (factors, rest) if rest.is_one() => Ok(factors),
        (_, rest) => Err(Error::intractable(format_args!(
            "a remainder of this giant needs the factors of a {}-bit number, which are out of reach",
            rest.bits()
        ))),
    }
}

/// The prime factors of a positive number that can be found, and the rest of it.
pub(crate) fn partly(number: &Int) -> Result<(Factors, Int), Error> {
    let (mut factors, mut rest) = by_trial(number, u64::MAX)?;
    while !rest.is_one()
        && let Some(prime) = prime_factor(&rest)?
    {
        let count;
        (rest, count) = without_factor(rest, &prime)?;
        factors.push((prime, count));
    }
    Ok((factors, rest))
}

/// The small prime factors below `bound`, and the rest. Once that fits a word the trial is cut
/// short, as the search is then quicker and sure to succeed.
pub(crate) fn by_trial(number: &Int, bound: u64) -> Result<(Factors, Int), Error> {
    effort::spend_steps(modular_cost(TRIAL_PRODUCTS, number.bits()))?;
    let twos = number.trailing_zeros();
    let (mut factors, mut rest) = (Factors::new(), number >> twos);
    factors.extend((twos > 0).then(|| (2u64.into(), twos)));
    let mut primes = small_primes().skip(1).take_while(|&prime| prime < bound).peekable();
    while !rest.is_one() && primes.peek().is_some_and(|&prime| prime < 100 || rest.bits() > 64) {
        watch::tick(OPERATION)?;
        // One pass over a long number serves a whole batch.
        let batch: Vec<u64> = primes.by_ref().take(rest.limbs().len().max(25)).collect();
        let residue = match rest.to_u64() {
            Some(_) => rest.clone(),
            None => rest.modulo(&Int::product(batch.iter().copied())?)?,
        };
        let mut divisors = Vec::new();
        for prime in batch {
            divisors.extend(residue.modulo(&prime.into())?.is_zero().then_some(prime));
        }
        for group in divisors.chunks(GROUP) {
            rest = without_primes(rest, group, &mut factors)?;
        }
    }
    Ok((factors, rest))
}

/// Moves the powers of some primes to `factors`. The low ones all leave a long number in one pass.
fn without_primes(mut number: Int, primes: &[u64], factors: &mut Factors) -> Result<Int, Error> {
    let mut sample = Int::default();
    if number.bits() > LONG_BITS {
        sample = number.modulo(&Int::product(primes.iter().copied())?.pow(LOW_COUNT)?)?;
    }
    let mut low_powers = Int::one();
    for prime in primes.iter().map(|&prime| Int::from(prime)) {
        let low = if sample.is_zero() {
            Int::default()
        } else {
            sample.modulo(&prime.pow(LOW_COUNT)?)?
        };
        let count;
        if low.is_zero() {
            (number, count) = without_factor(number, &prime)?;
        } else {
            count = by_squares(low, &prime)?.1;
            low_powers = low_powers.times(&prime.pow(count)?)?;
        }
        factors.push((prime, count));
    }
    number.quotient(&low_powers)
}

/// Divides every power of a `factor` above one out of a positive number, and counts them.
pub(crate) fn without_factor(number: Int, factor: &Int) -> Result<(Int, u64), Error> {
    if factor.to_u64() == Some(2) {
        let twos = number.trailing_zeros();
        return Ok((number >> twos, twos));
    }
    effort::spend_steps(modular_cost(STRIPPING_PRODUCTS, number.bits()))?;
    // A remainder has as many of them, and takes fewer passes over a long number.
    let mut power = factor.clone();
    while number.bits() > LONG_BITS && 2 * GROWTH * power.bits() < number.bits() {
        power = power.pow(GROWTH)?;
        let remainder = number.modulo(&power)?;
        if !remainder.is_zero() {
            let (_, count) = by_squares(remainder, factor)?;
            return Ok((number.quotient(&factor.pow(count)?)?, count));
        }
    }
    by_squares(number, factor)
}

/// As [`without_factor`]. Recursing on the square keeps the divisions few.
fn by_squares(number: Int, factor: &Int) -> Result<(Int, u64), Error> {
    let (quotient, remainder) = number.div_rem(factor)?;
    if !remainder.is_zero() {
        return Ok((number, 0));
    }
    let (reduced, squares) = by_squares(quotient, &factor.times(factor)?)?;
    let (quotient, remainder) = reduced.div_rem(factor)?;
    Ok(if remainder.is_zero() { (quotient, 2 * squares + 2) } else { (reduced, 2 * squares + 1) })
}

/// Some prime factor of an odd number above one, if the search finds any.
fn prime_factor(number: &Int) -> Result<Option<Int>, Error> {
    let mut factor = number.clone();
    loop {
        if factor.bits() > 64
            && let Some(smaller) = known::proper_factor(&factor)?
        {
            factor = smaller;
        } else if factor.bits() > LONGEST_COFACTOR_BITS {
            return Ok(None);
        } else if is_probable_prime(&factor)? {
            // Carmichael's function multiplies the numbers before the primes together.
            known::remember(&(&factor - &Int::one()));
            known::remember(&factor);
            return Ok(Some(factor));
        } else if let Some(smaller) = proper_factor(&factor)? {
            factor = smaller;
        } else {
            return Ok(None);
        }
    }
}

/// A proper factor of an odd composite: its square root, or one from Brent's form of Pollard's rho.
fn proper_factor(number: &Int) -> Result<Option<Int>, Error> {
    let root = number.sqrt()?;
    if root.times(&root)? == *number {
        return Ok(Some(root));
    }
    let limbs = number.limbs().len() as u64;
    let mut steps_left = match limbs {
        1 => u64::MAX,
        2 => STEPS_BEFORE_CURVES,
        _ => SEARCH_STEPS / limbs / limbs.isqrt(),
    };
    for constant in (1u64..).map(Int::from) {
        // A batch can swallow all the factors at once, so later tries look after every step.
        let batch = if constant.is_one() { BATCH } else { 1 };
        let (mut anchor, mut walker, mut product) = (Int::default(), Int::from(2u64), Int::one());
        for step in 1u64.. {
            let Some(left) = steps_left.checked_sub(1) else {
                let budget = if limbs == 2 { CURVE_STEPS } else { 0 };
                return Curves::within(budget).proper_factor(number);
            };
            steps_left = left;
            if step.is_power_of_two() {
                watch::tick(OPERATION)?;
                anchor = walker.clone();
            }
            walker = (&walker * &walker + &constant).modulo(number)?;
            product = (product * &(&walker - &anchor)).modulo(number)?;
            if step % batch == 0 {
                match product.gcd(number)? {
                    common if common == *number => break,
                    common if !common.is_one() => return Ok(Some(common)),
                    _ => {}
                }
            }
        }
    }
    Ok(None)
}
