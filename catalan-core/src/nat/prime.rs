//! Primality: Baillie-PSW, Miller-Rabin and Lucas-Lehmer.

use super::{Nat, Weight};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, word};
use crate::error::Error;

const OPERATION: &str = "the primality test";

/// No composite below 2^64 is a strong probable prime to all of these bases.
const WORD_BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/// The primes below 2^16.
pub(super) fn small_primes() -> impl Iterator<Item = u64> {
    (2..1 << 16).filter(|&candidate| is_prime_word(candidate))
}

fn is_prime_word(n: u64) -> bool {
    if let Some(base) = WORD_BASES.into_iter().find(|&base| n.is_multiple_of(base)) {
        return n == base;
    }
    // The least composite that passes for both 2 and 3.
    let bases = if n < 1_373_653 { &WORD_BASES[..2] } else { &WORD_BASES };
    n > 1 && bases.iter().all(|&base| passes_word(n, base))
}

/// Whether an odd `n` above `base` is a strong probable prime to it.
fn passes_word(n: u64, base: u64) -> bool {
    let twos = (n - 1).trailing_zeros();
    let first = word::pow_mod(base, (n - 1) >> twos, n);
    let squares = std::iter::successors(Some(first), |&x| Some(word::mul_mod(x, x, n)));
    first == 1 || squares.take(twos as usize).any(|x| x == n - 1)
}

/// Whether an odd `n` above `base` is a strong probable prime to it.
pub(super) fn passes(n: &Int, base: &Int) -> Result<bool, Error> {
    let last = n - &Int::one();
    let twos = last.trailing_zeros();
    let mut x = base.modpow(&(&last >> twos), n)?;
    if x.is_one() {
        return Ok(true);
    }
    for done in 0..twos {
        if x == last {
            return Ok(true);
        }
        watch::poll(OPERATION, done, twos)?;
        x = x.times(&x)?.modulo(n)?;
    }
    Ok(false)
}

/// Baillie-PSW for an odd number, and exact within a word.
pub(super) fn is_probable_prime(n: &Int) -> Result<bool, Error> {
    if let Some(word) = n.to_u64() {
        return Ok(is_prime_word(word));
    }
    Limits::current().check_products(OPERATION, 3 * n.bits(), n.bits())?;
    Ok(passes(n, &2u64.into())? && passes_lucas(n)?)
}

/// The extra strong Lucas test, with the least parameter that suits `n`, for `n` past a word.
pub(super) fn passes_lucas(n: &Int) -> Result<bool, Error> {
    let root = n.sqrt()?;
    if root.times(&root)? == *n {
        return Ok(false);
    }
    let mut parameter = 3;
    loop {
        match jacobi(parameter * parameter - 4, n)? {
            0 => return Ok(false),
            1 => parameter += 1,
            _ => break,
        }
    }
    let (parameter, two, next) = (Int::from(parameter), Int::from(2u64), n + &Int::one());
    let twos = next.trailing_zeros();
    let product_less = |a: &Int, b: &Int, less: &Int| (a.times(b)? - less).modulo(n);
    let (mut v, mut w) = (two.clone(), parameter.clone());
    for (done, bit) in (0..).zip((&next >> twos).bits_from_top()) {
        watch::poll(OPERATION, done, n.bits())?;
        let mixed = product_less(&v, &w, &parameter)?;
        (v, w) = if bit {
            (mixed, product_less(&w, &w, &two)?)
        } else {
            (product_less(&v, &v, &two)?, mixed)
        };
    }
    // The companion sequence is zero exactly when parameter * v = 2w.
    if (v == two || &v + &two == *n) && product_less(&parameter, &v, &(w << 1))?.is_zero() {
        return Ok(true);
    }
    for done in 1..twos {
        if v.is_zero() {
            return Ok(true);
        }
        watch::poll(OPERATION, done, twos)?;
        v = product_less(&v, &v, &two)?;
    }
    Ok(false)
}

/// The Jacobi symbol of a positive word over an odd number.
fn jacobi(top: u64, bottom: &Int) -> Result<i8, Error> {
    // The symbol has period 4 * top in its lower argument.
    let reduced = bottom.modulo(&(4 * top).into())?.to_u64().expect("below a word");
    let (mut a, mut n, mut sign) = (top % reduced, reduced, 1);
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        if (twos % 2 == 1 && matches!(n % 8, 3 | 5)) != (a % 4 == 3 && n % 4 == 3) {
            sign = -sign;
        }
        (a, n) = (n % a, a);
    }
    Ok(if n == 1 { sign } else { 0 })
}

impl Nat {
    pub(crate) fn primality(&self) -> Result<bool, Error> {
        if let Some(word) = self.to_u64() {
            return Ok(is_prime_word(word));
        }
        if let Some(exponent) = self.offset(1).exact_log2() {
            return exponent.mersenne_primality();
        }
        Ok(!self.is_plainly_composite()? && is_probable_prime(&*self.testable()?)?)
    }

    /// Whether `2^self - 1` is prime.
    pub(crate) fn mersenne_primality(&self) -> Result<bool, Error> {
        let Some(exponent) = self.to_u64() else {
            // A composite exponent anywhere down a chain of Mersenne numbers settles it.
            let mut innermost = self.clone();
            while innermost.to_u64().is_none()
                && let Some(exponent) = innermost.offset(1).exact_log2()
            {
                innermost = exponent;
            }
            let is_composite = match innermost.to_u64() {
                Some(_) => !innermost.mersenne_primality()?,
                None => !innermost.primality()?,
            };
            return if is_composite { Ok(false) } else { Err(beyond_testing(self)) };
        };
        if exponent == 2 || !is_prime_word(exponent) {
            return Ok(exponent == 2);
        }
        if has_small_mersenne_factor(exponent) {
            return Ok(false);
        }
        Limits::current().check_products("the Lucas-Lehmer test", exponent, exponent)?;
        lucas_lehmer(exponent)
    }

    /// For a number past a word: whether it has a small factor, or one that its form shows.
    fn is_plainly_composite(&self) -> Result<bool, Error> {
        // 2^k + 1 is a multiple of 2^j + 1 when k is an odd multiple of j.
        if self.offset(-1).exact_log2().is_some_and(|exponent| exponent.exact_log2().is_none()) {
            return Ok(true);
        }
        let weight = Weight::of(self);
        let affordable = (1 << 25) / (weight.bits / 64 + 1024 * weight.terms);
        let worthwhile = self.bit_length().to_u64().map_or(u64::MAX, |bits| bits / 4);
        for prime in small_primes().take(word::index(affordable.min(worthwhile).max(12))) {
            watch::tick(OPERATION)?;
            if self.residue(&prime.into())?.is_zero() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn testable(&self) -> Result<std::borrow::Cow<'_, Int>, Error> {
        match self.bit_length() {
            bits if bits > Limits::current().max_bits().into() => Err(beyond_testing(&bits)),
            _ => self.to_int(OPERATION),
        }
    }

    pub(crate) fn survives(
        &self,
        rounds: u32,
        random: &mut dyn FnMut() -> u64,
    ) -> Result<bool, Error> {
        if rounds == 0 {
            return Err(Error::domain("the Miller-Rabin test needs at least one round"));
        }
        match self.to_u64() {
            Some(small @ ..5) => return Ok(small == 2 || small == 3),
            _ if !self.low_bit() => return Ok(false),
            Some(n) => return Ok((0..rounds).all(|_| passes_word(n, 2 + random() % (n - 3)))),
            None if self.as_sparse().is_some() && self.is_plainly_composite()? => return Ok(false),
            None => {}
        }
        let n = self.testable()?;
        Limits::current().check_products(OPERATION, n.bits(), n.bits())?;
        for done in 0..rounds {
            watch::poll(OPERATION, done.into(), rounds.into())?;
            // A spare limb makes the bias negligible, where rejection could loop on a poor source.
            let limbs: Vec<u64> = (0..=n.limbs().len()).map(|_| random()).collect();
            let base = Int::from_limbs(&limbs).modulo(&(&*n - &3u64.into()))? + &2u64.into();
            if !passes(&n, &base)? {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

fn beyond_testing(bits: &Nat) -> Error {
    Error::intractable(format_args!(
        "a number of about {} bits with no small factor is too long to test for primality",
        bits.roughly()
    ))
}

/// Tries the first few candidates `2kp + 1`, the only form that a factor of `2^p - 1` can have.
fn has_small_mersenne_factor(exponent: u64) -> bool {
    let candidates =
        (1..exponent.min(1 << 16) / 64).map_while(|k| exponent.checked_mul(2 * k)?.checked_add(1));
    candidates.into_iter().any(|candidate| word::pow_mod(2, exponent, candidate) == 1)
}

/// Whether `2^exponent - 1` is prime, for an odd prime exponent.
fn lucas_lehmer(exponent: u64) -> Result<bool, Error> {
    if exponent < 64 {
        let modulus = (1 << exponent) - 1;
        return Ok((2..exponent)
            .fold(4, |s, _| (word::mul_mod(s, s, modulus) + modulus - 2) % modulus)
            == 0);
    }
    let (modulus, two) = ((Int::one() << exponent) - &Int::one(), Int::from(2u64));
    let mut s = Int::from(4u64);
    for done in 2..exponent {
        watch::poll("the Lucas-Lehmer test", done, exponent)?;
        let square = s.times(&s)?;
        s = (&square >> exponent) + &(square & &modulus) - &two;
        if s >= modulus {
            s = s - &modulus;
        }
    }
    Ok(s.is_zero())
}
