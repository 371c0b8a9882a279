//! Primality: what the form of a number shows, and which test suits it.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::{Int, word};
use crate::error::Error;
use crate::factor::mersenne::is_mersenne_prime;
use crate::factor::primality::{OPERATION, is_prime_word, is_probable_prime, passes, passes_word};
use crate::factor::trial::prime_batches;
use crate::nat::repr::value::Nat;
use crate::nat::repr::weight::Weight;

impl Nat {
    /// Whether this is prime, as [`Arithmetic::is_prime`](crate::Arithmetic::is_prime).
    pub fn is_prime(&self) -> Result<bool, Error> {
        if let Some(word) = self.to_u64() {
            return Ok(is_prime_word(word));
        }
        if let Some(exponent) = self.offset(1).exact_log2() {
            return exponent.lucas_lehmer();
        }
        Ok(!self.is_plainly_composite()? && is_probable_prime(&*self.testable()?)?)
    }

    /// Whether `2^self - 1` is prime, as
    /// [`Arithmetic::lucas_lehmer`](crate::Arithmetic::lucas_lehmer).
    pub fn lucas_lehmer(&self) -> Result<bool, Error> {
        let Some(exponent) = self.to_u64() else {
            // A composite exponent anywhere down a chain of Mersenne numbers settles it.
            let mut innermost = self.clone();
            while innermost.to_u64().is_none()
                && let Some(exponent) = innermost.offset(1).exact_log2()
            {
                innermost = exponent;
            }
            let is_composite = match innermost.to_u64() {
                Some(_) => !innermost.lucas_lehmer()?,
                None => !innermost.is_prime()?,
            };
            return if is_composite { Ok(false) } else { Err(beyond_testing(self)) };
        };
        is_mersenne_prime(exponent)
    }

    /// For a number past a word: whether it has a small factor, or one that its form shows.
    fn is_plainly_composite(&self) -> Result<bool, Error> {
        // 2^k + 1 is a multiple of 2^j + 1 when k is an odd multiple of j.
        if self.offset(-1).exact_log2().is_some_and(|exponent| exponent.exact_log2().is_none()) {
            return Ok(true);
        }
        let weight = Weight::of(self);
        let affordable = (1 << 25) / (weight.bits / 64 + 1024 * weight.terms);
        let worthwhile = self.bitsize().to_u64().map_or(u64::MAX, |bits| bits / 4);
        let count = word::index(affordable.min(worthwhile).max(12));
        for (_, batch) in prime_batches(count) {
            watch::tick(OPERATION)?;
            if !self.residue(&batch.into())?.gcd(&batch.into())?.is_one() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn testable(&self) -> Result<std::borrow::Cow<'_, Int>, Error> {
        match self.bitsize() {
            bits if bits > Limits::current().max_bits().into() => Err(beyond_testing(&bits)),
            _ => self.to_int(OPERATION),
        }
    }

    /// Whether this survives `rounds` random bases, as
    /// [`Arithmetic::miller_rabin`](crate::Arithmetic::miller_rabin).
    pub fn miller_rabin(
        &self,
        rounds: u32,
        mut random: impl FnMut() -> u64,
    ) -> Result<bool, Error> {
        if rounds == 0 {
            return Err(Error::domain("the Miller-Rabin test needs at least one round"));
        }
        match self.to_u64() {
            Some(small @ ..5) => return Ok(small == 2 || small == 3),
            _ if !self.is_odd() => return Ok(false),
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
