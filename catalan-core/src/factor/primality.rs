//! Primality of ordinary integers: Miller-Rabin and Baillie-PSW.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Divisor, Int, word};
use crate::error::Error;

pub(crate) const OPERATION: &str = "the primality test";

/// No composite below 2^64 is a strong probable prime to all of these bases.
const WORD_BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

pub(crate) fn is_prime_word(n: u64) -> bool {
    if let Some(base) = WORD_BASES.into_iter().find(|&base| n.is_multiple_of(base)) {
        return n == base;
    }
    // The least composite that passes for both 2 and 3.
    let bases = if n < 1_373_653 { &WORD_BASES[..2] } else { &WORD_BASES };
    n > 1 && bases.iter().all(|&base| passes_word(n, base))
}

/// Whether an odd `n` above `base` is a strong probable prime to it.
pub(crate) fn passes_word(n: u64, base: u64) -> bool {
    let twos = (n - 1).trailing_zeros();
    let first = word::pow_mod(base, (n - 1) >> twos, n);
    let squares = std::iter::successors(Some(first), |&x| Some(word::mul_mod(x, x, n)));
    first == 1 || squares.take(twos as usize).any(|x| x == n - 1)
}

/// Whether an odd `n` above `base` is a strong probable prime to it.
pub(crate) fn passes(n: &Int, base: &Int) -> Result<bool, Error> {
    let last = n - &Int::one();
    let twos = last.trailing_zeros();
    let mut x = base.modpow(&(&last >> twos), n)?;
    if x.is_one() {
        return Ok(true);
    }
    let divisor = Divisor::new(n, n.bits(), twos)?;
    for done in 0..twos {
        if x == last {
            return Ok(true);
        }
        watch::poll(OPERATION, done, twos)?;
        x = divisor.modulo(&x.times(&x)?)?;
    }
    Ok(false)
}

/// Baillie-PSW for an odd number, and exact within a word.
pub(crate) fn is_probable_prime(n: &Int) -> Result<bool, Error> {
    if let Some(word) = n.to_u64() {
        return Ok(is_prime_word(word));
    }
    Limits::current().check_products(OPERATION, 3 * n.bits(), n.bits())?;
    Ok(passes(n, &2u64.into())? && passes_lucas(n)?)
}

/// The extra strong Lucas test, with the least parameter that suits `n`, for `n` past a word.
pub(crate) fn passes_lucas(n: &Int) -> Result<bool, Error> {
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
    let divisor = Divisor::new(n, n.bits(), n.bits())?;
    let product_less = |a: &Int, b: &Int, less: &Int| divisor.modulo(&(a.times(b)? - less));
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
